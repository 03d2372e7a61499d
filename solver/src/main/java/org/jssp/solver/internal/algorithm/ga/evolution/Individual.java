package org.jssp.solver.internal.algorithm.ga.evolution;

/** The arrays of one individual. A haploid one has a single array under all three names. */
final class Individual {
    final int[] first;
    final int[] second;
    final int[] expressed;
    double fitness;
    int mother = -1;
    int father = -1;
    int formerIndex = -1;

    Individual(int genes, boolean diploid) {
        first = new int[genes];
        second = diploid ? new int[genes] : first;
        expressed = diploid ? new int[genes] : first;
    }

    void bornTo(int mother, int father) {
        this.mother = mother;
        this.father = father;
        formerIndex = -1;
    }

    void survivedFrom(int index) {
        mother = -1;
        father = -1;
        formerIndex = index;
    }
}
