package org.jssp.bench;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.random.RandomGenerator;
import org.jssp.solver.ga.Mutation;
import org.jssp.solver.internal.algorithm.ga.evolution.CrossoverOperators;
import org.jssp.solver.internal.algorithm.ga.evolution.Evolution;
import org.jssp.solver.internal.algorithm.ga.evolution.EvolutionObserver;
import org.jssp.solver.internal.algorithm.ga.evolution.FitnessFunction;
import org.jssp.solver.internal.algorithm.ga.evolution.GaSettings;
import org.jssp.solver.internal.algorithm.ga.evolution.ScalingFunctions;
import org.jssp.solver.internal.algorithm.ga.evolution.SelectionOperators;
import org.jssp.solver.internal.algorithm.ga.evolution.SharingFunctions;
import org.jssp.solver.internal.algorithm.ga.evolution.UniformMutation;

/**
 * The problem behind the paper's Figure 1 (Goldberg and Smith 1987). Each one contributes {@code ratio} times as much
 * to the fitness as a zero.
 */
record CountingOnes(int genes, double ratio) implements FitnessFunction {
    private static final int POPULATION = 300;
    private static final int GENERATIONS = 300;

    @Override
    public int alleles(int locus) {
        return 2;
    }

    /** Contributions multiply, so that the pressure on a gene does not depend on the strand's length. */
    @Override
    public double fitness(int[] expressed) {
        return StrictMath.pow(ratio, Arrays.stream(expressed).sum());
    }

    /**
     * Evolves a population at the paper's mutation rate, and returns the share of zeros among all strands of the last
     * generation. The one dominates: Table 1 would let the zero win, and so shield nothing.
     */
    double survivingZeros(boolean diploid, RandomGenerator random) {
        IntSummaryStatistics zeros = new IntSummaryStatistics();
        Mutation uniform = new UniformMutation();
        // Only the mutation sees every strand, expressed or not. It is the last step in making a child.
        Mutation counting = (strand, parents, generator) -> {
            uniform.mutate(strand, parents, generator);
            if (parents.generation() == GENERATIONS - 1) {
                Arrays.stream(strand).forEach(gene -> zeros.accept(1 - gene));
            }
        };
        GaSettings settings = new GaSettings(
                POPULATION,
                GENERATIONS,
                1,
                diploid,
                1,
                new GaSettings.OperatorSettings(0.0033, 1, 1, 0, () -> 1, 0, 0),
                new SelectionOperators.Universal(),
                new CrossoverOperators.Uniform(),
                counting,
                new ScalingFunctions.None(),
                new SharingFunctions.None(),
                (locus, first, second) -> Math.max(first, second));
        new Evolution(this, settings, random, new EvolutionObserver() {}).run();
        return zeros.getAverage();
    }
}
