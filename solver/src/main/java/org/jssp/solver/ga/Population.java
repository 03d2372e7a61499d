package org.jssp.solver.ga;

/**
 * A read-only view of the GA's living individuals, valid during the call that it is passed to. It knows genes and
 * fitness, and nothing of the problem that they stand for.
 *
 * <pre>{@code
 * boolean alike = population.gene(0, locus) == population.gene(1, locus);
 * }</pre>
 */
public interface Population {
    /** Returns the number of individuals. */
    int size();

    /** Returns the generation, counted from 0 for the random founders. */
    int generation();

    /** Returns the number of genes in a strand. */
    int genes();

    /** Returns how many values a gene can take: it lies in {@code 0..alleles(locus) - 1}. */
    int alleles(int locus);

    /** Returns the allele that an individual expresses. */
    int gene(int individual, int locus);

    /** Returns the raw fitness, which is never negative. Higher is better. */
    double fitness(int individual);

    /** Returns the lowest raw fitness of the population. */
    double minFitness();

    /** Returns the highest raw fitness of the population. */
    double maxFitness();

    /** Returns the index of a newborn's first parent before the last replacement; -1 for founders and survivors. */
    int mother(int individual);

    /** Like {@link #mother}, for the second parent. Both parents may be the same individual. */
    int father(int individual);

    /** Returns the index that a survivor had before the last replacement; -1 for founders and newborns. */
    int formerIndex(int individual);

    /** Returns the GA's settings that operators depend on. */
    Coefficients coefficients();

    /** Returns whether the run is over. A slow operator may then return early, as its result will not be used. */
    boolean shouldStop();
}
