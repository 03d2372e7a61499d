package org.jssp.bench;

import io.jenetics.EnumGene;
import io.jenetics.Optimize;
import io.jenetics.PartiallyMatchedCrossover;
import io.jenetics.SwapMutator;
import io.jenetics.engine.Codecs;
import io.jenetics.engine.Engine;
import io.jenetics.util.RandomRegistry;
import java.util.stream.IntStream;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.internal.algorithm.ga.InsertionDecoder;

/** Jenetics on one thread: a permutation of the operations, PMX and swap, and our decoder. */
public record JeneticsGa(
        @Setting(byDefault = "300", min = 2) int populationSize,
        @Setting(byDefault = "300", min = 1) int generations,
        @Setting(byDefault = "0.2", min = 0, max = 1) double crossoverRate,
        @Setting(byDefault = "0.0033", min = 0, max = 1) double mutationRate,
        @Setting(byDefault = "0.6", min = 0, max = 1) double offspringFraction)
        implements Algorithm {
    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Fitness fitness = new Fitness(instance);
        Engine<EnumGene<Integer>, Integer> engine = Engine.builder(
                        fitness::makespan, Codecs.ofPermutation(instance.operations()))
                .optimize(Optimize.MINIMUM)
                .populationSize(populationSize)
                .offspringFraction(offspringFraction)
                .alterers(new PartiallyMatchedCrossover<>(crossoverRate), new SwapMutator<>(mutationRate))
                .executor(Runnable::run)
                .build();
        return RandomRegistry.with(context.random(), random -> {
            engine.stream()
                    .limit(result -> !context.shouldStop())
                    .limit(generations)
                    .forEach(result -> context.progress(fitness.evaluations, fitness.bestMakespan));
            return fitness.decoder.decode(instance, fitness.bestJobs);
        });
    }

    /** Decodes, counts, and keeps the best sequence. */
    private static final class Fitness {
        private final Instance instance;
        private final Decoder decoder = new InsertionDecoder();
        private final int[] jobOfOperation;
        private final int[] jobs;
        private int[] bestJobs;
        private int bestMakespan = Integer.MAX_VALUE;
        private long evaluations;

        Fitness(Instance instance) {
            this.instance = instance;
            jobOfOperation = IntStream.range(0, instance.jobs())
                    .flatMap(job -> IntStream.range(0, instance.steps(job)).map(step -> job))
                    .toArray();
            jobs = jobOfOperation.clone();
            bestJobs = jobOfOperation;
        }

        int makespan(int[] permutation) {
            for (int i = 0; i < jobs.length; i++) {
                jobs[i] = jobOfOperation[permutation[i]];
            }
            int makespan = decoder.makespan(instance, jobs);
            evaluations++;
            if (makespan < bestMakespan) {
                bestMakespan = makespan;
                bestJobs = jobs.clone();
            }
            return makespan;
        }
    }
}
