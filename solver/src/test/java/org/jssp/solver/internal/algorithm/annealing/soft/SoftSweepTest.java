package org.jssp.solver.internal.algorithm.annealing.soft;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.settings.SettingsBinder;
import org.junit.jupiter.api.Test;

class SoftSweepTest {
    private static final double SOFTNESS = 4;

    private static SoftSweep sweepOver(SweptGraph graph, Random random, double temperature) {
        graph.load(new OperationSequence(graph.shop.operations, graph.shop.firstOption, 0));
        SoftSweep sweep = new SoftSweep(graph, SettingsBinder.defaults(SoftSettings.class), random);
        sweep.soften(SOFTNESS, 0);
        sweep.setTemperature(temperature);
        return sweep;
    }

    private static int[] endsOf(OperationSequence sequence, FlatInstance shop) {
        int[] ends = new int[shop.slots()];
        shop.earliestEnds(sequence.order(), sequence.options(), ends);
        return ends;
    }

    /** Sums over the paths from any job's beginning to any job's end. */
    private static double sumOfPaths(OperationSequence sequence, FlatInstance shop) {
        double[] heads = new double[shop.slots()];
        double[] onMachine = new double[shop.machineSize.length];
        double sum = 0;
        for (int op : sequence.order()) {
            int option = sequence.options()[op];
            int machine = shop.optionMachine[option];
            heads[op] = ((shop.isOperation(op - 1) ? heads[op - 1] : 1) + onMachine[machine])
                    * Math.exp(shop.optionDuration[option] / SOFTNESS);
            onMachine[machine] = heads[op];
            sum += shop.isOperation(op + 1) ? 0 : heads[op];
        }
        return sum;
    }

    @Test
    void eachSweepLeavesAFeasibleScheduleAndKnowsItsMakespan() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            NamedInstance shop = trial % 3 == 0 ? Shops.awkward(random, 7, 6) : Shops.flexible(random, 7, 6);
            SweptGraph graph = new SweptGraph(new FlatInstance(shop.instance()));
            SoftSweep sweep = sweepOver(graph, random, 5);
            for (int i = 0; i < 7; i++) {
                sweep.run();
                OperationSequence sequence = graph.sequence(0);
                Schedule schedule = graph.shop.schedule(endsOf(sequence, graph.shop), sequence.options());
                assertThat(ScheduleChecker.fault(shop, schedule)).isEmpty();
                assertThat(schedule.makespan()).isEqualTo(graph.makespan());
            }
        }
    }

    @Test
    void withoutHeatNoSweepRaisesTheSumOfAllPaths() {
        Random random = new Random(2);
        int gains = 0;
        for (int trial = 0; trial < 300; trial++) {
            SweptGraph graph =
                    new SweptGraph(new FlatInstance(Shops.flexible(random, 7, 6).instance()));
            SoftSweep sweep = sweepOver(graph, random, 0);
            for (int i = 0; i < 7; i++) {
                double before = sumOfPaths(graph.sequence(0), graph.shop);
                sweep.run();
                double after = sumOfPaths(graph.sequence(0), graph.shop);
                assertThat(after).isLessThanOrEqualTo(before * (1 + 1e-9));
                gains += after < before * 0.99 ? 1 : 0;
            }
        }
        assertThat(gains).isGreaterThan(500);
    }
}
