package org.jssp.solver.internal.algorithm.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.model.StepOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class DispatchTest {
    private static Schedule solve(Instance shop, DispatchRule rule, long seed) {
        return new Dispatch(rule).solve(shop, Shops.context(shop, seed));
    }

    @ParameterizedTest
    @CsvSource({"SPT, 27.4", "MWKR, 19.5", "MOR, 20.1"})
    void liesWithinAPointOfThePublishedMeanOnTaillardsShops(DispatchRule rule, double published) {
        List<CatalogueEntry> entries = Catalogue.matching("ta??").entries(1);
        double meanGap = entries.stream()
                .mapToDouble(entry -> 100.0
                                * solve(Shops.builtIn(entry.name()).instance(), rule, 1)
                                        .makespan()
                                / entry.upper()
                        - 100)
                .average()
                .orElseThrow();
        assertThat(entries).hasSize(80);
        assertThat(meanGap).isCloseTo(published, within(1.0));
    }

    /** Job 0 holds machine 0 until 10. By then five jobs wait for it, each the favourite of one rule. */
    @ParameterizedTest
    @CsvSource({"FIFO, 1", "SPT, 2", "LPT, 3", "MWKR, 4", "MOR, 5"})
    void eachRulePicksItsOwnOperation(DispatchRule rule, int job) {
        Instance shop = Instance.of(
                new int[][] {{0}, {1, 0}, {2, 0}, {3, 0}, {4, 0, 4}, {5, 0, 5, 5}},
                new int[][] {{10}, {1, 5}, {2, 1}, {3, 9}, {4, 5, 50}, {5, 5, 1, 1}});
        assertThat(solve(shop, rule, 1).start(job, 1)).isEqualTo(10);
    }

    @ParameterizedTest
    @EnumSource(DispatchRule.class)
    void noMachineIsIdleWhileAnOperationWaitsThatItCanDo(DispatchRule rule) {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            NamedInstance shop = trial % 2 == 0 ? Shops.awkward(random, 7, 6) : Shops.flexible(random, 7, 6);
            Schedule schedule = solve(shop.instance(), rule, trial);
            assertThat(ScheduleChecker.fault(shop, schedule)).isEmpty();
            assertNonDelay(schedule);
        }
    }

    private static void assertNonDelay(Schedule schedule) {
        Instance shop = schedule.instance();
        boolean[][] busy = new boolean[shop.machines()][schedule.makespan()];
        for (int job = 0; job < shop.jobs(); job++) {
            for (int step = 0; step < shop.steps(job); step++) {
                int start = schedule.start(job, step);
                Arrays.fill(busy[schedule.machine(job, step)], start, start + schedule.duration(job, step), true);
            }
        }
        for (int job = 0; job < shop.jobs(); job++) {
            int ready = 0;
            for (int step = 0; step < shop.steps(job); step++) {
                for (int machine : StepOptions.machines(shop, job, step)) {
                    assertThat(Arrays.copyOfRange(busy[machine], ready, schedule.start(job, step)))
                            .doesNotContain(false);
                }
                ready = schedule.start(job, step) + schedule.duration(job, step);
            }
        }
    }

    @Test
    void anOperationGoesToTheQuickestIdleMachine() {
        Instance shop = Instance.of(new int[][][] {{{0, 1}}, {{0, 1}}}, new int[][][] {{{9, 4}}, {{8, 2}}});
        assertThat(solve(shop, DispatchRule.SPT, 1).makespan()).isEqualTo(9);
        assertThat(solve(shop, DispatchRule.LPT, 1).makespan()).isEqualTo(8);
    }

    @Test
    void theRandomRuleGivesEachOperationTheSameChance() {
        Instance shop = Instance.of(new int[][] {{0}, {0}, {0}}, new int[][] {{1}, {1}, {1}});
        int[] starts = new int[3];
        for (int seed = 0; seed < 3000; seed++) {
            starts[solve(shop, DispatchRule.RANDOM, seed).start(0, 0)]++;
        }
        assertThat(Arrays.stream(starts)).allSatisfy(count -> assertThat(count).isBetween(900, 1100));
    }
}
