package org.jssp.solver.internal.algorithm.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.function.DoubleSupplier;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;
import org.junit.jupiter.api.Test;

class MoveBudgetTest {
    private static final Instance SHOP = Shops.builtIn("ft10").instance();

    private static MoveBudget budgetOf(long iterations, Duration time) {
        return new MoveBudget(SHOP, new RecordingContext(SHOP, 1, Limits.NONE.withTime(time)), iterations, 1);
    }

    @Test
    void aDistantTimeLimitHasNoPartInThePlan() {
        MoveBudget budget = budgetOf(200, Duration.ofHours(1));
        DoubleSupplier phase = budget.beginPhase(0.5);
        assertThat(budget.shareUsed()).isZero();
        assertThat(budget.expectedMoves()).isEqualTo(200);
        budget.countMoves(50);
        assertThat(budget.shareUsed()).isEqualTo(0.25);
        assertThat(phase.getAsDouble()).isEqualTo(0.5);
    }

    @Test
    void aCountThatCannotBeReachedHasNoPartInThePlan() throws InterruptedException {
        MoveBudget budget = budgetOf(100_000_000, Duration.ofMillis(1));
        budget.countMoves(50);
        Thread.sleep(2);
        assertThat(budget.shareUsed()).isEqualTo(1);
        assertThat(budget.expectedMoves()).isEqualTo(0.001 / MoveBudget.secondsOfAMove(SHOP));
    }

    @Test
    void aCountThatIsOnlySomewhatTooLargeHasNoPartInThePlanEither() {
        assertThat(budgetOf(10_000_000_000L, Duration.ofHours(1)).expectedMoves())
                .isEqualTo(3600 / MoveBudget.secondsOfAMove(SHOP));
    }

    @Test
    void theClockTakesOverOnceTheCountLagsFarBehindIt() throws InterruptedException {
        MoveBudget budget = budgetOf(1000, Duration.ofMillis(50));
        budget.countMoves(10);
        Thread.sleep(51);
        assertThat(budget.shareUsed()).isEqualTo(1);
    }
}
