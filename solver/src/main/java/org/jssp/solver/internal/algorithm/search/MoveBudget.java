package org.jssp.solver.internal.algorithm.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.run.Budget;
import org.jssp.solver.internal.run.RecordingContext;
import org.jssp.solver.internal.run.RunLimit;

/** Charges a search's tabu moves to its {@link Budget}, and reports its progress to the run. */
public final class MoveBudget implements SearchBudget {
    /** The moves of a run that has neither a count nor a time limit, on instances of up to 2,000 operations. */
    private static final long DEFAULT_MOVES = 1_000_000;

    private static final double HARMLESS_SECONDS = 0.05;

    private final RunContext context;
    private final Budget budget;
    private final int operations;

    /** The lower bound or the target, at which the run ends. */
    private final int goodEnough;

    /** Absent unless stagnation is the only limit, so that the search cannot know how long it has. */
    private final RunLimit.@Nullable Stagnation loneStagnation;

    public MoveBudget(Instance instance, RunContext context, @Nullable Long iterations) {
        this.context = context;
        operations = instance.operations();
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
        goodEnough = Math.max(budget.lowerBound(), context.target().orElse(0));
    }

    /** A move costs in proportion to the operations, so large instances get fewer. */
    static long defaultMoves(Instance instance) {
        return Math.min(DEFAULT_MOVES, Math.max(1000, DEFAULT_MOVES * 2000 / instance.operations()));
    }

    @Override
    public boolean isBudgetSpent() {
        return budget.isSpent() || context.shouldStop();
    }

    public int lowerBound() {
        return budget.lowerBound();
    }

    /** Work that is done in the blink of an eye may always begin, so that a run uses its whole time. */
    @Override
    public boolean hasTimeFor(UninterruptibleWork chore) {
        double seconds = chore.secondsPerOperation * operations;
        return seconds < HARMLESS_SECONDS
                || context.timeLimit()
                        .map(limit -> limit.toNanos() - budget.elapsedNanos() > seconds * 1e9)
                        .orElse(true);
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

    @Override
    public void countMoves(int count) {
        budget.count(count);
    }

    @Override
    public DoubleSupplier beginStage(double share) {
        return budget.beginStage(share, 1, budget::evaluations);
    }

    @Override
    public void report(int makespan) {
        budget.offer(makespan);
        reportMoves();
    }

    private void reportMoves() {
        context.progress(budget.evaluations(), (int) budget.bestMakespan());
    }

    /** Returns an account for searches that run beside others, on so many threads in all. */
    public Branch branch(int workers) {
        return new Branch(workers);
    }

    /**
     * The account of one task on another thread. Only {@link #merge} touches the run's budget, so what a task finds does not depend on
     * how far the others have come.
     */
    public final class Branch implements SearchBudget {
        private final int workers;
        private volatile boolean isAbandoned;
        private int moves;
        private int movesAtBest;
        private int bestMakespan;
        private long mostMoves;

        private Branch(int workers) {
            this.workers = workers;
        }

        /** Begins a task. The run's own thread calls it. */
        public void open() {
            isAbandoned = false;
            moves = 0;
            movesAtBest = 0;
            bestMakespan = Integer.MAX_VALUE;
            mostMoves = Math.min(Integer.MAX_VALUE / 2, budget.evaluationsLeft());
        }

        /** Books the task to the run. Returns false if the run had ended before the task found its result. */
        public boolean merge() {
            if (budget.bestMakespan() <= goodEnough) {
                return false;
            }
            MoveBudget run = MoveBudget.this;
            int movesBeforeBest = Math.max(0, movesAtBest - 1);
            run.countMoves(movesBeforeBest);
            boolean isInTime = !budget.isSpent();
            if (isInTime) {
                run.countMoves(movesAtBest - movesBeforeBest);
                run.report(bestMakespan);
                run.countMoves(moves - movesAtBest);
            }
            run.reportMoves();
            return isInTime;
        }

        public void abandon() {
            isAbandoned = true;
        }

        @Override
        public boolean isBudgetSpent() {
            return moves >= mostMoves || bestMakespan <= goodEnough || isAbandoned || context.shouldStop();
        }

        @Override
        public boolean hasTimeFor(UninterruptibleWork chore) {
            return MoveBudget.this.hasTimeFor(chore);
        }

        @Override
        public void countMoves(int count) {
            moves += count;
        }

        @Override
        public void report(int makespan) {
            if (makespan < bestMakespan) {
                bestMakespan = makespan;
                movesAtBest = moves;
            }
        }

        @Override
        public DoubleSupplier beginStage(double share) {
            return budget.beginStage(share, workers, () -> moves);
        }
    }
}
