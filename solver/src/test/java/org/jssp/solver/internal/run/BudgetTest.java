package org.jssp.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.junit.jupiter.api.Test;

class BudgetTest {
    /** Its lower bound is 6. */
    private static final Instance SHOP = Instance.of(new int[][] {{0, 1}, {1, 0}}, new int[][] {{3, 2}, {4, 1}});

    @Test
    void theFirstLimitThatIsReachedEndsTheRun() {
        List<RunLimit> limits = List.of(new RunLimit.Evaluations(10), new RunLimit.TargetMakespan(8));
        RecordingContext byCount = new RecordingContext(SHOP, 1, limits);
        byCount.progress(9, 9);
        assertThat(byCount.shouldStop()).isFalse();
        byCount.progress(10, 9);
        assertThat(byCount.shouldStop()).isTrue();
        RecordingContext byTarget = new RecordingContext(SHOP, 1, limits);
        byTarget.progress(1, 8);
        assertThat(byTarget.shouldStop()).isTrue();
    }

    @Test
    void theLowerBoundEndsARunWithNoLimit() {
        Budget budget = new Budget(SHOP, List.of());
        budget.offer(7);
        assertThat(budget.isSpent()).isFalse();
        budget.offer(6);
        assertThat(budget.isSpent()).isTrue();
    }

    @Test
    void theLimitThatIsNearestDecidesTheShareThatIsUsed() {
        Instance shop = Shops.builtIn("ft10").instance();
        Budget withTimeToSpare =
                new Budget(shop, List.of(new RunLimit.Evaluations(200), new RunLimit.Time(Duration.ofDays(300))));
        withTimeToSpare.countTo(50);
        assertThat(withTimeToSpare.shareUsed()).isEqualTo(0.25);
        assertThat(withTimeToSpare.expectedEvaluations()).isEqualTo(200);
        assertThat(new Budget(shop, List.of(new RunLimit.Evaluations(200), new RunLimit.Time(Duration.ofNanos(1))))
                        .shareUsed())
                .isEqualTo(1);
    }

    @Test
    void aSearchsOwnCountDecidesItsShareWhateverTheClockSays() {
        Instance shop = Shops.builtIn("ft10").instance();
        MoveBudget moves = new MoveBudget(
                shop, new RecordingContext(shop, 1, List.of(new RunLimit.Time(Duration.ofNanos(1)))), 200L);
        moves.countMoves(50);
        assertThat(moves.shareOfBudget()).isEqualTo(0.25);
    }
}
