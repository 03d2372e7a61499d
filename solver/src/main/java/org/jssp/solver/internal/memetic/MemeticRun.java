package org.jssp.solver.internal.memetic;

import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.annealing.Annealer;
import org.jssp.solver.internal.model.FlatInstance;
import org.jssp.solver.internal.tabu.Dispatcher;
import org.jssp.solver.internal.tabu.Draft;
import org.jssp.solver.internal.tabu.MoveCounter;
import org.jssp.solver.internal.tabu.Solution;
import org.jssp.solver.internal.tabu.TabuWalk;

/** One run of the memetic search. */
final class MemeticRun {
    static final int LARGEST_POPULATION = 30;
    /** If the first walk takes more of the budget than this, a population would not get far. */
    private static final double LONGEST_FIRST_WALK = 0.04;
    /** The most of the budget that goes to the first population. */
    private static final double INITIALISATION_SHARE = 0.1;

    /** Where it may suit the shop, annealing gets a trial once so much of the budget is spent. It takes a share of its own. */
    private static final double BEFORE_TRIAL = 0.14;

    private static final double ONE_ANNEALING = 0.07;

    /** If it wins, it makes a new population until here, and then reheats some of the children. */
    private static final double END_OF_ANNEALED_FOUNDERS = 0.55;

    private static final int REHEATED_ONE_IN = 5;
    private static final double REHEATING = 0.004;
    private static final double HEAT_OF_A_CHILD = 0.5;

    private static final int CHILDREN_PER_MEMBER = 100;
    private static final int NEW_THRIFT_ONE_IN = 5;

    private final FlatInstance shop;
    private final Recipe recipe;
    private final MoveCounter moves;
    private final RandomGenerator random;
    private final Dispatcher dispatcher;
    private final TabuWalk walk;

    MemeticRun(FlatInstance shop, MoveCounter moves, RandomGenerator random) {
        this.shop = shop;
        this.moves = moves;
        this.random = random;
        recipe = Recipe.of(shop);
        dispatcher = new Dispatcher(shop);
        walk = new TabuWalk(shop, moves, random);
    }

    Solution run() {
        Solution dispatched = dispatcher.best(moves, random);
        Solution first = moves.isBudgetSpent() ? dispatched : walk.improve(dispatched.draft(), shortestPatience());
        if (moves.isBudgetSpent() || moves.shareOfBudget() > LONGEST_FIRST_WALK) {
            return walk.searchWithRestarts(first, dispatcher);
        }
        SolutionPool pool = new SolutionPool(first);
        while (!moves.isBudgetSpent() && needsAnotherMember(pool)) {
            pool.add(walk.improve(walk.withNewThrift(dispatcher.random(random).draft()), patience()));
        }
        double widestSpacing = recipe.spacing() * pool.meanDistance();
        if (Annealer.maySuit(shop)) {
            breed(pool, widestSpacing, BEFORE_TRIAL, UnaryOperator.identity());
            Annealer annealer = new Annealer(shop, moves, random);
            Solution trial = annealed(annealer, pool.best());
            if (trial.makespan() < pool.best().makespan()) {
                return runWithAnnealing(annealer, trial);
            }
            pool.offer(trial, widestSpacing * (1 - moves.shareOfBudget()));
        }
        breed(pool, widestSpacing, Double.POSITIVE_INFINITY, UnaryOperator.identity());
        return pool.best();
    }

    private Solution runWithAnnealing(Annealer annealer, Solution first) {
        SolutionPool pool = new SolutionPool(first);
        while (!moves.isBudgetSpent()
                && (pool.size() < 2
                        || (moves.shareOfBudget() < END_OF_ANNEALED_FOUNDERS && pool.size() < LARGEST_POPULATION))) {
            pool.add(annealed(annealer, first));
        }
        breed(
                pool,
                recipe.spacing() * pool.meanDistance(),
                Double.POSITIVE_INFINITY,
                child -> random.nextInt(REHEATED_ONE_IN) == 0
                        ? annealer.anneal(child, HEAT_OF_A_CHILD, REHEATING)
                        : child);
        return pool.best();
    }

    private Solution annealed(Annealer annealer, Solution start) {
        return moves.isBudgetSpent()
                ? start
                : walk.improve(annealer.anneal(start.draft(), 1, ONE_ANNEALING), patience());
    }

    /** Goes on until a share of the budget is spent. Each child gets the given treatment before its walk. */
    private void breed(SolutionPool pool, double widestSpacing, double until, UnaryOperator<Draft> treatment) {
        while (!moves.isBudgetSpent() && moves.shareOfBudget() < until) {
            double spacing = widestSpacing * (1 - moves.shareOfBudget());
            pool.offer(walk.improve(treatment.apply(childOf(pool, spacing)), patience()), spacing);
        }
    }

    private boolean needsAnotherMember(SolutionPool pool) {
        boolean hasTimeToGrow = moves.shareOfBudget() < INITIALISATION_SHARE;
        return pool.size() < 2 || (pool.size() < populationSize() && hasTimeToGrow);
    }

    /** Twice as many members for 16 times the moves. */
    private double populationSize() {
        return Math.min(LARGEST_POPULATION, recipe.members() * Math.sqrt(Math.sqrt(moves.expectedMoves() / 3e6)));
    }

    private long shortestPatience() {
        return Math.max(recipe.shortestPatience(), 3L * shop.size());
    }

    private long patience() {

        double movesPerChild = moves.expectedMoves() / Math.max(1, populationSize()) / CHILDREN_PER_MEMBER;
        return Math.max(shortestPatience(), Math.min(recipe.longestPatience(), (long) movesPerChild));
    }

    /**
     * Some children begin as one parent and end as the other, which leaves only the seam to mend. Others start between the
     * two, as in path relinking (Peng, Lü and Cheng 2015). Parents that are too alike for either get a random partner instead.
     */
    private Draft childOf(SolutionPool pool, double spacing) {
        int first = random.nextInt(pool.size());
        Solution mother = pool.get(first);
        Solution father = pool.get((first + 1 + random.nextInt(pool.size() - 1)) % pool.size());
        Draft child = cross(mother, father, spacing);
        return shop.isFlexible() ? withThriftOfParents(child, mother, father) : child;
    }

    private Draft cross(Solution mother, Solution father, double spacing) {
        if (mother.distance(father) <= Math.max(spacing / 2, shop.size() / 50.0)) {
            return mother.toward(dispatcher.random(random), random.nextDouble(0.1, 0.5), random);
        }
        boolean startsBetween = random.nextInt(recipe.betweenOneIn()) == 0;
        return startsBetween
                ? mother.toward(father, random.nextDouble(0.3, 0.7), random)
                : mother.splicedWith(father, random.nextDouble(0.15, 0.85));
    }

    /** A child takes its better parent's thrift, or now and then a new one. */
    private Draft withThriftOfParents(Draft child, Solution mother, Solution father) {
        Solution better = Solution.BEST_FIRST.compare(mother, father) <= 0 ? mother : father;
        return random.nextInt(NEW_THRIFT_ONE_IN) == 0 ? walk.withNewThrift(child) : child.withThrift(better.thrift());
    }
}
