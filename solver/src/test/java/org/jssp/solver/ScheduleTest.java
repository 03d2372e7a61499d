package org.jssp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.jssp.solver.internal.model.Operation;
import org.junit.jupiter.api.Test;

class ScheduleTest {
    private static final Instance SHOP = Instance.builder()
            .job("A")
            .step("Saw", 3)
            .step("Mill", 2)
            .job("B")
            .step("Mill", 4)
            .step("Saw", 1)
            .job("C")
            .step("Saw", 2)
            .build();

    @Test
    void everyViolationIsListed() {
        assertThat(Schedule.of(SHOP, new int[][] {{0, 2}, {-1, 1}, {1}}).violations())
                .containsExactly(
                        "job A step 2 (2 to 4) starts before job A step 1 (0 to 3) ends",
                        "job B step 1 (-1 to 3) starts before time 0",
                        "job B step 2 (1 to 2) starts before job B step 1 (-1 to 3) ends",
                        "job A step 1 (0 to 3) and job B step 2 (1 to 2) overlap on machine Saw",
                        "job A step 1 (0 to 3) and job C step 1 (1 to 3) overlap on machine Saw",
                        "job B step 2 (1 to 2) and job C step 1 (1 to 3) overlap on machine Saw",
                        "job B step 1 (-1 to 3) and job A step 2 (2 to 4) overlap on machine Mill");
    }

    @Test
    void aFloodOfViolationsIsCutAndSaysSo() {
        List<String> all =
                Schedule.of(Instances.named("ta71"), new int[100][20]).violations();
        assertThat(all).hasSize(10_001).last().asString().contains("further faults");
    }

    @Test
    void ordersAndSequencesStartEachStepEarly() {
        int[][] expected = {{0, 4}, {0, 5}, {3}};
        assertThat(Schedule.ofMachineOrders(SHOP, new int[][] {{0, 2, 1}, {1, 0}})
                        .starts())
                .isDeepEqualTo(expected);
        assertThat(Schedule.ofJobSequence(SHOP, new int[] {0, 1, 2, 0, 1}).starts())
                .isDeepEqualTo(expected);
    }

    @Test
    void theOrdersOfAnyScheduleGiveOneThatIsNoLonger() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Instance shop = (trial % 2 == 0 ? Shops.awkward(random, 6, 5) : Shops.flexible(random, 6, 5)).instance();
            Schedule given = Solver.of("dispatch").solve(shop);
            boolean listsEmptySteps = random.nextBoolean();
            List<Operation> byStart = Operation.allOf(shop).stream()
                    .sorted(Comparator.comparingInt(each -> given.start(each.job(), each.step())))
                    .toList();
            int[][] orders = new int[shop.machines()][];
            Arrays.setAll(
                    orders,
                    machine -> byStart.stream()
                            .filter(each -> given.machine(each.job(), each.step()) == machine)
                            .filter(each -> listsEmptySteps || given.duration(each.job(), each.step()) > 0)
                            .mapToInt(Operation::job)
                            .toArray());
            Schedule rebuilt = Schedule.ofMachineOrders(shop, orders, given.machines());
            assertThat(rebuilt.violations()).isEmpty();
            assertThat(rebuilt.makespan()).isLessThanOrEqualTo(given.makespan());
            int[] jobs = byStart.stream().mapToInt(Operation::job).toArray();
            assertThat(Schedule.ofJobSequence(shop, jobs, given.machines()).starts())
                    .isDeepEqualTo(rebuilt.starts());
        }
    }

    @Test
    void listsThatDoNotFitAreExplained() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.ofMachineOrders(SHOP, new int[][] {{1, 0, 2}, {0, 1}}))
                .withMessageContainingAll("cycle", "job A step 1 waits on machine Saw for job B step 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.ofMachineOrders(SHOP, new int[][] {{0, 1}, {1, 0}}))
                .withMessageContainingAll("orders[0]", "count of 0 for the number 2, but needs 1");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.ofJobSequence(SHOP, new int[] {1, 2, 3, 1, 2}))
                .withMessageEndingWith("Count the jobs from 0 to 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.ofJobSequence(SHOP, new int[] {0, 0, 0, 1, 2}))
                .withMessageContainingAll("the sequence", "count of 3 for the number 0, but needs 2");
    }

    @Test
    void aFlexibleShopNeedsItsMachines() {
        Instance flexible =
                Instance.builder().job("A").step("Saw", 3).or("Mill", 2).build();
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Schedule.ofJobSequence(flexible, new int[] {0}))
                .withMessageContaining("third argument");
    }
}
