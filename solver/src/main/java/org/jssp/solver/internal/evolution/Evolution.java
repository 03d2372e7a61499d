package org.jssp.solver.internal.evolution;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The GA of Abrashi, Štefanić and Lisjak (2010): express, evaluate, scale, share, select, breed. Its arrays are made
 * once and used again in every generation.
 */
public final class Evolution {
    private final Problem problem;
    private final Blueprint blueprint;
    private final RandomGenerator random;
    private final Observer observer;
    private final GenePool population;
    private final Breeder breeder;
    private final Weights weights;
    private final double[] nicheCounts;
    private final int[] parents;
    private long evaluations;
    private double bestFitness = -1;

    public Evolution(Problem problem, Blueprint blueprint, RandomGenerator random, Observer observer) {
        this.problem = problem;
        this.blueprint = blueprint;
        this.random = random;
        this.observer = observer;
        population = new GenePool(problem, blueprint, observer);
        breeder = new Breeder(blueprint, population, random);
        weights = new Weights(blueprint.populationSize(), blueprint.scaling());
        nicheCounts = new double[blueprint.populationSize()];
        parents = new int[population.births() + population.births() % 2];
    }

    /** Evolves until the last generation or the observer's stop, and returns the number of individuals evaluated. */
    public long run() {
        found();
        for (int generation = 1; generation <= blueprint.generations() && !observer.shouldStop(); generation++) {
            observer.completed(evaluations, population, nicheCounts);
            blueprint.dominance().adapt(population, random);
            for (int i = 1; i <= blueprint.replacementsPerGeneration() && !observer.shouldStop(); i++) {
                select(weights.scaleAndShare(population, nicheCounts));
                breed();
                replace(i == blueprint.replacementsPerGeneration() ? generation : generation - 1);
            }
        }
        if (!observer.shouldStop()) {
            observer.completed(evaluations, population, nicheCounts);
        }
        return evaluations;
    }

    /** Returns the share of the living individuals' genes, expressed or not, that hold the given allele. */
    double shareOfAllele(int allele) {
        return IntStream.range(0, population.size())
                .mapToObj(population::individual)
                .flatMapToInt(individual ->
                        IntStream.concat(Arrays.stream(individual.first), Arrays.stream(individual.second)))
                .map(gene -> gene == allele ? 1 : 0)
                .average()
                .orElseThrow();
    }

    private void found() {
        for (int i = 0; i < population.size() && (i == 0 || !observer.shouldStop()); i++) {
            Individual founder = population.newborn(i);
            breeder.randomise(founder);
            evaluate(founder);
        }
        if (!observer.shouldStop()) {
            population.found();
            blueprint.sharing().nicheCounts(population, nicheCounts);
        }
    }

    private void select(double[] fitness) {
        Arrays.fill(parents, -1);
        blueprint.selection().select(fitness, parents, random);
        for (int parent : parents) {
            if (parent < 0 || parent >= fitness.length) {
                throw new IllegalStateException("the selection gave the parent " + parent
                        + ". Fill every place with an index from 0 to " + (fitness.length - 1));
            }
        }
        for (int i = parents.length - 1; i > 0; i--) {
            int other = random.nextInt(i + 1);
            int kept = parents[i];
            parents[i] = parents[other];
            parents[other] = kept;
        }
    }

    /** Each couple has two children. When the number of births is odd, the last child is dropped unseen. */
    private void breed() {
        for (int i = 0; i < parents.length && !observer.shouldStop(); i += 2) {
            Individual first = population.newborn(i);
            Individual second = population.newborn(i + 1);
            breeder.mate(parents[i], parents[i + 1], first, second);
            evaluate(first);
            if (i + 1 < population.births() && !observer.shouldStop()) {
                evaluate(second);
            }
        }
    }

    private void evaluate(Individual individual) {
        if (blueprint.diploid()) {
            blueprint.dominance().express(individual.first, individual.second, individual.expressed);
        }
        individual.fitness = problem.fitness(individual.expressed);
        evaluations++;
        if (individual.fitness > bestFitness) {
            bestFitness = individual.fitness;
            observer.improved(evaluations, bestFitness, individual.expressed);
        }
    }

    private void replace(int generation) {
        if (!observer.shouldStop()) {
            population.replace(generation);
            blueprint.sharing().nicheCounts(population, nicheCounts);
        }
    }
}
