package org.jssp.solver.internal.memetic;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.tabu.Budget;
import org.jssp.solver.internal.tabu.Dispatcher;
import org.jssp.solver.internal.tabu.Shop;
import org.jssp.solver.internal.tabu.Solution;
import org.jssp.solver.internal.tabu.TabuWalk;

/** One run of the memetic search. */
final class MemeticRun {
    static final int LARGEST_POPULATION = 30;
    /** If the first walk takes more of the budget than this, a population would not get far. */
    private static final double LONGEST_FIRST_WALK = 0.04;
    /** The most of the budget that goes to founders. */
    private static final double FOUNDING = 0.1;

    private static final int CHILDREN_PER_MEMBER = 100;

    private final Shop shop;
    private final Budget budget;
    private final RandomGenerator random;
    private final Dispatcher dispatcher;
    private final TabuWalk walk;

    MemeticRun(Shop shop, Budget budget, RandomGenerator random) {
        this.shop = shop;
        this.budget = budget;
        this.random = random;
        dispatcher = new Dispatcher(shop);
        walk = new TabuWalk(shop, budget, random);
    }

    Solution run() {
        Solution dispatched = dispatcher.best(budget);
        Solution first = budget.isSpent() ? dispatched : walk.improve(dispatched.order(), shortestPatience());
        if (budget.isSpent() || budget.used() > LONGEST_FIRST_WALK) {
            return walk.persist(first, dispatcher);
        }
        Pool pool = new Pool(first);
        while (!budget.isSpent() && (pool.size() < 2 || (pool.size() < populationSize() && budget.used() < FOUNDING))) {
            pool.add(walk.improve(dispatcher.random(random).order(), patience()));
        }
        double widestSpacing = 0.4 * pool.meanDistance();
        while (!budget.isSpent()) {
            double spacing = widestSpacing * (1 - budget.used());
            pool.offer(walk.improve(childOf(pool, spacing), patience()), spacing);
        }
        return pool.best();
    }

    /** 20 members for three million moves, and twice as many for 16 times the moves. */
    private double populationSize() {
        return Math.min(LARGEST_POPULATION, 20 * Math.sqrt(Math.sqrt(budget.expectedMoves() / 3e6)));
    }

    private long shortestPatience() {
        return Math.max(1000, 3L * shop.size());
    }

    private long patience() {
        return Math.max(shortestPatience(), Math.min(50_000, (long)
                (budget.expectedMoves() / Math.max(1, populationSize()) / CHILDREN_PER_MEMBER)));
    }

    /**
     * Most children begin as one parent and end as the other, which leaves only the seam to mend. Some start between the
     * two, as in path relinking (Peng, Lü and Cheng 2015). Parents that are too alike for either get fresh blood.
     */
    private int[] childOf(Pool pool, double spacing) {
        int first = random.nextInt(pool.size());
        Solution mother = pool.get(first);
        Solution father = pool.get((first + 1 + random.nextInt(pool.size() - 1)) % pool.size());
        if (mother.distance(father) <= Math.max(spacing / 2, shop.size() / 50.0)) {
            return mother.orderToward(dispatcher.random(random), random.nextDouble(0.1, 0.5));
        }
        return random.nextInt(8) == 0
                ? mother.orderToward(father, random.nextDouble(0.3, 0.7))
                : mother.orderSplicedWith(father, random.nextDouble(0.15, 0.85));
    }
}
