package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.function.IntSupplier;
import org.jssp.solver.ga.Coefficients;
import org.jssp.solver.ga.Crossover;
import org.jssp.solver.ga.Dominance;
import org.jssp.solver.ga.Mutation;
import org.jssp.solver.ga.Scaling;
import org.jssp.solver.ga.Selection;
import org.jssp.solver.ga.Sharing;

/**
 * Everything that defines one evolution. Operators may keep state, so these settings serve one run.
 *
 * @param replacementsPerGeneration 1 for a generational GA; more for a steady-state one
 */
public record GaSettings(
        int populationSize,
        int generations,
        int replacementsPerGeneration,
        boolean diploid,
        double crossoverRate,
        OperatorSettings coefficients,
        Selection selection,
        Crossover crossover,
        Mutation mutation,
        Scaling scaling,
        Sharing sharing,
        Dominance dominance) {

    /** The values that operators see. */
    public record OperatorSettings(
            double mutationRate,
            double alpha,
            double beta,
            double delta,
            IntSupplier transition,
            int similarityGenerations,
            int survivors)
            implements Coefficients {
        @Override
        public int transitionGeneration() {
            return transition.getAsInt();
        }
    }
}
