package org.jssp.plugin.internal.run.command;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jssp.plugin.internal.support.Phrases;

/** Waits for a program to end, and asks it to when its run is over. */
record ProgramWatch(
        ProgramLauncher.Program program,
        CommandProgress progress,
        ProgramOutput output,
        RunFolder folder,
        int operations) {
    private static final long POLL_MILLIS = 10;
    private static final int POLLS_BETWEEN_LOOKS_FOR_CHILDREN = 50;

    /** A program that has reached its goal may be about to end by itself, with an exit code that counts. */
    private static final double SECONDS_AFTER_GOAL = 0.2;

    /** One that has just used up its evaluations may still be about to give their result. */
    private static final double SECONDS_AFTER_LAST_EVALUATION = 5;

    /** What ended a run. */
    enum Cause {
        EXIT,
        TIME_LIMIT,
        GOAL_OR_CANCELLED
    }

    /**
     * How a run ended, in the seconds of its own clock.
     *
     * @param endedAt when the program ended, or was asked to
     * @param wasKilled whether it did not end when it was asked to
     */
    record Ending(Cause cause, double endedAt, double goneAt, boolean wasKilled) {}

    Ending awaitEnd(Duration loadLimit, BooleanSupplier isCancelled) throws InterruptedException {
        for (long polls = 1; !program.process().waitFor(millisToNextLook(), TimeUnit.MILLISECONDS); polls++) {
            output.throwIfFaulty();
            if (folder.isOpenedTooEarly()) {
                throw ProtocolLine.failure(
                        "opened its instance before it printed {\"ready\": true}, and the file is there only from then on."
                                + " Print that line and flush it first, or remove 'clock: ready'.");
            }
            if (progress.isLoading() && progress.secondsSinceLaunch() > loadLimit.toMillis() / 1000.0) {
                throw ProtocolLine.failure("did not print {\"ready\": true} within " + Phrases.asInSpec(loadLimit)
                        + ". Print that line and flush it, or raise 'loadLimit'.");
            }
            if (progress.secondsLeft() <= 0) {
                return askToEnd(Cause.TIME_LIMIT);
            }
            if (isCancelled.getAsBoolean() || lingersAfterGoal()) {
                return askToEnd(Cause.GOAL_OR_CANCELLED);
            }
            if (polls % POLLS_BETWEEN_LOOKS_FOR_CHILDREN == 0) {
                program.family().lookForChildren();
            }
        }
        double seconds = progress.seconds();
        return new Ending(Cause.EXIT, seconds, seconds, false);
    }

    private boolean lingersAfterGoal() {
        double patience = progress.isSettled() ? SECONDS_AFTER_GOAL : SECONDS_AFTER_LAST_EVALUATION;
        return progress.seconds() > progress.goalReachedAt().orElse(Double.POSITIVE_INFINITY) + patience;
    }

    private long millisToNextLook() {
        return (long) Math.min(POLL_MILLIS, Math.ceil(1000 * progress.secondsLeft()));
    }

    private Ending askToEnd(Cause cause) throws InterruptedException {
        double askedAt = progress.seconds();
        long deadline = System.nanoTime() + (long) (graceSeconds() * 1e9);
        program.family().askToEnd();
        boolean hasEnded = output.awaitEnd(graceSeconds())
                && program.process().waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        return new Ending(cause, askedAt, hasEnded ? progress.seconds() : askedAt, !hasEnded);
    }

    /** Enough to print the schedule of a large instance. */
    private double graceSeconds() {
        return 1 + 2e-5 * operations;
    }

    /** The wait is bounded, as a process that has escaped may keep the streams open. */
    void awaitLastLines() throws InterruptedException {
        output.awaitEnd(2 * graceSeconds());
    }
}
