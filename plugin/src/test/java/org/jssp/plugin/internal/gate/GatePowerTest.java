package org.jssp.plugin.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.BaselineRule;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.support.ShellWords;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulates builds on the makespans of real runs, 600 for each algorithm and instance. The two sides of a cell share no run. */
@Tag("slow")
class GatePowerTest {
    private static final Map<String, List<Integer>> REAL_RUNS = readRealRuns();
    private static final BaselineRule RULE =
            new BaselineRule(0.05, BigDecimal.ZERO, true, Optional.of(BigDecimal.ZERO));
    private static final int BUILDS = 2000;

    /** What a change to the algorithm does to the makespan of a run, counted from 0. */
    private interface Damage {
        double of(int run, int makespan);
    }

    private static Map<String, List<Integer>> readRealRuns() {
        Map<String, List<Integer>> cells = new TreeMap<>();
        for (String line : Resources.text(GatePowerTest.class, "real-runs.txt")
                .lines()
                .skip(1)
                .toList()) {
            List<String> words = ShellWords.split(line);
            List<Integer> makespans = new ArrayList<>();
            for (String tally : words.subList(2, words.size())) {
                String[] sides = tally.split(":", 2);
                makespans.addAll(Collections.nCopies(Integer.parseInt(sides[1]), Integer.valueOf(sides[0])));
            }
            cells.put(words.get(0) + " " + words.get(1), makespans);
        }
        return cells;
    }

    static Set<String> realCells() {
        return REAL_RUNS.keySet();
    }

    /** Returns twenty cells, in which an algorithm's instances take turns. */
    private static List<String> twentyCellsOf(String algorithm) {
        List<String> own =
                realCells().stream().filter(cell -> cell.startsWith(algorithm)).toList();
        return IntStream.range(0, 20).mapToObj(i -> own.get(i % own.size())).toList();
    }

    /** Returns the share of builds that fail. */
    private static double failures(String what, List<String> cells, int runs, Damage damage) {
        return failures(what, cells, runs, damage, BUILDS);
    }

    private static double failures(String what, List<String> cells, int runs, Damage damage, int builds) {
        Random random = new Random(1);
        List<List<Integer>> pools = cells.stream()
                .<List<Integer>>map(cell -> new ArrayList<>(REAL_RUNS.get(cell)))
                .toList();
        long failed = IntStream.range(0, builds)
                .filter(build -> fails(pools, runs, damage, random))
                .count();
        System.out.printf(
                Locale.ROOT,
                "%s, %d cells like %s, %d runs: %.2f%% of builds fail%n",
                what,
                cells.size(),
                cells.get(0),
                runs,
                100.0 * failed / builds);
        return (double) failed / builds;
    }

    private static boolean fails(List<List<Integer>> pools, int runs, Damage damage, Random random) {
        OutlierCheck outliers = new OutlierCheck(RULE, (long) runs * pools.size());
        List<BaselineCheck.Pairing> pairings = new ArrayList<>();
        List<Check> checks = new ArrayList<>();
        for (List<Integer> pool : pools) {
            for (int i = 0; i < 2 * runs; i++) {
                Collections.swap(pool, i, random.nextInt(i, pool.size()));
            }
            // Rounding at random keeps a small loss from being rounded away.
            int[] now = IntStream.range(0, runs)
                    .map(run -> (int) (damage.of(run, pool.get(run)) + random.nextDouble()))
                    .toArray();
            Sample before =
                    new Sample(IntStream.range(runs, 2 * runs).map(pool::get).toArray());
            CellId id = new CellId("shop" + pairings.size(), "a");
            boolean isCertain = before.isConstant() && new Sample(now).isConstant();
            pairings.add(new BaselineCheck.Pairing(
                    id, Measure.MAKESPANS, new Sample(now), before, isCertain, List.of(), Optional.empty()));
            checks.add(outliers.check(id, now, before));
        }
        new BaselineCheck(RULE).compare(pairings).forEach(change -> checks.add(change.check()));
        return !checks.stream().allMatch(Check::passed);
    }

