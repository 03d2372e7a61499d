package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.random.RandomGenerator;
import org.jssp.solver.ga.Mutation;
import org.jssp.solver.ga.Population;

/**
 * Gives each gene a uniform allele with the mutation rate. It draws the distance to the next mutation instead of a
 * number for each gene, and carries that distance from strand to strand.
 */
public final class UniformMutation implements Mutation, KeepsAllelesInRange {
    private boolean started;
    private double logOfKeeping;
    private double untilNext;

    @Override
    public void mutate(int[] strand, Population population, RandomGenerator random) {
        if (!started) {
            started = true;
            logOfKeeping = StrictMath.log1p(-population.coefficients().mutationRate());
            untilNext = logOfKeeping == 0 ? Double.POSITIVE_INFINITY : gap(random);
        }
        while (untilNext < strand.length) {
            int locus = (int) untilNext;
            strand[locus] = random.nextInt(population.alleles(locus));
            untilNext += 1 + gap(random);
        }
        untilNext -= strand.length;
    }

    /** Draws the number of genes that stay as they are: a geometric distribution. */
    private double gap(RandomGenerator random) {
        return Math.floor(StrictMath.log(1 - random.nextDouble()) / logOfKeeping);
    }
}
