package org.jssp.solver.internal.algorithm.ga.evolution;

import org.jssp.solver.ga.Dominance;

/** The paper's Table 1: of two alleles the smaller shows if their difference is odd, else the larger. */
public record DominanceMap() implements Dominance, KeepsAllelesInRange {
    @Override
    public int dominant(int locus, int first, int second) {
        // Free of branches, so that the JIT can vectorise the loop that calls it.
        int difference = first - second;
        int secondShows = (difference >> 31) ^ (difference << 31 >> 31);
        return first - (difference & secondShows);
    }

    /** The inherited loop, in a copy that the JIT compiles for this map alone. */
    @Override
    public void express(int[] first, int[] second, int[] expressed) {
        for (int locus = 0; locus < expressed.length; locus++) {
            expressed[locus] = dominant(locus, first[locus], second[locus]);
        }
    }
}
