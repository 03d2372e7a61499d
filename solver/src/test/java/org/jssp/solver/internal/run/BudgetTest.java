package org.jssp.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.junit.jupiter.api.Test;

class BudgetTest {
    /** Its lower bound is 6. */
    private static final Instance SHOP = Instance.of(new int[][] {{0, 1}, {1, 0}}, new int[][] {{3, 2}, {4, 1}});

    @Test
    void theFirstLimitThatIsReachedEndsTheRun() {
        Limits limits = Limits.NONE.withEvaluations(10).withTarget(8);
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
        Budget budget = new Budget(SHOP, Limits.NONE);
        budget.offer(1, 7);
        assertThat(budget.isSpent()).isFalse();
        budget.offer(2, 6);
        assertThat(budget.isSpent()).isTrue();
    }

    @Test
    void theLimitThatIsNearestDecidesTheShareThatIsUsed() {
        Limits counted = Limits.NONE.withEvaluations(200);
        RunContext withTimeToSpare = new RecordingContext(SHOP, 1, counted.withTime(Duration.ofDays(300)));
        withTimeToSpare.progress(50, 9);
        assertThat(withTimeToSpare.budgetSpent()).isEqualTo(0.25);
        assertThat(new RecordingContext(SHOP, 1, counted.withTime(Duration.ofNanos(1))).budgetSpent())
                .isEqualTo(1);
    }
}
