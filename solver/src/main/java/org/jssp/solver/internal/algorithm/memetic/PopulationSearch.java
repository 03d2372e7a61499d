package org.jssp.solver.internal.algorithm.memetic;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;

/** Makes a population, and breeds it until the budget is spent. */
final class PopulationSearch {
    private final SearchOperators own;
    private final PopulationSettings settings;
    private final MoveBudget budget;
    private final OrderedTasks tasks;
    private final int workers;

    /** The share of the budget that earlier methods have left. */
    private final double shareLeft;

    PopulationSearch(SearchOperators own, MoveBudget budget, SearchThreads threads) {
        this.own = own;
        this.budget = budget;
        settings = own.settings.population();
        tasks = new OrderedTasks(own, budget, threads);
        workers = threads.workers();
        shareLeft = 1 - budget.shareUsed();
    }

    Solution run(Solution first) {
        SolutionPool pool = new SolutionPool(first);
        addFounders(pool);
        breed(pool);
        return pool.best();
    }

    /** Returns the share of the budget that one founder's annealing gets. */
    double shareOfAFounder() {
        return shareLeft * settings.shareOfFounders() / founders();
    }

    private int founders() {
        return workers * (int) Math.ceil((double) settings.size(own.shop.size(), budget.expectedMoves()) / workers);
    }

    private void addFounders(SolutionPool pool) {
        int founders = founders();
        double share = shareOfAFounder();
        tasks.make(
                planned -> planned < founders,
                () -> walkFrom(with -> with.annealer.anneal(with.randomStart(), 1, share)),
                pool::add);
    }

    /** The spacing narrows to 0 at the budget's end. */
    private void breed(SolutionPool pool) {
        double firstSpacing = settings.spacing() * pool.meanDistance();
        DoubleSupplier spacing = () -> firstSpacing * (1 - budget.shareUsed());
        tasks.make(
                planned -> true,
                () -> childOf(Recombination.inPool(pool, spacing.getAsDouble(), own.random)),
                child -> pool.offer(child, spacing.getAsDouble()));
    }

    /** A short annealing mends all of a child's seams at once, where a walk would take them one by one. */
    private OrderedTasks.Task childOf(Recombination parents) {
        double share = settings.movesOfAReheating() / budget.expectedMoves();
        return own.random.nextDouble() < settings.reheated()
                ? walkFrom(with -> with.annealer.anneal(parents.child(with), settings.reheatedLevel(), share))
                : walkFrom(parents::child);
    }

    private OrderedTasks.Task walkFrom(Function<SearchOperators, OperationSequence> start) {
        long patience = settings.patience(own.shop.size(), budget.expectedMoves());
        return with -> with.walk.improve(start.apply(with), patience);
    }
}
