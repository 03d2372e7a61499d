package org.jssp.solver.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.model.LowerBound;

/** The limits of one run, and how far the run has come. A run also ends at the instance's lower bound, which nothing can beat. */
public final class Budget {
    private final RunLimit[] limits;
    private final int lowerBound;
    private volatile long started = System.nanoTime();
    private long evaluations;
    private long evaluationsAtGain;
    private long bestMakespan = Long.MAX_VALUE;
    private boolean spent;

    public Budget(Instance instance, List<RunLimit> limits) {
        this.limits = limits.toArray(RunLimit[]::new);
        lowerBound = LowerBound.of(instance);
    }

    /** Takes the evaluations since the run began. */
    public void countTo(long evaluationsSoFar) {
        evaluations = Math.max(evaluations, evaluationsSoFar);
        checkLimits();
    }

    /** Adds evaluations, but none beyond a limit. */
    public void count(int added) {
        boolean mayOverrun = added > 1 || spent;
        countTo(evaluations + (mayOverrun ? Math.min(added, evaluationsLeft()) : added));
    }

    /** Returns true if the makespan is the best so far. */
    public boolean offer(int makespan) {
        return offer(evaluations, makespan);
    }

    /** Takes the count too, so that a gain is seen before the evaluations that led to it count as stagnation. */
    public boolean offer(long evaluationsSoFar, int makespan) {
        evaluations = Math.max(evaluations, evaluationsSoFar);
        boolean isGain = makespan < bestMakespan;
        if (isGain) {
            bestMakespan = makespan;
            evaluationsAtGain = spent ? evaluationsAtGain : evaluations;
            spent |= makespan <= lowerBound;
        }
        checkLimits();
        return isGain;
    }

    private void checkLimits() {
        for (RunLimit limit : limits) {
            spent |= limit.isReached(this);
        }
    }

    public boolean isSpent() {
        return spent;
    }

    public long evaluations() {
        return evaluations;
    }

    public long evaluationsSinceGain() {
        return evaluations - evaluationsAtGain;
    }

    /** Lets the run's time count from now. */
    void restartClock() {
        started = System.nanoTime();
    }

    public long elapsedNanos() {
        return System.nanoTime() - started;
    }

    /** Tells whether a limit is on the evaluations. */
    boolean isCounted() {
        return limit(RunLimit.Evaluations.class).isPresent()
                || limit(RunLimit.Stagnation.class).isPresent();
    }

    Overshoot overshoot() {
        return new Overshoot(evaluations, lastEvaluation());
    }

    /** Returns {@link Long#MAX_VALUE} before the first schedule. */
    public long bestMakespan() {
        return bestMakespan;
    }

    public <T extends RunLimit> Optional<T> limit(Class<T> kind) {
        for (RunLimit limit : limits) {
            if (kind.isInstance(limit)) {
                return Optional.of(kind.cast(limit));
            }
        }
        return Optional.empty();
    }

    /** Returns the larger share that is used, of the evaluations or of the time. Without a time limit it reads no clock. */
    public double shareUsed() {
        double ofCount = limit(RunLimit.Evaluations.class)
                .map(limit -> (double) evaluations / limit.count())
                .orElse(0.0);
        return Math.min(1, Math.max(ofCount, shareOfTime()));
    }

    private double shareOfTime() {
        return limit(RunLimit.Time.class)
                .map(time ->
                        Math.min(1, (double) elapsedNanos() / time.duration().toNanos()))
                .orElse(0.0);
    }

    /** Returns how many evaluations the whole run will make: its count, or a forecast from its pace so far if that is lower. */
    public double expectedEvaluations() {
        double count = limit(RunLimit.Evaluations.class)
                .map(limit -> (double) limit.count())
                .orElse(Double.POSITIVE_INFINITY);
        return limit(RunLimit.Time.class).isEmpty()
                ? count
                : Math.min(count, evaluations / Math.max(shareOfTime(), 1e-9));
    }

    public int lowerBound() {
        return lowerBound;
    }

    /** Returns the evaluations after which the run ends, unless it gains. */
    public long evaluationsLeft() {
        return spent ? 0 : Math.max(0, lastEvaluation() - evaluations);
    }

    private long lastEvaluation() {
        long last = Long.MAX_VALUE;
        for (RunLimit limit : limits) {
            if (limit instanceof RunLimit.Evaluations inAll) {
                last = Math.min(last, inAll.count());
            } else if (limit instanceof RunLimit.Stagnation sinceGain) {
                last = Math.min(last, evaluationsAtGain + sinceGain.count());
            }
        }
        return last;
    }

    /**
     * Begins a part of a run, and returns how far it has come, from 0 to 1. It may gain only at its end, so it must also fit well within
     * a limit on stagnation.
     *
     * @param share of the run's budget that the part may take
     * @param sideBySide how many such parts run at once, and so share the time
     * @param count of the evaluations that the part's own are added to
     */
    public DoubleSupplier beginStage(double share, int sideBySide, LongSupplier count) {
        double mostEvaluations = Math.min(
                limit(RunLimit.Evaluations.class)
                        .map(limit -> share * limit.count())
                        .orElse(Double.POSITIVE_INFINITY),
                limit(RunLimit.Stagnation.class)
                        .map(limit -> Math.min(share, 0.5) * limit.count())
                        .orElse(Double.POSITIVE_INFINITY));
        long firstCount = count.getAsLong();
        double firstTime = shareOfTime();
        return () -> share <= 0
                ? 1
                : Math.min(
                        1,
                        Math.max(
                                (count.getAsLong() - firstCount) / mostEvaluations,
                                (shareOfTime() - firstTime) / (share * sideBySide)));
    }
}
