package org.jssp.solver.internal.tabu;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.model.LowerBound;

/** Counts a run's tabu moves against its limits, and keeps and reports its best solution. */
public final class Budget {
    /** The moves of a run that has neither a count nor a time limit, on instances of up to 2,000 operations. */
    private static final long DEFAULT_MOVES = 1_000_000;

    private final RunContext context;
    private final long moveLimit;
    private final long started = System.nanoTime();
    private final int lowerBound;
    private long moves;
    private int best = Integer.MAX_VALUE;

    public Budget(Instance instance, RunContext context, @Nullable Long iterations) {
        this.context = context;
        lowerBound = LowerBound.of(instance);
        if (iterations != null) {
            moveLimit = iterations;
        } else {
            moveLimit = context.timeLimit().isPresent() ? Long.MAX_VALUE : defaultMoves(instance);
        }
    }

    /** A move costs in proportion to the operations, so large instances get fewer. */
    static long defaultMoves(Instance instance) {
        return Math.min(DEFAULT_MOVES, Math.max(1000, DEFAULT_MOVES * 2000 / instance.operations()));
    }

    public boolean isSpent() {
        return moves >= moveLimit || best <= lowerBound || context.shouldStop();
    }

    /** Returns the share of the budget that is used. With a count of moves it reads no clock, and so is repeatable. */
    public double used() {
        if (moveLimit < Long.MAX_VALUE || context.timeLimit().isEmpty()) {
            return (double) moves / moveLimit;
        }
        return Math.min(
                1,
                (double) (System.nanoTime() - started)
                        / context.timeLimit().get().toNanos());
    }

    /** Returns how many moves the whole run will make: its count, or a forecast from its pace so far. */
    public double expectedMoves() {
        return moveLimit < Long.MAX_VALUE ? moveLimit : moves / Math.max(used(), 1e-9);
    }

    void countMove() {
        moves++;
    }

    /** Reports the moves so far, and the makespan if it is the run's best. */
    void report(int makespan) {
        best = Math.min(best, makespan);
        context.progress(moves, best);
    }
}
