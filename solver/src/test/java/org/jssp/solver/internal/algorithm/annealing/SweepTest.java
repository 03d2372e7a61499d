package org.jssp.solver.internal.algorithm.annealing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.settings.SettingsBinder;
import org.junit.jupiter.api.Test;

class SweepTest {
    private static Schedule scheduleOf(WindowedSchedule whole) {
        FlatInstance shop = whole.shop;
        int[] ends = new int[shop.slots()];
        shop.earliestEnds(whole.order, whole.option, ends);
        return shop.schedule(ends, whole.option);
    }

    private static void annealInRandomWindows(WindowedSchedule whole, Sweep sweep, double level, Random random) {
        int size = whole.shop.size();
        whole.cut(IntStream.concat(IntStream.of(0, size), random.ints(random.nextInt(4), 0, size + 1))
                .distinct()
                .sorted()
                .toArray());
        whole.temperature.setLevel(level);
        whole.measureHeads();
        whole.measureTails();
        int middle = random.nextInt(whole.windows() + 1);
        sweep.anneal(middle, whole.windows(), random.nextInt(1, 5), random.nextInt(), () -> false);
        sweep.anneal(0, middle, random.nextInt(1, 5), random.nextInt(), () -> false);
    }

    private static WindowedSchedule jobByJob(Instance shop) {
        WindowedSchedule whole =
                new WindowedSchedule(new FlatInstance(shop), SettingsBinder.defaults(AnnealingSettings.class));
        whole.load(new OperationSequence(whole.shop.operations, whole.shop.firstOption, 0));
        return whole;
    }

    @Test
    void anyWindowsAtAnyHeatLeaveAFeasibleSchedule() {
        Random random = new Random(1);
        int shortened = 0;
        for (int trial = 0; trial < 600; trial++) {
            NamedInstance shop = trial % 2 == 0 ? Shops.awkward(random, 12, 9) : Shops.flexible(random, 12, 9);
            WindowedSchedule whole = jobByJob(shop.instance());
            Sweep sweep = new Sweep(whole);
            int first = whole.makespan();
            for (double level : new double[] {5, 1, 0.5, 0, 0}) {
                annealInRandomWindows(whole, sweep, level, random);
                Schedule schedule = scheduleOf(whole);
                assertThat(ScheduleChecker.fault(shop, schedule)).isEmpty();
            }
            shortened += whole.makespan() < first ? 1 : 0;
        }
        assertThat(shortened).isGreaterThan(350);
    }

    @Test
    void theSoftMaximumIsTheLongerAndUpToTheSoftnessMore() {
        short[] table = SoftMaximum.newTable();
        SoftMaximum.fill(table, 200);

        for (int other = 7000; other < 13_000; other += 7) {
            double exact = 200 * Math.log(Math.pow(2, 50) + Math.pow(2, other / 200.0)) / Math.log(2);
            assertThat((double) SoftMaximum.softMax(10_000, other, table)).isBetween(exact - 4, exact + 4);
        }
    }

    @Test
    void durationsOfVeryDifferentSizesLeaveAFeasibleSchedule() {
        Random random = new Random(2);
        int[][][] machines = new int[8][6][];
        int[][][] durations = new int[8][6][];
        for (int job = 0; job < machines.length; job++) {
            Arrays.setAll(
                    machines[job], step -> random.ints(0, 4).distinct().limit(2).toArray());
            Arrays.setAll(durations[job], step -> new int[] {random.nextInt(1, 4), 40_000_000});
        }
        NamedInstance shop = NamedInstance.numbered("extreme", machines, durations);
        WindowedSchedule whole = jobByJob(shop.instance());
        whole.load(new OperationSequence(
                whole.shop.operations,
                IntStream.range(0, whole.shop.slots())
                        .map(slot -> whole.shop.firstOption[slot + 1] - 1)
                        .toArray(),
                0));
        Sweep sweep = new Sweep(whole);
        for (int round = 0; round < 50; round++) {
            annealInRandomWindows(whole, sweep, 1, random);
            assertThat(ScheduleChecker.fault(shop, scheduleOf(whole))).isEmpty();
        }
    }
}
