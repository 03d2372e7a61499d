package org.jssp.solver.internal.algorithm.tabu;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.run.RunRandom;
import org.junit.jupiter.api.Test;

class ReassignmentsTest {
    @Test
    void oneExchangeBalancesTwoBusyMachines() {
        int[][] either = {{0, 1}};
        Instance instance = Instance.of(new int[][][] {either, either, either, either}, new int[][][] {
            {{6, 6}}, {{5, 5}}, {{4, 4}}, {{5, 5}}
        });
        FlatInstance shop = new FlatInstance(instance);
        int[] options = shop.firstOption.clone();
        IntStream.of(shop.operations).skip(2).forEach(op -> options[op]++);
        OperationSequence elevenAndNine = new OperationSequence(shop.operations, options, 0);
        TabuWalk walk = new TabuWalk(
                shop,
                TabuSettings.DEFAULTS,
                new MoveBudget(instance, Shops.context(instance, 1), 1L, 1),
                new RunRandom(1));
        assertThat(walk.improve(elevenAndNine, 0).makespan()).isEqualTo(11);
        assertThat(walk.improve(elevenAndNine, 1).makespan()).isEqualTo(10);
    }
}
