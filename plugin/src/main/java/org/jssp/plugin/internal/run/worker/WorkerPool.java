package org.jssp.plugin.internal.run.worker;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunHost;
import org.jssp.plugin.internal.run.RunRequest;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.JsspException;

/** Makes runs in worker JVMs, which it reuses. It starts another only when runs have had to wait for a while. */
final class WorkerPool implements RunHost, AutoCloseable {
    /** A start takes the processor from the runs, so a few quick runs are better off sharing a worker. */
    private static final long PATIENCE_MILLIS = 200;

    private final WorkerLauncher launcher;
    private final Deque<Worker> idle = new ArrayDeque<>();
    private final List<Thread> launches = new CopyOnWriteArrayList<>();
    private int starting;
    private int waiting;
    private long waitedNanos;
    private @Nullable RuntimeException failedStart;

    WorkerPool(WorkerLauncher launcher) {
        this.launcher = launcher;
    }

    /** Returns the first worker that is free. That may be an old one, so that short runs need not wait for a start. */
    synchronized Worker take() throws InterruptedException {
        waiting++;
        try {
            while (idle.isEmpty()) {
                if (failedStart != null) {
                    throw failedStart;
                }
                boolean isWorthAStart = launches.isEmpty() || waitedNanos >= PATIENCE_MILLIS * 1_000_000;
                if (starting < waiting && isWorthAStart) {
                    startAWorker();
                }
                long before = System.nanoTime();
                wait(PATIENCE_MILLIS);
                waitedNanos += starting == 0 ? System.nanoTime() - before : 0;
            }
        } finally {
            waiting--;
        }
        Worker worker = idle.pop();
        worker.checkAlive();
        return worker;
    }

    /** Starts the first worker before it is asked for. */
    synchronized void warmUp() {
        if (launches.isEmpty()) {
            startAWorker();
        }
    }

    private synchronized void startAWorker() {
        starting++;
        launches.add(BackgroundThreads.start("jssp-worker-start", this::launch));
    }

    private void launch() {
        try {
            started(launcher.launch(), null);
        } catch (RuntimeException e) {
            started(null, e);
        } catch (InterruptedException e) {
            started(null, JsspException.cancelled(e));
        }
    }

    private synchronized void started(@Nullable Worker worker, @Nullable RuntimeException failure) {
        starting--;
        if (worker != null) {
            idle.push(worker);
        } else {
            failedStart = failure;
        }
        notifyAll();
    }

    /** Makes a worker available again. One that is never given back is killed when the pool closes. */
    synchronized void giveBack(Worker worker) {
        idle.push(worker);
        notifyAll();
    }

    private synchronized List<Worker> takeAllIdle() {
        List<Worker> workers = List.copyOf(idle);
        idle.clear();
        return workers;
    }

    @Override
    public HostedRun open(RunRequest request) {
        return new WorkerRun(this, request);
    }

    @Override
    public void settle() {
        List<Worker> workers = takeAllIdle();
        workers.forEach(worker -> worker.send(new WorkerMessage.Settle()));
        for (Worker worker : workers) {
            try {
                worker.answer();
                giveBack(worker);
            } catch (RunFailure failure) {
                throw worker.endedWhileIdle(failure);
            } catch (InterruptedException e) {
                throw JsspException.cancelled(e);
            }
        }
    }

    @Override
    public void close() {
        List<Worker> workers = takeAllIdle();
        workers.forEach(worker -> worker.send(new WorkerMessage.Quit()));
        try {
            for (Worker worker : workers) {
                worker.awaitGone();
            }
            launcher.killAll();
            for (Thread launch : launches) {
                launch.join();
            }
            launcher.awaitAllGone();
        } catch (InterruptedException e) {
            launcher.killAll();
            Thread.currentThread().interrupt();
        }
    }
}
