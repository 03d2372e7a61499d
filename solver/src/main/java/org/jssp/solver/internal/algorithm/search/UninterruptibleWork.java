package org.jssp.solver.internal.algorithm.search;

/** Work that cannot be broken off. A search begins it only if it ends within the time limit. */
public enum UninterruptibleWork {
    FINISH_DISPATCHING(2.5e-7),
    TRY_A_RULE(5e-7),
    BEGIN_A_WALK(6e-7),
    ANNEAL_A_ROUND(8e-7);

    /** The time on a slow processor. It includes building the schedule that the run returns. */
    final double secondsPerOperation;

    UninterruptibleWork(double secondsPerOperation) {
        this.secondsPerOperation = secondsPerOperation;
    }
}
