package org.jssp.solver.internal.algorithm.ga.evolution;

import org.jssp.solver.ga.Population;

/** Measures how much the individuals differ. */
public final class Diversity {
    private static final int PAIRS = 8;

    private Diversity() {}

    /** Estimates the share of expressed genes in which two individuals differ, from a few evenly spread pairs. */
    public static double of(Population population) {
        int half = population.size() / 2;
        int pairs = Math.min(PAIRS, half);
        double sum = 0;
        for (int pair = 0; pair < pairs; pair++) {
            int first = pair * half / pairs;
            sum += distance(population, first, first + half);
        }
        return sum / pairs;
    }

    static double distance(Population population, int first, int second) {
        int differing = 0;
        for (int locus = 0; locus < population.genes(); locus++) {
            // Adds 1 if the genes differ, without a branch.
            differing += -(population.gene(first, locus) ^ population.gene(second, locus)) >>> 31;
        }
        return (double) differing / population.genes();
    }
}
