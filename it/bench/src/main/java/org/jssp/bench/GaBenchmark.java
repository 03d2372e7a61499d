package org.jssp.bench;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.ga.Sharing;
import org.jssp.solver.internal.algorithm.ga.GeneticAlgorithm;
import org.jssp.solver.internal.algorithm.ga.InsertionDecoder;
import org.jssp.solver.internal.algorithm.ga.ReferenceList;
import org.jssp.solver.internal.algorithm.ga.evolution.CrossoverOperators;
import org.jssp.solver.internal.algorithm.ga.evolution.DominanceMap;
import org.jssp.solver.internal.algorithm.ga.evolution.HamiltonSharing;
import org.jssp.solver.internal.algorithm.ga.evolution.ScalingFunctions;
import org.jssp.solver.internal.algorithm.ga.evolution.SelectionOperators;
import org.jssp.solver.internal.algorithm.ga.evolution.UniformMutation;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The GA's parts, and how the time for its generations grows with the shop and the population. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class GaBenchmark {
    private static final int GENERATIONS = 30;

    /** Jobs, machines and population. */
    @Param({"10x10x300", "50x20x300", "10x10x3000"})
    public String size;

    private final Decoder decoder = new InsertionDecoder();
    private Instance instance;
    private int populationSize;
    private ReferenceList referenceList;
    /** Many different genomes, so that the processor cannot learn the branches of one. */
    private int[][] genomes;

    private int[][] sequences;
    private int next;

    @Setup
    public void prepare() {
        int[] numbers =
                Arrays.stream(size.split("x")).mapToInt(Integer::parseInt).toArray();
        instance = RandomShops.of(numbers[0], numbers[1]);
        populationSize = numbers[2];
        referenceList = ReferenceList.of(instance);
        Random random = new Random(1);
        int genes = instance.operations();
        genomes = Stream.generate(() -> IntStream.range(0, genes)
                        .map(locus -> random.nextInt(genes - locus))
                        .toArray())
                .limit(256)
                .toArray(int[][]::new);
        sequences = new int[genomes.length][genes];
        for (int i = 0; i < genomes.length; i++) {
            referenceList.resolve(genomes[i], sequences[i]);
        }
    }

    @Benchmark
    public int[] resolveGenes() {
        next = (next + 1) % genomes.length;
        referenceList.resolve(genomes[next], sequences[next]);
        return sequences[next];
    }

    @Benchmark
    public int decode() {
        next = (next + 1) % genomes.length;
        return decoder.makespan(instance, sequences[next]);
    }

    @Benchmark
    public Schedule thirtyGenerations() {
        return hamilton(populationSize, GENERATIONS, new HamiltonSharing())
                .solve(instance, new RecordingContext(instance, next++, Limits.NONE));
    }

    static Algorithm hamilton(int populationSize, int generations, Sharing sharing) {
        return new GeneticAlgorithm(
                populationSize,
                generations,
                0.0033,
                1,
                150,
                3,
                1,
                6,
                0,
                GeneticAlgorithm.Ploidy.DIPLOID,
                new SelectionOperators.Universal(),
                new CrossoverOperators.TwoPoint(),
                new UniformMutation(),
                sharing,
                new ScalingFunctions.TimeDependent(),
                new InsertionDecoder(),
                new DominanceMap(),
                GeneticAlgorithm.Replacement.GENERATIONAL,
                0);
    }
}
