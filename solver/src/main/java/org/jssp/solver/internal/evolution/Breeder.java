package org.jssp.solver.internal.evolution;

import java.util.random.RandomGenerator;

/** Makes the strands of new individuals. */
final class Breeder {
    private final Blueprint blueprint;
    private final GenePool population;
    private final RandomGenerator random;

    Breeder(Blueprint blueprint, GenePool population, RandomGenerator random) {
        this.blueprint = blueprint;
        this.population = population;
        this.random = random;
    }

    void randomise(Individual founder) {
        randomise(founder.first);
        if (blueprint.diploid()) {
            randomise(founder.second);
        }
    }

    private void randomise(int[] strand) {
        for (int locus = 0; locus < strand.length; locus++) {
            strand[locus] = random.nextInt(population.alleles(locus));
        }
    }

    /** A diploid parent crosses its own two strands, and gives one result to each child. Haploid parents cross theirs. */
    void mate(int motherIndex, int fatherIndex, Individual daughter, Individual son) {
        Individual mother = population.individual(motherIndex);
        Individual father = population.individual(fatherIndex);
        if (blueprint.diploid()) {
            recombine(mother.first, mother.second, daughter.first, son.first);
            // Were both parents' first strands to go to one child, a strand would always meet the same partner.
            boolean swapped = random.nextInt(2) == 0;
            recombine(
                    father.first, father.second, (swapped ? son : daughter).second, (swapped ? daughter : son).second);
        } else {
            recombine(mother.first, father.first, daughter.first, son.first);
        }
        daughter.bornTo(motherIndex, fatherIndex);
        son.bornTo(motherIndex, fatherIndex);
    }

    private void recombine(int[] first, int[] second, int[] firstCopy, int[] secondCopy) {
        System.arraycopy(first, 0, firstCopy, 0, first.length);
        System.arraycopy(second, 0, secondCopy, 0, second.length);
        if (random.nextDouble() < blueprint.crossoverRate()) {
            blueprint.crossover().cross(firstCopy, secondCopy, random);
        }
        blueprint.mutation().mutate(firstCopy, population, random);
        blueprint.mutation().mutate(secondCopy, population, random);
    }
}
