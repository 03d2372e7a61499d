package org.jssp.plugin.internal.run.slurm;

import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;

/** Submits an array, and sees to it that the array ends with the build, also on Ctrl-C or a hang-up. */
final class Submission implements AutoCloseable {
    private static final int MOST_CANCELS = 3;
    private static final int MOST_CHECKS = 40;
    private static final Duration BETWEEN_CHECKS = Duration.ofMillis(250);

    private final SlurmCommands slurm;
    private final Console console;
    private final Thread onSignal = new Thread(this::cancelOnSignal, "jssp-scancel");

    /** Absent before Slurm has accepted the array, and after its end. */
    private @Nullable SlurmJob live;

    private volatile boolean signalled;

    Submission(SlurmCommands slurm, Console console) {
        this.slurm = slurm;
        this.console = console;
        Runtime.getRuntime().addShutdownHook(onSignal);
    }

    /** Holds the lock, so that a signal during sbatch waits for the job's number. */
    synchronized SlurmJob submit(List<String> arguments) {
        throwIfSignalled();
        live = slurm.submit(arguments);
        return live;
    }

    /** Tasks that the user has cancelled must not be taken for lost ones. */
    void throwIfSignalled() {
        if (signalled) {
            throw new JsspException("The build was cancelled. Finished runs are kept.");
        }
    }

    synchronized void markEnded() {
        live = null;
    }

    private void cancelOnSignal() {
        signalled = true;
        cancel();
    }

    private synchronized void cancel() {
        if (live == null) {
            return;
        }
        Optional<String> failure = cancelAndConfirm(live);
        if (failure.isEmpty()) {
            console.info("Cancelled " + live + ".");
        } else {
            console.warn(live + " may still be running: " + failure.get() + ". End it with: " + live.howToCancel());
        }
        live = null;
    }

    /** Returns why the array may live on. It tries again, as a second signal can kill scancel itself. */
    private Optional<String> cancelAndConfirm(SlurmJob job) {
        String reply = slurm.cancel(job);
        int cancels = 1;
        for (int checks = 1; ; checks++) {
            Optional<Collection<TaskState>> tasks = slurm.states(job).map(Map::values);
            boolean isEnding = tasks.isPresent() && tasks.get().stream().allMatch(TaskState::isEnding);
            if (isEnding && (checks >= MOST_CHECKS || tasks.get().stream().allMatch(TaskState::hasEnded))) {
                return Optional.empty();
            }
            if (!isEnding && cancels == MOST_CANCELS) {
                return Optional.of(reply.isEmpty() ? "squeue does not confirm its end" : reply);
            }
            BackgroundThreads.pause(BETWEEN_CHECKS);
            if (!isEnding) {
                reply = slurm.cancel(job);
                cancels++;
            }
        }
    }

    @Override
    public void close() {
        cancel();
        BackgroundThreads.removeHook(onSignal);
    }
}
