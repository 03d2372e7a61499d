package org.jssp.solver.internal.algorithm.ga.evolution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.ga.Coefficients;
import org.jssp.solver.ga.Population;

/** The living individuals and their offspring. Replacement swaps the two, so the arrays of the dead are reused. */
final class GenePool implements Population {
    private final GaSettings settings;
    private final EvolutionObserver observer;
    private final int[] alleles;
    private final List<Individual> living = new ArrayList<>();
    private final List<Individual> offspring = new ArrayList<>();
    private final double[] sortedFitness;
    private int generation;
    private double minFitness;
    private double maxFitness;

    GenePool(FitnessFunction fitnessFunction, GaSettings settings, EvolutionObserver observer) {
        this.settings = settings;
        this.observer = observer;
        alleles = IntStream.range(0, fitnessFunction.genes())
                .map(fitnessFunction::alleles)
                .toArray();
        sortedFitness = new double[settings.populationSize()];
    }

    /** Returns how many children each replacement brings. */
    int births() {
        return size() - coefficients().survivors();
    }

    Individual individual(int index) {
        return living.get(index);
    }

    /** Returns a child to overwrite. Children are allocated on demand, so that a time limit holds from the start. */
    Individual newborn(int index) {
        if (index == offspring.size()) {
            offspring.add(new Individual(alleles.length, settings.diploid()));
        }
        return offspring.get(index);
    }

    /** Makes the offspring the first generation. */
    void initialise() {
        living.addAll(offspring);
        offspring.clear();
        updateFitnessRange();
    }

    /** Puts the children in the places of the least fit individuals. With no survivors, they keep their order. */
    void replace(int newGeneration) {
        double cutoff = Double.POSITIVE_INFINITY;
        int deathsAtCutoff = 0;
        if (births() < size()) {
            Arrays.setAll(sortedFitness, this::fitness);
            Arrays.sort(sortedFitness);
            cutoff = sortedFitness[births() - 1];
            for (int i = births() - 1; i >= 0 && sortedFitness[i] == cutoff; i--) {
                deathsAtCutoff++;
            }
        }
        int child = 0;
        for (int i = 0; i < size(); i++) {
            Individual adult = living.get(i);
            if (adult.fitness < cutoff || (adult.fitness == cutoff && deathsAtCutoff-- > 0)) {
                living.set(i, offspring.set(child++, adult));
            } else {
                adult.survivedFrom(i);
            }
        }
        generation = newGeneration;
        updateFitnessRange();
    }

    private void updateFitnessRange() {
        minFitness = Double.POSITIVE_INFINITY;
        maxFitness = 0;
        for (int i = 0; i < size(); i++) {
            minFitness = Math.min(minFitness, fitness(i));
            maxFitness = Math.max(maxFitness, fitness(i));
        }
    }

    @Override
    public int size() {
        return settings.populationSize();
    }

    @Override
    public int generation() {
        return generation;
    }

    @Override
    public int genes() {
        return alleles.length;
    }

    @Override
    public int alleles(int locus) {
        return alleles[locus];
    }

    @Override
    public int gene(int individual, int locus) {
        return living.get(individual).expressed[locus];
    }

    @Override
    public double fitness(int individual) {
        return living.get(individual).fitness;
    }

    @Override
    public double minFitness() {
        return minFitness;
    }

    @Override
    public double maxFitness() {
        return maxFitness;
    }

    @Override
    public int mother(int individual) {
        return living.get(individual).mother;
    }

    @Override
    public int father(int individual) {
        return living.get(individual).father;
    }

    @Override
    public int formerIndex(int individual) {
        return living.get(individual).formerIndex;
    }

    @Override
    public Coefficients coefficients() {
        return settings.coefficients();
    }

    @Override
    public boolean shouldStop() {
        return observer.shouldStop();
    }
}
