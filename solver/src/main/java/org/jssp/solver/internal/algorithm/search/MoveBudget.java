package org.jssp.solver.internal.algorithm.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.Budget;
import org.jssp.solver.internal.run.Limits;

/**
 * The {@link Budget} of a search, counted in tabu moves. The search plans by the share of it that is used.
 *
 * <p>With both a count and a time, it plans for the one that comes first. It follows the clock if the count would take
 * too long at the usual pace, or once it lags behind. So a run whose time limit is a distant cap stays repeatable.
 */
public final class MoveBudget implements SearchBudget {
    /** The moves of a run that has no limit, on instances of up to 2,000 operations. */
    private static final long DEFAULT_MOVES = 1_000_000;

    /** The count may lag behind the clock by this share, as a cold start makes it do. */
    private static final double USUAL_LAG = 0.1;

    /** Work that is this short may always begin, so that a run uses its whole time. */
    private static final double HARMLESS_SECONDS = 0.05;

    private final RunContext context;
    private final Limits limits;
    private final Budget budget;
    private final int operations;

    /** The moves that the time limit allows at the usual pace. */
    private final double movesInTime;

    private volatile boolean followsClock;

    public MoveBudget(Instance instance, RunContext context, @Nullable Long iterations, int workers) {
        this.context = context;
        operations = instance.operations();
        long count = Math.min(
                requireNonNullElse(iterations, Limits.UNLIMITED),
                context.evaluationLimit().orElse(Limits.UNLIMITED));
        Limits given = context.timeLimit()
                .map(Limits.NONE::withTime)
                .orElse(Limits.NONE)
                .withEvaluations(count)
                .withStagnation(context.stagnationLimit().orElse(Limits.UNLIMITED));
        limits = given.equals(Limits.NONE) ? given.withEvaluations(defaultMoves(instance)) : given;
        budget = new Budget(instance, limits.withTarget(context.target().orElse(0)));
        movesInTime = limits.nanos() / 1e9 * workers / secondsOfAMove(instance);
        followsClock = limits.hasTime() && count > movesInTime;
    }

    /** A move costs in proportion to the operations, so large instances get fewer. */
    static long defaultMoves(Instance instance) {
        return Math.min(DEFAULT_MOVES, Math.max(1000, DEFAULT_MOVES * 2000 / instance.operations()));
    }

    /** Returns a rough time that is the same on every machine. */
    public static double secondsOfAMove(Instance instance) {
        return 1.2e-6 + 5e-9 * instance.operations();
    }

    @Override
    public boolean isSpent() {
        return budget.isSpent() || context.shouldStop();
    }

    public int lowerBound() {
        return budget.lowerBound();
    }

    /** Takes a makespan that no schedule can beat, and ends the run there. The run reports it if it is any news. */
    public void prove(int bound) {
        if (budget.raiseLowerBound(bound)) {
            context.reportLowerBound(bound);
        }
    }

    @Override
    public boolean hasTimeFor(UninterruptibleWork work) {
        double seconds = work.secondsPerOperation * operations;
        return seconds < HARMLESS_SECONDS || limits.nanos() - budget.elapsedNanos() > seconds * 1e9;
    }

    /** Returns the share of the time that is used, or 0 while the count is expected to end the run. */
    private double plannedShareOfTime() {
        double share = budget.shareOfTime();

        if (!followsClock && share > budget.shareOfCount() + USUAL_LAG) {
            followsClock = true;
        }
        return followsClock ? share : 0;
    }

    /** With stagnation as its only limit, a search cannot know how long it has. */
    private boolean isOpenEnded() {
        return limits.evaluations() == Limits.UNLIMITED && !limits.hasTime();
    }

    public double shareUsed() {
        return isOpenEnded()
                ? (double) budget.evaluationsSinceGain() / limits.stagnation()
                : Math.max(budget.shareOfCount(), plannedShareOfTime());
    }

