package org.jssp.solver.internal.algorithm.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.annealing.soft.SoftAnnealer;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;

/** Founds a population, and breeds it until the budget is spent. */
final class PopulationSearch {
    /** The most of the budget that goes to annealing the founders of a classic shop. */
    private static final double ANNEALED_FOUNDERS = 0.4;

    /** Each gets at least so many moves for each operation, unless that leaves too few founders, and at most twice as many. */
    private static final double MOVES_OF_A_FOUNDER = 300;

    private static final int FEWEST_FOUNDERS = 6;

    /** The most of the budget that goes to those of a flexible shop, which only walk. */
    private static final double WALKED_FOUNDERS = 0.1;

    /** Where it may suit a flexible shop, annealing gets a trial once so much of the budget is spent. It takes a share of its own. */
    private static final double BEFORE_TRIAL = 0.14;

    private static final double ONE_ANNEALING = 0.07;

    /** If it wins, each worker adds so many members to a new population, and some of the children are reheated. */
    private static final int FURTHER_ANNEALINGS = 5;

    private static final int REHEATED_ONE_IN = 5;
    private static final double REHEATING = 0.004;
    private static final double HEAT_OF_A_CHILD = 0.5;

    /** Makes the draft that a walk starts from. */
    private interface Drafting {
        OperationSequence at(SearchOperators bench);
    }

    private final FlatInstance shop;
    private final MemeticSettings recipe;
    private final MoveBudget moves;
    private final RandomGenerator random;
    private final OrderedTasks workshop;
    private final int workers;

    PopulationSearch(FlatInstance shop, SearchOperators bench, MoveBudget moves, SearchThreads crew) {
        this.shop = shop;
        this.moves = moves;
        random = bench.random;
        recipe = MemeticSettings.of(shop);
        workshop = new OrderedTasks(shop, bench, moves, crew);
        workers = crew.workers();
    }

    Solution run(Solution first) {
        SolutionPool pool = new SolutionPool(first);
        if (shop.isFlexible()) {
            addWalkedFounders(pool);
        } else {
            addAnnealedFounders(pool);
        }
        double spacing = recipe.spacing() * pool.meanDistance();
        if (SoftAnnealer.maySuit(shop)) {
            breed(pool, spacing, BEFORE_TRIAL, crossing -> crossing::child);
            List<Solution> trials = annealed(pool.best(), workers);
            if (trials.stream().anyMatch(trial -> trial.makespan() < pool.best().makespan())) {
                return runWithReheating(trials);
            }
            trials.forEach(trial -> pool.offer(trial, spacing * (1 - moves.shareOfBudget())));
        }
        breed(pool, spacing, Double.POSITIVE_INFINITY, crossing -> crossing::child);
        return pool.best();
    }

    private void addWalkedFounders(SolutionPool pool) {
        workshop.make(
                planned -> planned == 0
                        || (planned + 1 < recipe.populationSize(moves.expectedMoves())
                                && moves.shareOfBudget() < WALKED_FOUNDERS),
                () -> walkFrom(SearchOperators::founder),
                pool::add);
    }

    /** Under a time limit, the forecast of the moves gets better as the founders are made, so each is planned on its own. */
    private void addAnnealedFounders(SolutionPool pool) {
        workshop.make(
                planned -> planned < founders(),
                () -> {
                    double share = Math.min(ANNEALED_FOUNDERS / founders(), 2 * shareOfAFounder());
                    return walkFrom(bench -> bench.annealer().anneal(bench.founder(), bench.heat(), share));
                },
                pool::add);
    }

    private double shareOfAFounder() {
        return MOVES_OF_A_FOUNDER * shop.size() / moves.expectedMoves();
    }

    private double founders() {
        double affordable = Math.max(FEWEST_FOUNDERS, ANNEALED_FOUNDERS / shareOfAFounder());
        return workers * Math.ceil(Math.min(affordable, recipe.populationSize(moves.expectedMoves())) / workers);
    }

    private List<Solution> annealed(Solution start, int count) {
        List<Solution> results = new ArrayList<>();
        workshop.make(
                planned -> planned < count,
                () -> walkFrom(bench -> bench.annealer().anneal(start.draft(), 1, ONE_ANNEALING / workers)),
                results::add);
        return results;
    }

    private Solution runWithReheating(List<Solution> trials) {
        SolutionPool pool = new SolutionPool(trials.get(0));
        trials.stream().skip(1).forEach(pool::add);
        annealed(pool.best(), workers * FURTHER_ANNEALINGS).forEach(pool::add);
        breed(
                pool,
                recipe.spacing() * pool.meanDistance(),
                Double.POSITIVE_INFINITY,
                crossing -> bench -> bench.random.nextInt(REHEATED_ONE_IN) == 0
                        ? bench.annealer().anneal(crossing.child(bench), HEAT_OF_A_CHILD, REHEATING)
                        : crossing.child(bench));
        return pool.best();
    }

    /** Goes on until a share of the budget is spent. */
    private void breed(SolutionPool pool, double widestSpacing, double until, Function<Recombination, Drafting> child) {
        DoubleSupplier spacing = () -> widestSpacing * (1 - moves.shareOfBudget());
        workshop.make(
                planned -> moves.shareOfBudget() < until,
                () -> walkFrom(child.apply(Recombination.inPool(shop, pool, spacing.getAsDouble(), random))),
                result -> pool.offer(result, spacing.getAsDouble()));
    }

    private OrderedTasks.Task walkFrom(Drafting drafting) {
        long patience = recipe.patience(shop, moves.expectedMoves());
        return bench -> bench.walk.improve(drafting.at(bench), patience);
    }
}
