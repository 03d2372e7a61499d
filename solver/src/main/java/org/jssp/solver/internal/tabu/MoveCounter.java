package org.jssp.solver.internal.tabu;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.run.Budget;
import org.jssp.solver.internal.run.RunLimit;

/** Charges a search's tabu moves to its {@link Budget}, and reports its progress to the run. */
public final class MoveCounter {
    /** The moves of a run that has neither a count nor a time limit, on instances of up to 2,000 operations. */
    private static final long DEFAULT_MOVES = 1_000_000;

    private final RunContext context;
    private final Budget budget;

    public MoveCounter(Instance instance, RunContext context, @Nullable Long iterations) {
        this.context = context;
        Optional<Duration> time = context.timeLimit();
        RunLimit limit = iterations == null && time.isPresent()
                ? new RunLimit.Time(time.get())
                : new RunLimit.Evaluations(requireNonNullElse(iterations, defaultMoves(instance)));
        budget = new Budget(instance, List.of(limit));
    }

    /** A move costs in proportion to the operations, so large instances get fewer. */
    static long defaultMoves(Instance instance) {
        return Math.min(DEFAULT_MOVES, Math.max(1000, DEFAULT_MOVES * 2000 / instance.operations()));
    }

    public boolean isBudgetSpent() {
        return budget.isSpent() || context.shouldStop();
    }

    public double shareOfBudget() {
        return budget.shareUsed();
    }

    public double expectedMoves() {
        return budget.expectedEvaluations();
    }

    /** Charges other work as so many moves, or as all that are left. */
    public void countMoves(int count) {
        for (int i = 0; i < count && !budget.isSpent(); i++) {
            countMove();
        }
    }

    void countMove() {
        budget.countTo(budget.evaluations() + 1);
    }

    /** Reports the moves so far, and the makespan if it is the run's best. */
    void report(int makespan) {
        budget.offer(makespan);
        context.progress(budget.evaluations(), (int) budget.bestMakespan());
    }
}
