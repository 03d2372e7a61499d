package org.jssp.solver.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Shops;
import org.junit.jupiter.api.Test;

class BudgetGuardTest {
    private static final Instance SHOP = Shops.builtIn("ft10").instance();

    @Test
    void theContextTellsOfItsBudget() {
        RunContext context = new RecordingContext(SHOP, 1, Limits.NONE.withEvaluations(200));
        context.progress(50, 2000);
        assertThat(context.evaluationLimit()).hasValue(200);
        assertThat(context.budgetSpent()).isEqualTo(0.25);
        assertThat(context.shouldStop()).isFalse();
        context.progress(210, 2000);
        assertThat(context.budgetSpent()).isEqualTo(1);
        assertThat(context.shouldStop()).isTrue();
    }

    @Test
    void aGainStartsTheCountOfStagnationAgain() {
        RunContext context = new RecordingContext(SHOP, 1, Limits.NONE.withStagnation(10));
        context.progress(1, 2000);
        context.progress(11, 1999);
        context.progress(20, 1999);
        assertThat(context.shouldStop()).isFalse();
        context.progress(21, 1999);
        assertThat(context.shouldStop()).isTrue();
    }

    @Test
    void aLoopThatNeverReportsIsEnded() {
        RecordingContext context = new RecordingContext(SHOP, 1, Limits.NONE.withEvaluations(200));
        context.guardBudget(Duration.ZERO);
        assertThatThrownBy(() -> IntStream.range(0, 1_000_000).forEach(poll -> context.shouldStop()))
                .hasMessageContaining("reported no evaluations");
    }
}
