package org.jssp.solver.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.TextCases;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.run.Curve;
import org.jssp.solver.internal.run.RecordingContext;
import org.jssp.solver.internal.run.Seeds;
import org.junit.jupiter.api.Test;

class ModelTest {
    private static final NamedInstance SHOP =
            NamedInstance.numbered("shop", new int[][] {{5, 7}, {7, 5, 5}}, new int[][] {{3, 2}, {4, 0, 1}});

    private static Optional<String> fault(int[]... starts) {
        return ScheduleChecker.fault(SHOP, Schedule.of(SHOP.instance(), starts));
    }

    @Test
    void operationsMayTouchAndAStepOfZeroDurationMayLieInsideAnother() {
        assertThat(fault(new int[] {0, 4}, new int[] {0, 4, 4})).isEmpty();
        assertThat(fault(new int[] {2, 5}, new int[] {0, 4, 5})).isEmpty();
        assertThat(fault(new int[] {5, 8}, new int[] {0, 4, 4})).isEmpty();
    }

    @Test
    void namesTheTwoOperationsThatClash() {
        assertThat(fault(new int[] {0, 3}, new int[] {0, 4, 4}))
                .contains("job 2 step 1 (0 to 4) and job 1 step 2 (3 to 5) overlap on machine 7");
        assertThat(fault(new int[] {2, 5}, new int[] {0, 4, 4}))
                .contains("job 1 step 1 (2 to 5) and job 2 step 3 (4 to 5) overlap on machine 5");
    }

    @Test
    void refusesStepsOutOfOrderAndBeforeTimeZero() {
        assertThat(fault(new int[] {0, 4}, new int[] {0, 3, 4}))
                .contains("job 2 step 2 (3 to 3) starts before job 2 step 1 (0 to 4) ends");
        assertThat(fault(new int[] {-1, 4}, new int[] {0, 4, 4}))
                .contains("job 1 step 1 (-1 to 2) starts before time 0");
    }

    @Test
    void refusesTheScheduleOfAnotherInstance() {
        Instance easier = Instance.of(new int[][] {{0, 1}, {1, 0, 0}}, new int[][] {{1, 1}, {1, 0, 1}});
        assertThat(ScheduleChecker.fault(SHOP, Schedule.of(easier, new int[][] {{0, 4}, {0, 4, 4}})))
                .contains("the schedule was made for another instance");
    }

    @Test
    void theLowerBoundAddsTheWorkAroundAMachine() {
        assertThat(LowerBound.of(Instance.of(new int[][] {{0, 1, 2}, {0, 1, 2}}, new int[][] {{1, 9, 3}, {2, 9, 2}})))
                .isEqualTo(21);
    }

    @Test
    void digestsAndSeedsNeverChange() {
        String digest = Digests.of(Shops.builtIn("ft10").instance());
        assertThat(digest).isEqualTo("f558b2495f27f315a5c4101b9843bb99f068f5a5702af32f0bb2d26869c5fd03");
        assertThat(Seeds.of(1, digest, 1)).isEqualTo(3702071628026724822L);
    }

    @Test
    void aCurveStaysSmallAndKeepsItsEnds() {
        RecordingContext context = Shops.context(SHOP.instance(), 1);
        IntStream.range(0, 100_000).forEach(i -> context.record("x", i));
        Curve curve = context.series().get("x");
        assertThat(curve.points())
                .hasSizeBetween(60, 128)
                .startsWith(new Curve.Point(0, 0))
                .endsWith(new Curve.Point(99_999, 99_999));
    }

    @Test
    void aScheduleMayEndAtTheLastWholeNumberAndNoLater() {
        Instance shop = Instance.of(new int[][] {{0}}, new int[][] {{2}});
        assertThat(Schedule.of(shop, new int[][] {{Integer.MAX_VALUE - 2}}).makespan())
                .isEqualTo(Integer.MAX_VALUE);
        assertThatThrownBy(() -> Schedule.of(shop, new int[][] {{Integer.MAX_VALUE - 1}}))
                .isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void aScheduleOfAFlexibleShopKnowsItsMachinesAndTheirDurations() {
        Instance shop = InstanceFiles.read(
                        TextCases.file("job,step,machine,duration\nA,1,M1,5\nA,1,M2,7\nA,2,M1,3"),
                        "shop",
                        ReadOptions.NONE)
                .get(0)
                .instance();
        Schedule schedule = Schedule.of(shop, new int[][] {{0, 7}}, new int[][] {{1, 0}});
        assertThat(schedule.machines()).isDeepEqualTo(new int[][] {{1, 0}});
        assertThat(schedule.duration(0, 0)).isEqualTo(7);
        assertThat(schedule).hasToString("makespan 10 for " + shop);
    }
}
