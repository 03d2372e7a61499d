package org.jssp.solver.internal.algorithm.memetic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.tabu.TabuSearch;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.run.Curve;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;
import org.jssp.solver.internal.settings.SettingsBinder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MemeticSearchTest {
    private static NamedInstance named(Instance shop) {
        int[][][] machines = new int[shop.jobs()][][];
        int[][][] durations = new int[shop.jobs()][][];
        for (int job = 0; job < shop.jobs(); job++) {
            machines[job] = new int[shop.steps(job)][];
            durations[job] = new int[shop.steps(job)][];
            for (int step = 0; step < shop.steps(job); step++) {
                machines[job][step] = new int[] {shop.machine(job, step)};
                durations[job][step] = new int[] {shop.duration(job, step)};
            }
        }
        return NamedInstance.numbered("shop", machines, durations);
    }

    /** Uneven jobs that return to machines, with some steps of no duration. */
    private static NamedInstance large(int options) {
        Random random = new Random(1);
        int[][][] machines = new int[70][][];
        int[][][] durations = new int[machines.length][][];
        for (int job = 0; job < machines.length; job++) {
            machines[job] = new int[random.nextInt(110, 130)][];
            durations[job] = new int[machines[job].length][];
            Arrays.setAll(
                    machines[job],
                    step -> random.ints(0, 60).distinct().limit(options).toArray());
            Arrays.setAll(durations[job], step -> random.ints(options, 0, 50).toArray());
        }
        return NamedInstance.numbered("large", machines, durations);
    }

    /** Each job visits one half of the machines, and then the other. */
    private static Instance twoStages(Random random, int jobs, int half) {
        Instance early = Shops.classic(random, jobs, half);
        Instance late = Shops.classic(random, jobs, half);
        int[][] machines = new int[jobs][2 * half];
        int[][] durations = new int[jobs][];
        for (int job = 0; job < jobs; job++) {
            for (int step = 0; step < half; step++) {
                machines[job][step] = early.machine(job, step);
                machines[job][half + step] = half + late.machine(job, step);
            }
            durations[job] = random.ints(2L * half, 1, 200).toArray();
        }
        return Instance.of(machines, durations);
    }

    private static int makespan(Algorithm search, NamedInstance shop) {
        Schedule schedule = search.solve(shop.instance(), Shops.context(shop.instance(), 1));
        assertThat(ScheduleChecker.fault(shop, schedule)).isEmpty();
        return schedule.makespan();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "2, 1", "2, 3"})
    void onALargeShopItClearlyBeatsTabuSearchWithAsManyMoves(int options, int workers) {
        NamedInstance shop = large(options);
        assertThat(makespan(new MemeticSearch(6000L, workers), shop))
                .isLessThan((int) (0.985 * makespan(new TabuSearch(6000L), shop)));
    }

    @Test
    void onAShopWithStagesItClearlyBeatsTabuSearchWithAsManyMoves() {
        NamedInstance shop = named(twoStages(new Random(1), 40, 8));
        assertThat(makespan(new MemeticSearch(40_000L, 1), shop))
                .isLessThan((int) (0.98 * makespan(new TabuSearch(40_000L), shop)));
    }

    @Test
    void withFewJobsOnManyMachinesAShortRunBeatsOneFromTheRules() {
        Instance shop = Shops.classic(new Random(1), 60, 400);
        MemeticSettings noEarlyAnnealing =
                SettingsBinder.PLAIN.make(MemeticSettings.class, Map.of("shortestAnnealing", 3000), "memetic");
        MemeticSearch search = new MemeticSearch(3000L, 1);
        int fromTheRules =
                search.solve(shop, Shops.context(shop, 1), noEarlyAnnealing).makespan();
        assertThat(search.solve(shop, Shops.context(shop, 1)).makespan()).isLessThan((int) (0.995 * fromTheRules));
    }

    @Test
    void aLongRunThatIsStoppedEarlyHasAGoodSchedule() {
        Instance shop = Shops.classic(new Random(1), 40, 40);
        RecordingContext longRun = new RecordingContext(shop, 1, Limits.NONE.withEvaluations(200_000));
        int early =
                new MemeticSearch(5000L, 1).solve(shop, Shops.context(shop, 1)).makespan();

        longRun.run(new MemeticSearch(null, 1), shop, null, gain -> {
            if (longRun.evaluations() > 5000) {
                longRun.stop();
            }
        });

        assertThat(longRun.convergence().points()).anyMatch(point -> point.x() <= 5000 && point.y() < 1.04 * early);
    }

    @Test
    void otherConstantsGiveAnotherSearch() {
        Instance shop = Shops.builtIn("ta01").instance();
        MemeticSettings varied = SettingsBinder.PLAIN.make(
                MemeticSettings.class, Map.of("tabu", Map.of("longestTenure", 30)), "memetic");
        MemeticSearch search = new MemeticSearch(60_000L, 1);
        assertThat(varied.population()).isEqualTo(MemeticSettings.of(shop).population());
        assertThat(search.solve(shop, Shops.context(shop, 1), varied).starts())
                .isNotEqualTo(search.solve(shop, Shops.context(shop, 1)).starts());
    }

    static Stream<Arguments> shopsAndLimits() {
        Instance population = Shops.classic(new Random(1), 12, 12);
        return Stream.of(
                arguments(population, Limits.NONE.withEvaluations(150_001)),
                arguments(population, Limits.NONE.withStagnation(60_001)),
                arguments(twoStages(new Random(1), 12, 5), Limits.NONE.withEvaluations(150_001)),
                arguments(Shops.flexible(new Random(5), 20, 12).instance(), Limits.NONE.withEvaluations(150_001)),
                arguments(large(1).instance(), Limits.NONE.withEvaluations(1001)),
                arguments(large(2).instance(), Limits.NONE.withStagnation(501)));
    }

    @ParameterizedTest
    @MethodSource("shopsAndLimits")
    void equalWorkersGiveEqualRunsThatEndOnTheCount(Instance shop, Limits limit) {
        RecordingContext first = new RecordingContext(shop, 1, limit);
        RecordingContext second = new RecordingContext(shop, 1, limit);
        Schedule schedule = new MemeticSearch(null, 3).solve(shop, first);
        Schedule again = new MemeticSearch(null, 3).solve(shop, second);

        assertThat(again.starts()).isDeepEqualTo(schedule.starts());
        assertThat(again.machines()).isDeepEqualTo(schedule.machines());
        assertThat(second.convergence()).isEqualTo(first.convergence());
        Curve.Point lastGain =
                first.convergence().points().get(first.convergence().points().size() - 1);
        assertThat(lastGain.y()).isEqualTo(schedule.makespan());
        assertThat(first.evaluations()).isEqualTo(limit.lastEvaluation((long) lastGain.x()));
    }

    @Test
    void workersThatReachATargetStopAtTheSameMove() {
        Instance shop = Shops.builtIn("ft10").instance();
        Set<List<Long>> outcomes = new HashSet<>();
        for (int again = 0; again < 5; again++) {
            RecordingContext context = new RecordingContext(shop, 1, Limits.NONE.withTarget(940));
            int makespan = new MemeticSearch(5_000_000L, 4).solve(shop, context).makespan();
            assertThat(makespan).isBetween(930, 940);
            outcomes.add(List.of((long) makespan, context.evaluations()));
        }
        assertThat(outcomes).hasSize(1);
    }

    @Test
    void workersSolveAnyShop() {
        Random random = new Random(3);
        for (int trial = 0; trial < 40; trial++) {
            NamedInstance shop = trial % 2 == 0 ? Shops.awkward(random, 9, 8) : Shops.flexible(random, 9, 8);
            assertThat(makespan(new MemeticSearch(trial < 20 ? 300L : 60_000L, 2), shop))
                    .isGreaterThanOrEqualTo(LowerBound.of(shop.instance()));
        }
    }

    @ParameterizedTest
    @CsvSource({"30, 20, 8, 1", "100, 100, 2, 2", "100, 100, 8, 4", "300, 300, 8, 8", "100, 100, 1, 1"})
    void threadsShareARunOnlyWhereEachCanHaveAWindow(int jobs, int machines, int threads, int workers) {
        assertThat(MemeticSearch.bestWorkers(Shops.classic(new Random(1), jobs, machines), threads))
                .isEqualTo(workers);
    }
}
