package org.jssp.solver.internal.algorithm.annealing;

import org.jssp.solver.internal.algorithm.search.OperationSequence;

/** Simulated annealing. One object serves many solutions in turn. */
public interface Annealer {
    /**
     * Returns the shortest solution that it meets, or the start.
     *
     * @param level of the first temperature, from 1 for the highest, which forgets the start, to 0 for the lowest
     * @param share of the run's budget that it takes
     */
    OperationSequence anneal(OperationSequence start, double level, double share);
}
