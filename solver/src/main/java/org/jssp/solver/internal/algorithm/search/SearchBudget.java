package org.jssp.solver.internal.algorithm.search;

import java.util.function.DoubleSupplier;

/** Where a search books its moves and its gains, and learns when to end. */
public interface SearchBudget {
    boolean isBudgetSpent();

    boolean hasTimeFor(UninterruptibleWork chore);

    default boolean allows(UninterruptibleWork chore) {
        return !isBudgetSpent() && hasTimeFor(chore);
    }

    /** Books moves, or other work of their worth. The run is charged no more than its budget had left. */
    void countMoves(int count);

    /** Takes a makespan that the search has reached, and will return or beat. */
    void report(int makespan);

    /** Begins a part of the search that may take a share of the run's budget. The result tells how far it has come, from 0 to 1. */
    DoubleSupplier beginStage(double share);
}
