package org.jssp.plugin.internal.run.command;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jssp.plugin.internal.run.process.ProgramLauncher.Program;
import org.jssp.plugin.internal.support.Phrases;

/** Waits for a program to end. When its run is over, asks it to end, and gives it some seconds of grace. */
record ProgramWatch(Program program, CommandProgress progress, ProgramOutput output, double graceSeconds) {
    private static final long POLL_MILLIS = 10;
    private static final int POLLS_BETWEEN_LOOKS_FOR_CHILDREN = 50;

    /** A program that has reached its goal may be about to end by itself, with an exit code that counts. */
    private static final double SECONDS_AFTER_GOAL = 0.2;

    /** A program that has just used up its evaluations may still be about to give their result. */
    private static final double SECONDS_AFTER_LAST_EVALUATION = 5;

    /**
     * How a run ended. The times are in seconds on the run's clock.
     *
     * @param byItself whether the program ended without being asked to
     * @param endedAt when the program ended by itself, or was asked to end
     * @param goneAt when the program was gone, or {@code endedAt} if it had to be killed
     */
    record Ending(boolean byItself, boolean ignoredTimeLimit, double endedAt, double goneAt) {}

    Ending awaitEnd(DeferredFile instance, Duration loadLimit, BooleanSupplier isCancelled)
            throws InterruptedException {
        for (long polls = 1; !program.process().waitFor(millisToNextLook(), TimeUnit.MILLISECONDS); polls++) {
            output.throwIfFaulty();
            if (instance.isOpenedTooEarly()) {
                throw ProtocolLine.failure("opened its instance before it printed {\"ready\": true}, and the file is"
                        + " there only from then on. Print that line and flush it first, or remove 'clock: ready'.");
            }
            if (progress.isLoading() && progress.secondsSinceLaunch() > loadLimit.toMillis() / 1000.0) {
                throw ProtocolLine.failure("did not print {\"ready\": true} within " + Phrases.asInSpec(loadLimit)
                        + ". Print that line and flush it, or raise 'loadLimit'.");
            }
            boolean isOutOfTime = progress.secondsLeft() <= 0;
            if (isOutOfTime || isCancelled.getAsBoolean() || lingersAfterGoal()) {
                return askToEnd(isOutOfTime);
            }
            if (polls % POLLS_BETWEEN_LOOKS_FOR_CHILDREN == 0) {
                program.family().lookForChildren();
            }
        }
        double seconds = progress.seconds();
        return new Ending(true, false, seconds, seconds);
    }

    private boolean lingersAfterGoal() {
        double patience = progress.isSettled() ? SECONDS_AFTER_GOAL : SECONDS_AFTER_LAST_EVALUATION;
        return progress.seconds() > progress.goalReachedAt() + patience;
    }

    private long millisToNextLook() {
        return (long) Math.min(POLL_MILLIS, Math.ceil(1000 * progress.secondsLeft()));
    }

    private Ending askToEnd(boolean isOutOfTime) throws InterruptedException {
        double askedAt = progress.seconds();
        long deadline = System.nanoTime() + (long) (graceSeconds * 1e9);
        program.family().askToEnd();
        boolean hasEnded = output.awaitEnd(graceSeconds)
                && program.process().waitFor(deadline - System.nanoTime(), TimeUnit.NANOSECONDS);
        return new Ending(false, isOutOfTime && !hasEnded, askedAt, hasEnded ? progress.seconds() : askedAt);
    }
}
