package org.jssp.plugin.internal.run.worker;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.HostedRun.Inspection;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.local.AwakeClock;
import org.jssp.plugin.internal.run.process.Processes;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.solver.Instance;

/** The build's side of one worker JVM. One thread at a time asks it for work; others may inspect or stop that work. */
final class Worker {
    private static final Duration LONGEST_SILENCE = Duration.ofSeconds(2);
    private static final Duration TIME_TO_QUIT = Duration.ofSeconds(6);
    private static final long BUSY_NANOS = Duration.ofMillis(200).toNanos();

    private final Process process;
    private final WorkerConnection connection;
    private final WorkerOutput output;
    private final BlockingQueue<WorkerMessage> answers = new LinkedBlockingQueue<>();
    private final BlockingQueue<Inspection> inspections = new LinkedBlockingQueue<>();
    private final Thread listener;
    private volatile @Nullable RunFailure end;
    private @Nullable Instance loaded;
    private volatile String lastWork = "A worker JVM";

    Worker(Process process, WorkerConnection connection, WorkerOutput output) {
        this.process = process;
        this.connection = connection;
        this.output = output;
        listener = BackgroundThreads.start("jssp-worker-link", this::listen);
    }

    private void listen() {
        try {
            end = receiveUntilEnd();
        } catch (InterruptedException | RuntimeException | OutOfMemoryError e) {
            end = new RunFailure(RunFailure.Kind.ALGORITHM, "gave an answer that the build could not take: " + e);
        }
        answers.add(WorkerMessage.Failed.of(end));
        inspections.add(Inspection.IDLE);
    }

    private RunFailure receiveUntilEnd() throws InterruptedException {
        try {
            while (true) {
                WorkerMessage message = connection.receive();
                if (message instanceof WorkerMessage.Dying dying) {
                    return dying.cause().failure();
                } else if (message instanceof WorkerMessage.Inspected inspected) {
                    inspections.add(inspected.inspection());
                } else {
                    answers.add(message);
                }
            }
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        } catch (IOException workerIsGone) {
            awaitEnd();
            return WorkerExitDiagnosis.explain(process, output.lastLines());
        }
    }

    /** Sends a request, and does not wait. If the worker is gone, {@link #answer} says why. */
    void send(WorkerMessage request) {
        try {
            connection.send(request);
        } catch (IOException workerIsGone) {
            connection.close();
        }
    }

    /** Sends a request that calls the user's classes. The name is blamed if the worker ends later. */
    void begin(String name, WorkerMessage request) {
        lastWork = name;
        send(request);
    }

    void load(Instance instance) {
        if (!instance.equals(loaded)) {
            send(new WorkerMessage.Load(InstanceArrays.of(instance)));
            loaded = instance;
        }
    }

    /**
     * Waits for the answer to the last request.
     *
     * @throws RunFailure if the work fails, or the worker ends
     */
    WorkerMessage answer() throws InterruptedException {
        return answer(Duration.ofMillis(Long.MAX_VALUE)).orElseThrow();
    }

    /** Returns nothing if no answer comes in time. */
    Optional<WorkerMessage> answer(Duration patience) throws InterruptedException {
        WorkerMessage answer = answers.poll(patience.toMillis(), TimeUnit.MILLISECONDS);
        if (answer instanceof WorkerMessage.Failed failed) {
            throw failed.failure();
        }
        return Optional.ofNullable(answer);
    }

    /** Returns nothing if the worker does not answer. */
    Optional<Inspection> inspect() throws InterruptedException {
        inspections.clear();
        if (end != null) {
            return Optional.of(Inspection.IDLE);
        }
        send(new WorkerMessage.Inspect());
        return Optional.ofNullable(inspections.poll(LONGEST_SILENCE.toMillis(), TimeUnit.MILLISECONDS));
    }

    /** Also judges a silent worker: one that uses the processor is stuck, and any other is suspended. */
    Optional<Inspection> inspectRun() throws InterruptedException {
        Optional<Inspection> answer = inspect();
        if (answer.isPresent()) {
            return answer;
        }
        long before = AwakeClock.processorNanos(process.toHandle());
        answer = inspect();
        boolean isStuck = answer.isEmpty() && AwakeClock.processorNanos(process.toHandle()) - before > BUSY_NANOS;
        return isStuck ? Optional.of(new Inspection(Double.MAX_VALUE, "")) : answer;
    }

    boolean isAlive() {
        return end == null;
    }

    /** Fails if the worker has ended between two requests. */
    void checkAlive() {
        if (end != null) {
            throw endedWhileIdle(end);
        }
    }

    JsspException endedWhileIdle(RunFailure cause) {
        boolean isToBlame = cause.kind() != RunFailure.Kind.KILLED;
        String who = isToBlame ? lastWork + " had returned, when a thread that it left behind " : "A worker JVM ";
        return new JsspException(who + cause.getMessage(), cause);
    }

    /** Waits for the process and its threads to end. No thread may outlive a build, as Maven unloads the plugin. */
    void awaitGone() throws InterruptedException {
        awaitEnd();
        listener.join();
    }

    /** Waits for the process to end, and kills it if that takes long. */
    private void awaitEnd() throws InterruptedException {
        if (!process.waitFor(TIME_TO_QUIT.toMillis(), TimeUnit.MILLISECONDS)) {
            Processes.kill(process);
            process.waitFor();
        }
        output.drain();
        connection.close();
    }
}
