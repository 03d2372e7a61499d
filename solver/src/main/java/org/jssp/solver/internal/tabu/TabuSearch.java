package org.jssp.solver.internal.tabu;

import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;

/**
 * The {@code tabu} algorithm: one long walk from a dispatched schedule.
 *
 * @param iterations the moves of the whole run
 */
public record TabuSearch(@Setting(min = 1) @Nullable Long iterations) implements Algorithm, MoveLimited {

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Budget budget = new Budget(instance, context, iterations);
        Shop shop = new Shop(instance);
        Dispatcher dispatcher = new Dispatcher(shop);
        return shop.schedule(new TabuWalk(shop, budget, context.random()).persist(dispatcher.best(budget), dispatcher));
    }

    @Override
    public long heapBytes(Instance instance) {
        return 120L * instance.operations();
    }
}
