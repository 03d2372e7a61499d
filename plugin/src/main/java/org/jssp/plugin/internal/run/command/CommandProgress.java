package org.jssp.plugin.internal.run.command;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunRemarks;
import org.jssp.plugin.internal.run.local.AwakeClock;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.RecordingContext;

/** The clock of a command's run, and the best schedule that it has given. */
final class CommandProgress {
    private record Found(Schedule schedule, long evaluations, double seconds) {}

    private final RecordingContext context;
    private final AwakeClock clock;
    private final AwakeClock.Reading launched;
    private final boolean countsFromReady;
    private final Runnable onReady;
    private final double timeLimit;
    private AwakeClock.@Nullable Reading began;
    private @Nullable Found inTime;
    private @Nullable Found late;
    private final EvaluationCount evaluations;
    private OptionalDouble goalReachedAt = OptionalDouble.empty();

    /** Takes the run of a program that has just been started. */
    CommandProgress(
            RecordingContext context,
            EvaluationCount evaluations,
            boolean countsFromReady,
            Runnable onReady,
            AwakeClock clock) {
        this.onReady = onReady;
        this.evaluations = evaluations;
        context.restartClock();
        this.clock = clock;
        this.countsFromReady = countsFromReady;
        launched = clock.read();
        began = countsFromReady ? null : launched;
        this.context = context;
        timeLimit = context.timeLimit().map(limit -> limit.toMillis() / 1000.0).orElse(Double.POSITIVE_INFINITY);
    }

    double secondsSinceLaunch() {
        return clock.read().secondsSince(launched);
    }

    synchronized boolean isLoading() {
        return began == null;
    }

    /** Returns the time that the run is charged for. */
    synchronized double seconds() {
        return began == null ? 0 : clock.read().secondsSince(began);
    }

    double secondsLeft() {
        return timeLimit - seconds();
    }

    /** Returns when the run reached its target, the lower bound, or the end of its evaluations. */
    synchronized OptionalDouble goalReachedAt() {
        return goalReachedAt;
    }

    /** Takes a line with the time at which it came. Returns true if it has the best schedule so far. */
    synchronized boolean accept(ProtocolLine line, double seconds) {
        if (line.ready() && began == null) {
            onReady.run();
            began = clock.read();
            context.restartClock();
        }
        if (line.schedule().isPresent() && began == null) {
            throw ProtocolLine.failure(
                    "gave a schedule before it printed {\"ready\": true}. Print that line once it has loaded, or remove 'clock: ready'.");
        }
        if (context.shouldStop() || isPastBudget()) {
            return false;
        }
        evaluations.add(line);
        boolean isBest = line.schedule().isPresent()
                && !isPastBudget()
                && offer(new Found(line.schedule().get(), evaluations.count(), seconds));
        if (isBest) {
            evaluations.gained();
        } else if (!hasSchedule()) {
            evaluations.refuseGrossOvershoot(evaluations.count());
        }
        boolean isAtGoal = context.shouldStop() || (hasSchedule() && evaluations.isReached());
        goalReachedAt = isAtGoal ? OptionalDouble.of(seconds) : OptionalDouble.empty();
        return isBest;
    }

    private boolean isPastBudget() {
        return hasSchedule() && evaluations.isExceeded();
    }

    /** Tells whether nothing that the program gives from now on can count. That keeps such a run repeatable. */
    synchronized boolean isSettled() {
        return context.shouldStop() || isPastBudget();
    }

    private boolean offer(Found found) {
        Found best = late != null ? late : inTime;
        if (best != null && found.schedule().makespan() >= best.schedule().makespan()) {
            return false;
        }
        if (found.seconds() > timeLimit) {
            late = found;
        } else {
            inTime = found;
            context.progress(found.evaluations(), found.schedule().makespan());
        }
        return true;
    }

    synchronized boolean hasSchedule() {
        return inTime != null || late != null;
    }

    /** Forgets what came after the time limit, unless that is all there is. */
    synchronized void dropLateSchedule() {
        if (inTime != null) {
            late = null;
        }
    }

    /** Takes the time at which the program ended, or was asked to. A schedule that came later is charged for. */
    synchronized RunOutcome outcome(double endedAt, boolean gotASeed, @Nullable String warning) {
        Found best = requireNonNull(late != null ? late : inTime);
        double seconds = goalReachedAt().orElse(Math.max(endedAt, best.seconds()));
        context.progress(evaluations.charged(), best.schedule().makespan());
        Double loadSeconds = countsFromReady ? requireNonNull(began).secondsSince(launched) : null;
        boolean slept = clock.read().sleeps() > launched.sleeps();
        return RunOutcome.of(
                best.schedule(),
                context,
                seconds,
                slept,
                new RunRemarks(
                        null,
                        loadSeconds,
                        evaluations.isReported() ? null : true,
                        evaluations.finish().orElse(warning),
                        gotASeed ? null : true));
    }
}
