package org.jssp.plugin.internal.study.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.algorithm.dispatch.Dispatch;
import org.jssp.solver.internal.algorithm.dispatch.DispatchRule;
import org.jssp.solver.internal.io.catalogue.TaillardGenerator;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Simulates how often losses are caught, how often a sound change is taken for a disaster, and how often intervals hold the truth. */
@Tag("slow")
class GatePowerTest {
    private static final int BUILDS = Integer.getInteger("builds", 300);

    /** Returns the share of builds that fail. Rounding at random keeps a small loss from being rounded away. */
    private static double caught(
            String what, List<ToLongFunction<RandomGenerator>> instances, int runs, double percent, boolean overall) {
        RandomGenerator random = new SplittableRandom(1);
        SimulatedBuild build = new SimulatedBuild(instances, runs, random);
        SimulatedBuild.Damage loss = (run, value) -> (long) (value * (1 + percent / 100) + random.nextDouble());
        double share = (double) IntStream.range(0, BUILDS)
                        .filter(unused -> build.failsBaseline(overall, loss))
                        .count()
                / BUILDS;
        System.out.printf(
                Locale.ROOT,
                "A loss of %s%% in %s, %d instances, %d runs, overall %b: %.1f%% of builds fail%n",
                percent,
                what,
                instances.size(),
                runs,
                overall,
                100 * share);
        return share;
    }

    @ParameterizedTest
    @CsvSource({"5, false, 0.6", "5, true, 0.72", "6, false, 0.68"})
    void aSmallLossOnFortyNoisyInstancesIsCaught(int runs, boolean overall, double least) {
        ToLongFunction<RandomGenerator> noisy = random -> Math.round(random.nextGaussian(1000, 70));
        assertThat(caught("runs that vary by 7%", Collections.nCopies(40, noisy), runs, 1.7, overall))
                .isGreaterThanOrEqualTo(least);
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 2", "1, 30, 1", "1, 100, 0.5", "20, 30, 0.4"})
    void lossesAreCaughtWithTheRunsThatTheManualGives(int instances, int runs, double percent) {
        assertThat(caught(
                        "hamilton ft10",
                        Collections.nCopies(instances, RealRuns.drawOf("hamilton ft10")),
                        runs,
                        percent,
                        false))
                .isGreaterThanOrEqualTo(0.9);
    }

    private static long[] makespansOf(DispatchRule rule, List<Instance> shops) {
        return shops.stream()
                .mapToLong(shop -> new Dispatch(rule)
                        .solve(shop, new RecordingContext(shop, 1, Limits.NONE))
                        .makespan())
                .toArray();
    }

    /** One rule takes the place of another that is no better. They win and lose on single shops, as two learned models do. */
    @ParameterizedTest
    @CsvSource({"SPT, MWKR, 6", "MOR, MWKR, 6", "MOR, MWKR, 10"})
    void anotherRuleIsRarelyTakenForADisasterAndADoubledInstanceNearlyAlways(
            DispatchRule before, DispatchRule now, int size) {
        List<Instance> shops = IntStream.range(0, 4000)
                .mapToObj(number -> TaillardGenerator.ofSeries(
                                "", new TaillardGenerator.Shape(size, size, 1, 99), 1, number)
                        .instance())
                .toList();
        long[] old = makespansOf(before, shops);
        long[] fresh = makespansOf(now, shops);
        RandomGenerator random = new SplittableRandom(1);
        for (int instances : new int[] {10, 40, 200}) {
            double[] shares = new double[2];
            for (int build = 0; build < BUILDS; build++) {
                int[] chosen = random.ints(instances, 0, shops.size()).toArray();
                for (int factor = 1; factor <= 2; factor++) {
                    List<CellChange> cells = new ArrayList<>();
                    for (int shop : chosen) {
                        long makespan = cells.isEmpty() && factor == 2 ? 2 * old[shop] : fresh[shop];
                        cells.add(SimulatedBuild.change(
                                cells.size(), Measure.MAKESPANS, new long[] {makespan}, new long[] {old[shop], old[shop]
                                }));
                    }
                    List<Check> outliers =
                            OutlierCheck.allOf(SimulatedBuild.rule(true), List.of(new AlgorithmChange(cells, true)));
                    shares[factor - 1] += outliers.stream().allMatch(Check::passed) ? 0 : 1.0 / BUILDS;
                }
            }
            System.out.printf(
                    Locale.ROOT,
                    "%s becomes %s on %d shops of size %d: a disaster in %.1f%% of builds, and in %.1f%% with one shop doubled%n",
                    before,
                    now,
                    instances,
                    size,
                    100 * shares[0],
                    100 * shares[1]);
            assertThat(shares[0]).isLessThan(0.02);
            assertThat(shares[1]).isGreaterThan(0.97);
        }
    }

    static List<String> realCells() {
        return Stream.of("dispatch", "hamilton", "memetic")
                .flatMap(algorithm -> RealRuns.cellsOf(algorithm).stream())
                .toList();
    }

    /** Where nearly every run finds the optimum, a sample often shows no variance at all, and no interval can cover. */
    @ParameterizedTest
    @MethodSource("realCells")
    void intervalsCoverTheTruthOnRealRunsThatVary(String cell) {
        Random random = new Random(1);
        double[] pool = Arrays.stream(RealRuns.of(cell)).asDoubleStream().toArray();
        double truth = Arrays.stream(pool).average().orElseThrow();
        Supplier<double[]> runs =
                () -> random.ints(30, 0, pool.length).mapToDouble(i -> pool[i]).toArray();
        double ofMean = coverage(() -> ConfidenceInterval.ofMean(runs.get()).orElseThrow(), truth);
        double ofChange = coverage(
                () -> ConfidenceInterval.ofMeanChange(List.of(new ConfidenceInterval.Change(runs.get(), runs.get())))
                        .orElseThrow(),
                0);
        double commonest = Arrays.stream(pool)
                .distinct()
                .map(value -> (double)
                        Arrays.stream(pool).filter(other -> other == value).count())
                .max()
                .orElseThrow();
        System.out.printf(
                Locale.ROOT,
                "%s, %.0f%% alike: intervals cover %.1f%% of means and %.1f%% of changes%n",
                cell,
                100 * commonest / pool.length,
                100 * ofMean,
                100 * ofChange);
        assertThat(ofChange).isGreaterThan(0.935);
        if (commonest < pool.length / 2.0) {
            assertThat(ofMean).isBetween(0.92, 0.97);
        }
    }

    private static double coverage(Supplier<ConfidenceInterval> intervals, double truth) {
        return Stream.generate(intervals)
                        .limit(4000)
                        .filter(interval -> interval.low() <= truth && truth <= interval.high())
                        .count()
                / 4000.0;
    }
}