    /** Returns roughly how many moves the whole run will make: its count, or what its time allows if that is fewer. */
    public double expectedMoves() {
        if (isOpenEnded()) {
            return (double) budget.evaluations() + limits.stagnation();
        }
        return Math.min((double) limits.evaluations(), movesInTime);
    }

    @Override
    public void countMoves(int count) {
        budget.count(count);
    }

    @Override
    public DoubleSupplier beginPhase(double share) {
        return beginPhase(share, 1, budget::evaluations);
    }

    /**
     * Begins a phase. It may gain only at its end, so it must also fit well within a limit on stagnation.
     *
     * @param sideBySide how many such phases run at once, and so share the time
     * @param moves the count to which the phase adds its moves
     */
    private DoubleSupplier beginPhase(double share, int sideBySide, LongSupplier moves) {
        if (share <= 0) {
            return () -> 1;
        }
        double mostMoves = Math.min(share * limits.evaluations(), Math.min(share, 0.5) * limits.stagnation());
        long firstMove = moves.getAsLong();
        double firstTime = budget.shareOfTime();
        return () -> {
            double byCount = (moves.getAsLong() - firstMove) / mostMoves;
            // Only the run's own thread knows its count, and so may find that it lags.
            double now = sideBySide == 1 || followsClock ? plannedShareOfTime() : 0;
            double byTime = (now - firstTime) / (share * sideBySide);
            return Math.min(1, Math.max(byCount, byTime));
        };
    }

    @Override
    public void report(int makespan, Supplier<Schedule> schedule) {
        if (budget.offer(budget.evaluations(), makespan)) {
            context.progress(budget.evaluations(), makespan, schedule);
        } else {
            reportMoves();
        }
    }

    private void reportMoves() {
        context.progress(budget.evaluations(), (int) budget.bestMakespan());
    }

    /** Returns a budget for the tasks of another thread, in a run with so many threads in all. */
    public TaskBudget forTasks(int workers) {
        return new TaskBudget(workers);
    }

    /**
     * The budget of one task on another thread. Only {@link #merge} touches the run's budget, so what a task finds does
     * not depend on how far the others have come.
     */
    public final class TaskBudget implements SearchBudget {
        private final int workers;
        private volatile boolean isAbandoned;
        private int moves;
        private int movesAtBest;
        private int bestMakespan;
        private @Nullable Supplier<Schedule> best;
        private long mostMoves;

        private TaskBudget(int workers) {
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

        /** Charges the task to the run. Returns false if the run had ended before the task found its result. */
        public boolean merge() {
            if (budget.isGoodEnough(budget.bestMakespan())) {
                return false;
            }
            int movesBeforeBest = Math.max(0, movesAtBest - 1);
            budget.count(movesBeforeBest);
            boolean isInTime = !budget.isSpent();
            if (isInTime) {
                budget.count(movesAtBest - movesBeforeBest);
                MoveBudget.this.report(bestMakespan, requireNonNull(best));
                budget.count(moves - movesAtBest);
            }
            reportMoves();
            return isInTime;
        }

        public void abandon() {
            isAbandoned = true;
        }

        @Override
        public boolean isSpent() {
            return moves >= mostMoves || budget.isGoodEnough(bestMakespan) || isAbandoned || context.shouldStop();
        }

        @Override
        public boolean hasTimeFor(UninterruptibleWork work) {
            return MoveBudget.this.hasTimeFor(work);
        }

        @Override
        public void countMoves(int count) {
            moves += count;
        }

        @Override
        public void report(int makespan, Supplier<Schedule> schedule) {
            if (makespan < bestMakespan) {
                bestMakespan = makespan;
                best = schedule;
                movesAtBest = moves;
            }
        }

        @Override
        public DoubleSupplier beginPhase(double share) {
            return MoveBudget.this.beginPhase(share, workers, () -> moves);
        }
    }
}
