package org.jssp.solver.internal.algorithm.memetic;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.exact.BranchAndBound;
import org.jssp.solver.internal.algorithm.exact.OneMachineBound;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.MoveCountingSearch;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.tabu.TabuSearch;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.run.Limits;
import org.jssp.solver.internal.run.RecordingContext;

/**
 * The {@code memetic} algorithm: a population of solutions, whose children tabu search improves. The population's size
 * and the length of the walks follow from the budget. When that is too small for the shop, the run anneals one
 * solution. Tiny shops, and those with no slack, have methods of their own: see {@link MemeticRun}.
 *
 * @param iterations the tabu moves of the whole run, or their worth in other work
 * @param workers the threads that share the run
 */
public record MemeticSearch(
        @Setting(min = 1) @Nullable Long iterations,

        @Setting(byDefault = "1", min = 1, max = MemeticSearch.MOST_WORKERS)
        int workers)
        implements Algorithm, MoveCountingSearch {
    static final int MOST_WORKERS = 256;

    /** With more operations, a population would need a run of days. */
    private static final int LARGEST_SHOP_OF_A_POPULATION = 20_000;

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        return solve(instance, context, MemeticSettings.of(instance));
    }

    public Schedule solve(Instance instance, RunContext context, MemeticSettings settings) {
        FlatInstance shop = new FlatInstance(instance);
        MoveBudget budget = new MoveBudget(instance, context, iterations, workers);
        try (SearchThreads threads = new SearchThreads(workers)) {
            return new MemeticRun(shop, settings, budget, context.random(), threads)
                    .run(context)
                    .schedule();
        }
    }

    /** Returns the highest lower bound that it proves in a short search. For a tiny shop that is mostly the optimum. */
    public static int lowerBound(Instance instance) {
        if (instance.operations() > BranchAndBound.MOST_OPERATIONS) {
            return OneMachineBound.of(new FlatInstance(instance));
        }
        RecordingContext context = new RecordingContext(instance, 1, Limits.NONE);
        new MemeticSearch(null, 1).solve(instance, context);
        return context.provenBound().orElseGet(() -> LowerBound.of(instance));
    }

    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }

    @Override
    public long heapBytes(Instance instance) {
        boolean isLarge = instance.operations() > LARGEST_SHOP_OF_A_POPULATION;
        long ofOneTask =
                new TabuSearch(iterations).heapBytes(instance) + Annealer.heapBytes(instance, isLarge ? workers : 1);
        if (isLarge) {
            return ofOneTask;
        }
        long ofAMember = (instance.isFlexible() ? 12L : 8L) * instance.operations();
        return (1 + OrderedTasks.workspacesFor(workers)) * ofOneTask
                + MemeticSettings.of(instance).population().mostMembers() * ofAMember;
    }

    /**
     * Returns how many of the given threads should share a run, for the shortest schedule in a given time. On a small
     * shop, the best of separate runs does as well.
     */
    public static int bestWorkers(Instance instance, int threads) {
        int most = Math.min(MOST_WORKERS, Annealer.mostWorkers(instance));
        int runs = (threads + most - 1) / most;
        return threads / runs;
    }

    @Override
    public int threads() {
        return workers;
    }
}
