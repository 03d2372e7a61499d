package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jssp.solver.Setting;
import org.jssp.solver.ga.Dominance;
import org.jssp.solver.ga.Population;

/**
 * A dominance map that follows the population. In each generation, each locus adopts with a chance of {@code rate} the
 * allele that the fittest individual expresses. That allele then dominates all others; Table 1 settles the rest.
 */
public final class EvolvingDominance implements Dominance, KeepsAllelesInRange {
    private final DominanceMap table = new DominanceMap();
    private int[] favoured = new int[0];
    private double rate;

    @Setting(byDefault = "0.1", min = 0, max = 1)
    public void setRate(double rate) {
        this.rate = rate;
    }

    @Override
    public int dominant(int locus, int first, int second) {
        if (locus < favoured.length && (first == favoured[locus] || second == favoured[locus])) {
            return favoured[locus];
        }
        return table.dominant(locus, first, second);
    }

    @Override
    public void adapt(Population population, RandomGenerator random) {
        if (favoured.length == 0) {
            favoured = new int[population.genes()];
            Arrays.fill(favoured, -1);
        }
        int fittest = 0;
        while (population.fitness(fittest) < population.maxFitness()) {
            fittest++;
        }
        for (int locus = 0; locus < favoured.length; locus++) {
            if (random.nextDouble() < rate) {
                favoured[locus] = population.gene(fittest, locus);
            }
        }
    }
}
