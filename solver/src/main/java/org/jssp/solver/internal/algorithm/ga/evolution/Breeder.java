package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.random.RandomGenerator;

/** Makes the strands of new individuals. */
final class Breeder {
    private final GaSettings settings;
    private final GenePool population;
    private final RandomGenerator random;

    Breeder(GaSettings settings, GenePool population, RandomGenerator random) {
        this.settings = settings;
        this.population = population;
        this.random = random;
    }

    void randomise(Individual founder) {
        randomise(founder.first);
        if (settings.diploid()) {
            randomise(founder.second);
        }
    }

    private void randomise(int[] strand) {
        for (int locus = 0; locus < strand.length; locus++) {
            strand[locus] = random.nextInt(population.alleles(locus));
        }
    }

    /** A diploid parent crosses its own two strands and gives one to each child. Haploid parents cross theirs. */
    void mate(int motherIndex, int fatherIndex, Individual daughter, Individual son) {
        Individual mother = population.individual(motherIndex);
        Individual father = population.individual(fatherIndex);
        if (settings.diploid()) {
            recombine(mother.first, mother.second, daughter.first, son.first);
            // The father's strands go to the children in random order, or first strands would always stay together.
            boolean swapped = random.nextInt(2) == 0;
            Individual firstChild = swapped ? son : daughter;
            Individual secondChild = swapped ? daughter : son;
            recombine(father.first, father.second, firstChild.second, secondChild.second);
        } else {
            recombine(mother.first, father.first, daughter.first, son.first);
        }
        daughter.bornTo(motherIndex, fatherIndex);
        son.bornTo(motherIndex, fatherIndex);
    }

    private void recombine(int[] first, int[] second, int[] firstCopy, int[] secondCopy) {
        System.arraycopy(first, 0, firstCopy, 0, first.length);
        System.arraycopy(second, 0, secondCopy, 0, second.length);
        if (random.nextDouble() < settings.crossoverRate()) {
            settings.crossover().cross(firstCopy, secondCopy, random);
        }
        settings.mutation().mutate(firstCopy, population, random);
        settings.mutation().mutate(secondCopy, population, random);
    }
}
