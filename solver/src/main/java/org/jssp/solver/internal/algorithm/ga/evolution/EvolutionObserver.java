package org.jssp.solver.internal.algorithm.ga.evolution;

import org.jssp.solver.ga.Population;

/** Watches an evolution, and may end it. */
public interface EvolutionObserver {
    /** Is called for each individual that is fitter than all before it. The array is reused, so copy it to keep it. */
    default void improved(long evaluations, double fitness, int[] genes) {}

    /** Is called for each individual, after {@link #improved}. */
    default void evaluated(long evaluations) {}

    /** Is called for each generation once it is complete. */
    default void completed(long evaluations, Population population, double[] nicheCounts) {}

    default boolean shouldStop() {
        return false;
    }
}
