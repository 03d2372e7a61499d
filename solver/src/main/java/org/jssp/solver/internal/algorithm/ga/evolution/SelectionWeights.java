package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.Arrays;
import org.jssp.solver.ga.Population;
import org.jssp.solver.ga.Scaling;

/** Turns raw fitness into the weights that selection sees: scaled, then divided by the niche count (equation 5). */
final class SelectionWeights {
    private final Scaling scaling;
    private final double[] weights;
    /** For each individual, one of equal fitness at or before it. Fitness values repeat, and logarithms are dear. */
    private final int[] twin;

    private final int[] lastWithHash;

    SelectionWeights(int size, Scaling scaling) {
        this.scaling = scaling;
        weights = new double[size];
        twin = new int[size];
        lastWithHash = new int[4 * Integer.highestOneBit(size)];
    }

    double[] scaleAndShare(Population population, double[] nicheCounts) {
        findTwins(population);
        double highest = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < weights.length; i++) {
            if (twin[i] == i) {
                weights[i] = scaling.logOfScaled(population.fitness(i), population);
                if (!(weights[i] < Double.POSITIVE_INFINITY)) {
                    throw new IllegalStateException(
                            "the scaling returned " + weights[i] + " for the fitness " + population.fitness(i));
                }
                highest = Math.max(highest, weights[i]);
            }
        }
        for (int i = 0; i < weights.length; i++) {
            if (twin[i] != i) {
                weights[i] = weights[twin[i]];
            } else {
                // The test also covers a population whose scaled fitness is 0 throughout.
                weights[i] = weights[i] == highest ? 1 : StrictMath.exp(weights[i] - highest);
            }
        }
        for (int i = 0; i < weights.length; i++) {
            if (!(nicheCounts[i] > 0 && nicheCounts[i] < Double.POSITIVE_INFINITY)) {
                throw new IllegalStateException(
                        "the sharing gave a niche count of " + nicheCounts[i] + ", but it must be positive and finite");
            }
            weights[i] /= nicheCounts[i];
        }
        return weights;
    }

    private void findTwins(Population population) {
        Arrays.fill(lastWithHash, -1);
        for (int i = 0; i < twin.length; i++) {
            int hash = (int) (long) population.fitness(i) & (lastWithHash.length - 1);
            if (lastWithHash[hash] < 0 || population.fitness(lastWithHash[hash]) != population.fitness(i)) {
                lastWithHash[hash] = i;
            }
            twin[i] = lastWithHash[hash];
        }
    }
}
