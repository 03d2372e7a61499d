package org.jssp.solver.internal.run;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.model.LowerBound;

/** The limits of one run, and how far the run has come. A run also ends at the instance's lower bound, which nothing can beat. */
public final class Budget {
    private final RunLimit[] limits;
    private final int lowerBound;
    private final long started = System.nanoTime();
    private long evaluations;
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

    /** Returns true if the makespan is the best so far. */
    public boolean offer(int makespan) {
        if (makespan >= bestMakespan) {
            return false;
        }
        bestMakespan = makespan;
        spent |= makespan <= lowerBound;
        checkLimits();
        return true;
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

    /** Returns the share that is used, from 0 to 1. With a count of evaluations it reads no clock, and so is repeatable. */
    public double shareUsed() {
        Optional<RunLimit.Evaluations> counted = limit(RunLimit.Evaluations.class);
        if (counted.isPresent()) {
            return (double) evaluations / counted.get().count();
        }
        double elapsedNanos = (double) (System.nanoTime() - started);
        return limit(RunLimit.Time.class)
                .map(time -> Math.min(1, elapsedNanos / time.duration().toNanos()))
                .orElse(0.0);
    }

    /** Returns how many evaluations the whole run will make: its count, or a forecast from its pace so far. */
    public double expectedEvaluations() {
        Optional<RunLimit.Evaluations> counted = limit(RunLimit.Evaluations.class);
        return counted.isPresent() ? counted.get().count() : evaluations / Math.max(shareUsed(), 1e-9);
    }
}
