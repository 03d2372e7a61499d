package org.jssp.solver.internal.tabu;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.run.Demanding;

/**
 * The {@code tabu} algorithm: one walk from a dispatched schedule. Whenever the walk stalls, it starts again from the
 * best solution, pulled a little toward a random one.
 *
 * @param iterations the moves of the whole run
 */
public record TabuSearch(@Setting(min = 1) @Nullable Long iterations) implements Algorithm, Demanding {
    private static final int PATIENCE = 50_000;

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Budget budget = new Budget(instance, context, iterations);
        Shop shop = new Shop(instance);
        Dispatcher dispatcher = new Dispatcher(shop);
        Solution best = dispatcher.best(budget);
        RandomGenerator random = context.random();
        TabuWalk walk = new TabuWalk(shop, budget, random);
        for (int stalls = 0; !budget.isSpent(); stalls++) {
            int[] start = stalls == 0
                    ? best.order()
                    : best.orderToward(dispatcher.random(random), random.nextDouble() * random.nextDouble());
            Solution found = walk.improve(start, PATIENCE);
            if (found.makespan() <= best.makespan()) {
                best = found;
            }
        }
        return shop.schedule(best);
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
