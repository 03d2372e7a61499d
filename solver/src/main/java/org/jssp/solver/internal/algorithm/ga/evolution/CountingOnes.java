package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The problem behind the paper's Figure 1 (Goldberg and Smith 1987). Each one contributes {@code ratio} times as much
 * to the fitness as a zero.
 */
public record CountingOnes(int genes, double ratio) implements FitnessFunction {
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
     * Evolves 300 individuals for 300 generations at the paper's mutation rate, and returns the share of zeros among
     * all strands of the last generation. The one dominates: Table 1 would let the zero win, and so shield nothing.
     */
    public double survivingZeros(boolean diploid, RandomGenerator random) {
        GaSettings settings = new GaSettings(
                300,
                300,
                1,
                diploid,
                1,
                new GaSettings.OperatorSettings(0.0033, 1, 1, 0, () -> 1, 0, 0),
                new SelectionOperators.Universal(),
                new CrossoverOperators.Uniform(),
                new UniformMutation(),
                new ScalingFunctions.None(),
                new SharingFunctions.None(),
                (locus, first, second) -> Math.max(first, second));
        Evolution evolution = new Evolution(this, settings, random, new EvolutionObserver() {});
        evolution.run();
        return evolution.shareOfAllele(0);
    }
}
