package org.jssp.plugin.internal.command;

import static java.util.Objects.requireNonNull;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.AwakeClock;
import org.jssp.plugin.internal.run.RunOutcome;
import org.jssp.plugin.internal.run.RunRemarks;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.RecordingContext;

/** The clock of a command's run, and the best schedule that it has given. */
final class CommandProgress {
    private record Found(Schedule schedule, long evaluations, double seconds) {}

    private final RecordingContext context;
    private final AwakeClock clock;
    private final AwakeClock.Reading launched;
    private final boolean countsFromReady;
    private final double timeLimit;
    private AwakeClock.@Nullable Reading began;
    private @Nullable Found inTime;
    private @Nullable Found late;
    private long evaluations;

    /** Takes the run of a program that has just been started. */
    CommandProgress(RecordingContext context, boolean countsFromReady, AwakeClock clock) {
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

    /** Returns when a schedule reached the target or the lower bound. Nothing later counts, so that the run is repeatable. */
    synchronized OptionalDouble goalReachedAt() {
        return inTime != null && context.shouldStop() ? OptionalDouble.of(inTime.seconds()) : OptionalDouble.empty();
    }

    /** Takes a line with the time at which it came. Returns true if it has the best schedule so far. */
    synchronized boolean accept(ProtocolLine line, double seconds) {
        if (line.ready() && began == null) {
            began = clock.read();
        }
        if (line.schedule().isPresent() && began == null) {
            throw ProtocolLine.failure(
                    "gave a schedule before it printed {\"ready\": true}. Print that line once it has loaded, or remove 'clock: ready'.");
        }
        if (context.shouldStop()) {
            return false;
        }
        long counted = evaluations + (line.schedule().isPresent() ? 1 : 0);
        evaluations = Math.max(evaluations, line.evaluations().orElse(counted));
        return line.schedule().isPresent() && offer(new Found(line.schedule().get(), evaluations, seconds));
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

    synchronized long evaluations() {
        return evaluations;
    }

    /** Forgets what came after the time limit, unless that is all there is. */
    synchronized void dropLateSchedule() {
        if (inTime != null) {
            late = null;
        }
    }

    /** Takes the time at which the program ended, or was asked to. A schedule that came later is charged for. */
    synchronized RunOutcome outcome(double endedAt, @Nullable String warning) {
        Found best = requireNonNull(late != null ? late : inTime);
        double seconds = goalReachedAt().orElse(Math.max(endedAt, best.seconds()));
        context.progress(evaluations, best.schedule().makespan());
        Double loadSeconds = countsFromReady ? requireNonNull(began).secondsSince(launched) : null;
        boolean slept = clock.read().sleeps() > launched.sleeps();
        return RunOutcome.of(best.schedule(), context, seconds, slept, new RunRemarks(null, loadSeconds, warning));
    }
}
