package org.jssp.solver.internal.run;

import java.time.Duration;
import java.util.Optional;

/**
 * What ends a run: the first limit that is reached. A time or a count that is not set is {@link #UNLIMITED}.
 *
 * @param evaluations a count of schedules or moves
 * @param stagnation a count of evaluations in a row that bring no new best
 * @param target a makespan that is good enough, or -1 for none
 */
public record Limits(long nanos, long evaluations, long stagnation, int target) {
    public static final long UNLIMITED = Long.MAX_VALUE;
    public static final Limits NONE = new Limits(UNLIMITED, UNLIMITED, UNLIMITED, -1);

    public Limits withTime(Duration time) {
        return new Limits(time.toNanos(), evaluations, stagnation, target);
    }

    public Limits withEvaluations(long count) {
        return new Limits(nanos, count, stagnation, target);
    }

    public Limits withStagnation(long count) {
        return new Limits(nanos, evaluations, count, target);
    }

    public Limits withTarget(int makespan) {
        return new Limits(nanos, evaluations, stagnation, makespan);
    }

    public Optional<Duration> time() {
        return hasTime() ? Optional.of(Duration.ofNanos(nanos)) : Optional.empty();
    }

    public boolean hasTime() {
        return nanos != UNLIMITED;
    }

    /** Tells whether a limit is on the evaluations, in all or in a row. */
    public boolean hasCount() {
        return evaluations != UNLIMITED || stagnation != UNLIMITED;
    }

    /** Returns the count at which the run ends, given the count at which it found its best so far. */
    public long lastEvaluation(long evaluationsAtGain) {
        return Math.min(evaluations, evaluationsAtGain + Math.min(stagnation, UNLIMITED - evaluationsAtGain));
    }
}
