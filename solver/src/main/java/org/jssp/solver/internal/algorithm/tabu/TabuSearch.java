package org.jssp.solver.internal.algorithm.tabu;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.algorithm.search.Dispatcher;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.MoveCountingSearch;
import org.jssp.solver.internal.model.StepOptions;

/**
 * The {@code tabu} algorithm: one long walk from a dispatched schedule.
 *
 * @param iterations the moves of the whole run
 */
public record TabuSearch(@Setting(min = 1) @Nullable Long iterations) implements Algorithm, MoveCountingSearch {

    @Override
    public Schedule solve(Instance instance, RunContext context) {

        MoveBudget budget = new MoveBudget(instance, context, iterations, 1);
        FlatInstance shop = new FlatInstance(instance);
        Dispatcher dispatcher = new Dispatcher(shop, budget);
        TabuWalk walk = new TabuWalk(shop, TabuSettings.DEFAULTS, budget, context.random());
        return walk.searchWithRestarts(dispatcher.first(context, () -> true), dispatcher)
                .schedule();
    }

    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }

    @Override
    public long heapBytes(Instance instance) {
        return 100L * instance.operations() + 28L * StepOptions.count(instance);
    }
}
