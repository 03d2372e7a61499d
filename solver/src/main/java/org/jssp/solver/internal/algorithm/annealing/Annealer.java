package org.jssp.solver.internal.algorithm.annealing;

import org.jssp.solver.internal.algorithm.search.OperationSequence;

/** Cools solutions down. One object serves many in turn. */
public interface Annealer {
    /**
     * Returns the shortest solution that it meets, or the start.
     *
     * @param heat 1 to melt the start, and less to keep more of it
     * @param share of the run's budget that it takes
     */
    OperationSequence anneal(OperationSequence start, double heat, double share);
}
