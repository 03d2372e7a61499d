package org.jssp.solver.internal.tabu;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.run.Budget;
import org.jssp.solver.internal.run.RecordingContext;
import org.jssp.solver.internal.run.RunLimit;

/** Charges a search's tabu moves to its {@link Budget}, and reports its progress to the run. */
public final class MoveCounter {
    /** The moves of a run that has neither a count nor a time limit, on instances of up to 2,000 operations. */
    private static final long DEFAULT_MOVES = 1_000_000;

    private final RunContext context;
    private final Budget budget;

    /** Absent unless stagnation is the only limit, so that the search cannot know how long it has. */
    private final RunLimit.@Nullable Stagnation loneStagnation;

    public MoveCounter(Instance instance, RunContext context, @Nullable Long iterations) {
        this.context = context;
        List<RunLimit> limits = new ArrayList<>();
        if (iterations != null) {
            limits.add(new RunLimit.Evaluations(
                    Math.min(iterations, context.evaluationLimit().orElse(iterations))));
        } else {
            context.evaluationLimit().ifPresent(count -> limits.add(new RunLimit.Evaluations(count)));
            context.timeLimit().ifPresent(time -> limits.add(new RunLimit.Time(time)));
        }

        Optional<RunLimit.Stagnation> stagnation =
                context instanceof RecordingContext own ? own.stagnationLimit() : Optional.empty();
        loneStagnation = limits.isEmpty() ? stagnation.orElse(null) : null;
        stagnation.ifPresent(limits::add);
        budget = new Budget(
                instance, limits.isEmpty() ? List.of(new RunLimit.Evaluations(defaultMoves(instance))) : limits);
    }

    /** A move costs in proportion to the operations, so large instances get fewer. */
    static long defaultMoves(Instance instance) {
        return Math.min(DEFAULT_MOVES, Math.max(1000, DEFAULT_MOVES * 2000 / instance.operations()));
    }

    public boolean isBudgetSpent() {
        return budget.isSpent() || context.shouldStop();
    }

    public double shareOfBudget() {
        return loneStagnation == null
                ? budget.shareUsed()
                : (double) budget.evaluationsSinceGain() / loneStagnation.count();
    }

    public double expectedMoves() {
        return loneStagnation == null
                ? budget.expectedEvaluations()
                : (double) budget.evaluations() + loneStagnation.count();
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
