package org.jssp.plugin.internal.run.worker;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunRequest;

/** One run in a worker JVM. */
final class WorkerRun implements HostedRun {
    private final WorkerPool pool;
    private final RunRequest request;
    private @Nullable Worker worker;
    private boolean stopped;

    WorkerRun(WorkerPool pool, RunRequest request) {
        this.pool = pool;
        this.request = request;
    }

    @Override
    public RunOutcome make() throws InterruptedException {
        Worker taken = pool.take();
        taken.load(request.instance());
        taken.begin(request.name(), WorkerMessage.Run.of(request));
        attach(taken);
        try {
            WorkerMessage.Done done = (WorkerMessage.Done) taken.answer();
            attach(null);
            pool.giveBack(taken);
            return done.outcome();
        } catch (RunFailure failure) {
            attach(null);
            // Tuning goes on after a failure, and must not leave a JVM behind for each.
            if (taken.isAlive() && failure.kind() == RunFailure.Kind.ALGORITHM) {
                pool.giveBack(taken);
            } else {
                taken.send(new WorkerMessage.Quit());
            }
            throw failure;
        }
    }

    private synchronized void attach(@Nullable Worker busy) {
        worker = busy;
        if (stopped) {
            stop();
        }
    }

    @Override
    public synchronized void stop() {
        stopped = true;
        if (worker != null) {
            worker.send(new WorkerMessage.Stop());
        }
    }

    @Override
    public synchronized Optional<Inspection> inspect() throws InterruptedException {
        return worker == null ? Optional.of(Inspection.IDLE) : worker.inspectRun();
    }
}
