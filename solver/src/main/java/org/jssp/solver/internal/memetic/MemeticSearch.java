package org.jssp.solver.internal.memetic;

import java.util.Map;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;
import org.jssp.solver.internal.run.Demanding;
import org.jssp.solver.internal.tabu.Budget;
import org.jssp.solver.internal.tabu.Dispatcher;
import org.jssp.solver.internal.tabu.Shop;
import org.jssp.solver.internal.tabu.Solution;
import org.jssp.solver.internal.tabu.TabuWalk;

/**
 * The {@code memetic} algorithm. A child starts between two parents, as in path relinking (Peng, Lü and Cheng 2015),
 * and tabu search improves it. The population's size follows from the budget; when the budget is too small for one,
 * the run is a single tabu walk.
 *
 * @param iterations the tabu moves of the whole run
 */
public record MemeticSearch(@Setting(min = 1) @Nullable Long iterations) implements Algorithm, Demanding {
    private static final int LARGEST_POPULATION = 30;
    private static final int PATIENCE = Integer.getInteger("pat", 12500);

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Budget budget = new Budget(instance, context, iterations);
        Shop shop = new Shop(instance);
        Dispatcher dispatcher = new Dispatcher(shop);
        Solution first = dispatcher.best(budget);
        if (budget.isSpent()) {
            return shop.schedule(first);
        }
        RandomGenerator random = context.random();
        TabuWalk walk = new TabuWalk(shop, budget, random);
        Pool pool = new Pool(walk.improve(first.order(), PATIENCE));
        while (pool.size() < Integer.getInteger("pop", 8) && !budget.isSpent()) {
            pool.add(walk.improve(dispatcher.random(random).order(), PATIENCE));
        }
        double spread = pool.meanDistance() * Integer.getInteger("spread", 50) / 100;
        while (!budget.isSpent()) {
            int mother = random.nextInt(pool.size());
            int father = (mother + 1 + random.nextInt(pool.size() - 1)) % pool.size();
            int[] start = random.nextInt(100) < Integer.getInteger("xo", 0) ? pool.get(mother).orderSplicedWith(pool.get(father), 0.15 + 0.7 * random.nextDouble()) : pool.get(mother).orderToward(pool.get(father), 0.3 + 0.4 * random.nextDouble());
            pool.offer(
                    walk.improve(start, PATIENCE),
                    spread * Math.pow(1 - budget.used(), Integer.getInteger("pow", 10) / 10.0));
        }
        return shop.schedule(pool.best());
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
        return (120L + 8 * LARGEST_POPULATION) * instance.operations();
    }
}
