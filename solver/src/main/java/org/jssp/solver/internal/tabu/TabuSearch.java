package org.jssp.solver.internal.tabu;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.run.Demanding;

/**
 * The {@code tabu} algorithm: one long walk from a dispatched schedule.
 *
 * @param iterations the moves of the whole run
 */
public record TabuSearch(@Setting(min = 1) @Nullable Long iterations) implements Algorithm, Demanding {

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Budget budget = new Budget(instance, context, iterations);
        Shop shop = new Shop(instance);
        Dispatcher dispatcher = new Dispatcher(shop);
        return shop.schedule(new TabuWalk(shop, budget, context.random()).persist(dispatcher.best(budget), dispatcher));
    }

    @Override
    public double seconds(Instance instance) {
        return Budget.seconds(instance, iterations);
    }

    @Override
    public Map<String, Long> impliedSettings(Instance instance) {
        return Map.of("iterations", Budget.defaultMoves(instance));
    }

    @Override
    public long heapBytes(Instance instance) {
        return 120L * instance.operations();
    }
}