    /** A test that uses all of its 5% lands on either side of that in a simulation. This allows two standard errors. */
    @ParameterizedTest
    @MethodSource("realCells")
    void falseAlarmsInOneCellStayAtTheSignificanceLevel(String cell) {
        int builds = Integer.getInteger("builds", 4000);
        assertThat(failures("No change", List.of(cell), 30, (run, makespan) -> makespan, builds))
                .isLessThan(0.05 + 2 * Math.sqrt(0.05 * 0.95 / builds));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "tabu", "memetic"})
    void falseAlarmsInTwentyCellsStayAtTheSignificanceLevel(String algorithm) {
        assertThat(failures("No change", twentyCellsOf(algorithm), 30, (run, makespan) -> makespan))
                .isLessThanOrEqualTo(0.05);
    }

    @ParameterizedTest
    @MethodSource("realCells")
    void threeRunsOfThirtyThatAreTwiceAsLongAreCaught(String cell) {
        assertThat(failures(
                        "Three runs doubled", List.of(cell), 30, (run, makespan) -> run < 3 ? 2 * makespan : makespan))
                .isGreaterThanOrEqualTo(0.99);
    }

    @ParameterizedTest
    @MethodSource("realCells")
    void aLossOfOnePercentIsCaught(String cell) {
        assertThat(failures("A loss of 1%", List.of(cell), 30, (run, makespan) -> 1.01 * makespan))
                .isGreaterThan(0.9);
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 2", "1, 100, 0.5", "20, 30, 0.4"})
    void lossesAreCaughtWithTheRunsThatTheManualGives(int cells, int runs, double percent) {
        assertThat(failures(
                        "A loss of " + percent + "%",
                        Collections.nCopies(cells, "hamilton ft10"),
                        runs,
                        (run, makespan) -> makespan * (1 + percent / 100)))
                .isGreaterThanOrEqualTo(0.9);
    }

    /** Makespans and evaluations are drawn apart here, which gives chance the most tries. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10})
    void falseAlarmsStayAtTheSignificanceLevelWithEvaluationsInTheFamily(int cells) {
        Random random = new Random(1);
        List<Integer> pool = REAL_RUNS.get("hamilton ft10");
        Supplier<Sample> makespans =
                () -> new Sample(random.ints(30, 0, pool.size()).map(pool::get).toArray());
        Supplier<Sample> evaluations = () -> Sample.ofCounts(random.doubles(30)
                .mapToLong(chance -> (long) (-1e10 * Math.log(1 - chance)))
                .toArray());
        int builds = Integer.getInteger("builds", 4000);
        int failed = 0;
        for (int build = 0; build < builds; build++) {
            List<BaselineCheck.Pairing> pairings = new ArrayList<>();
            for (int cell = 0; cell < cells; cell++) {
                CellId id = new CellId("shop" + cell, "a");
                pairings.add(new BaselineCheck.Pairing(
                        id, Measure.MAKESPANS, makespans.get(), makespans.get(), false, List.of(), Optional.empty()));
                pairings.add(new BaselineCheck.Pairing(
                        id,
                        Measure.EVALUATIONS,
                        evaluations.get(),
                        evaluations.get(),
                        false,
                        List.of(),
                        Optional.empty()));
            }
            failed += new BaselineCheck(RULE)
                            .compare(pairings).stream()
                                    .allMatch(change -> change.check().passed())
                    ? 0
                    : 1;
        }
        System.out.printf(
                Locale.ROOT,
                "No change, %d cells with evaluations: %.2f%% of builds fail%n",
                cells,
                100.0 * failed / builds);
        assertThat((double) failed / builds).isLessThan(0.05 + 2 * Math.sqrt(0.05 * 0.95 / builds));
    }

    /** Where nearly every run finds the optimum, a sample often shows no variance at all, and no interval can cover. */
    @ParameterizedTest
    @MethodSource("realCells")
    void intervalsCoverTheTruthOnRealRunsThatVary(String cell) {
        Random random = new Random(1);
        double[] pool =
                REAL_RUNS.get(cell).stream().mapToDouble(Integer::doubleValue).toArray();
        double truth = Arrays.stream(pool).average().orElseThrow();
        Supplier<double[]> runs =
                () -> random.ints(30, 0, pool.length).mapToDouble(i -> pool[i]).toArray();
        double ofMean = coverage(() -> ConfidenceInterval.ofMean(runs.get()).orElseThrow(), truth);
        double ofChange = coverage(
                () -> ConfidenceInterval.ofMeanChange(List.of(new ConfidenceInterval.Change(runs.get(), runs.get())))
                        .orElseThrow(),
                0);
        double commonest = REAL_RUNS.get(cell).stream()
                .distinct()
                .mapToInt(makespan -> Collections.frequency(REAL_RUNS.get(cell), makespan))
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
