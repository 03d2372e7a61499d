package org.jssp.solver.internal.algorithm.ga.evolution;

import org.jssp.solver.ga.Population;

/** Watches an evolution, and may end it. */
public interface EvolutionObserver {
    /** Is told of each individual that is fitter than all before it. The array is only lent. */
    default void improved(long evaluations, double fitness, int[] genes) {}

    /** Is told of each individual, after {@link #improved}. */
    default void evaluated(long evaluations) {}

    /** Is told of each generation once it is complete. */
    default void completed(long evaluations, Population population, double[] nicheCounts) {}

    default boolean shouldStop() {
        return false;
    }
}
