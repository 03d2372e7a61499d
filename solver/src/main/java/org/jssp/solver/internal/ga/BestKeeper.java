package org.jssp.solver.internal.ga;

import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.ga.Population;
import org.jssp.solver.internal.evolution.Diversity;
import org.jssp.solver.internal.evolution.Observer;

/** Keeps the best genes of any generation, and tells the run's context how the evolution goes. */
final class BestKeeper implements Observer {
    private final JobShopProblem problem;
    private final RunContext context;
    private final int[] bestGenes;
    private int bestMakespan;

    BestKeeper(JobShopProblem problem, RunContext context) {
        this.problem = problem;
        this.context = context;
        bestGenes = new int[problem.genes()];
    }

    @Override
    public void improved(long evaluations, double fitness, int[] genes) {
        System.arraycopy(genes, 0, bestGenes, 0, genes.length);
        bestMakespan = fitness > 0
                ? problem.makespan(fitness)
                : problem.schedule(genes).makespan();
        context.progress(evaluations, bestMakespan);
    }

    @Override
    public void completed(long evaluations, Population population, double[] nicheCounts) {
        double total = 0;
        for (double count : nicheCounts) {
            total += count;
        }
        context.progress(evaluations, bestMakespan);
        context.record(GeneticAlgorithm.DIVERSITY, Diversity.of(population));
        context.record(GeneticAlgorithm.NICHE_COUNT, total / nicheCounts.length);
    }

    @Override
    public boolean shouldStop() {
        return context.shouldStop();
    }

    Schedule finish(long evaluations) {
        context.progress(evaluations, bestMakespan);
        return problem.schedule(bestGenes);
    }
}
