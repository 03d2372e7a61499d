package org.jssp.solver.internal.algorithm.memetic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.jssp.solver.internal.algorithm.annealing.soft.SoftAnnealer;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;

/** Makes a population, and breeds it until the budget is spent. */
final class PopulationSearch {
    /** Makes the sequence that a walk starts from. */
    private interface Start {
        OperationSequence makeWith(SearchOperators operators);
    }

    private final FlatInstance shop;
    private final SearchOperators own;
    private final PopulationSettings settings;
    private final MoveBudget budget;
    private final OrderedTasks tasks;
    private final int workers;

    PopulationSearch(SearchOperators own, MoveBudget budget, SearchThreads threads) {
        this.own = own;
        this.budget = budget;
        shop = own.shop;
        settings = own.settings.population();
        tasks = new OrderedTasks(own, budget, threads);
        workers = threads.workers();
    }

    Solution run(Solution first) {
        SolutionPool pool = new SolutionPool(first);
        if (shop.isFlexible()) {
            addWalkedMembers(pool);
        } else {
            addAnnealedMembers(pool);
        }
        double spacing = firstSpacingOf(pool);
        if (SoftAnnealer.maySuit(shop, own.settings.soft())) {
            breed(pool, spacing, settings.beforeTrial(), parents -> parents::child);
            List<Solution> trials = annealed(pool.best(), workers);
            if (trials.stream().anyMatch(trial -> trial.makespan() < pool.best().makespan())) {
                return runWithReheating(trials);
            }
            trials.forEach(trial -> pool.offer(trial, spacing * (1 - budget.shareUsed())));
        }
        breed(pool, spacing, Double.POSITIVE_INFINITY, parents -> parents::child);
        return pool.best();
    }

    private double firstSpacingOf(SolutionPool pool) {
        return (shop.isFlexible() ? settings.flexibleSpacing() : settings.spacing()) * pool.meanDistance();
    }

    private double size() {
        return settings.size(shop, budget.expectedMoves());
    }

    private void addWalkedMembers(SolutionPool pool) {
        tasks.make(
                planned ->
                        planned == 0 || (planned + 1 < size() && budget.shareUsed() < settings.shareOfWalkedMembers()),
                () -> walkFrom(SearchOperators::randomStart),
                pool::add);
    }

    /** Under a time limit the forecast of the moves gets better as the run goes on, so each is planned on its own. */
    private void addAnnealedMembers(SolutionPool pool) {
        tasks.make(
                planned -> planned < membersToAnneal(),
                () -> {
                    double share =
                            Math.min(settings.shareOfAnnealedMembers() / membersToAnneal(), 2 * shareOfAMember());
                    return walkFrom(with -> with.annealer().anneal(with.randomStart(), with.firstLevel(), share));
                },
                pool::add);
    }

    private double shareOfAMember() {
        return settings.movesOfAMember() * shop.size() / budget.expectedMoves();
    }

    private double membersToAnneal() {
        double affordable = Math.max(settings.fewestAnnealed(), settings.shareOfAnnealedMembers() / shareOfAMember());
        return workers * Math.ceil(Math.min(affordable, size()) / workers);
    }

    private List<Solution> annealed(Solution start, int count) {
        List<Solution> results = new ArrayList<>();
        tasks.make(
                planned -> planned < count,
                () -> walkFrom(
                        with -> with.annealer().anneal(start.sequence(), 1, settings.shareOfAnAnnealing() / workers)),
                results::add);
        return results;
    }

    /** Annealing has beaten the population, so it makes a new one, and now and then anneals a child. */
    private Solution runWithReheating(List<Solution> trials) {
        SolutionPool pool = new SolutionPool(trials.get(0));
        trials.stream().skip(1).forEach(pool::add);
        annealed(pool.best(), workers * settings.furtherAnnealings()).forEach(pool::add);
        breed(pool, firstSpacingOf(pool), Double.POSITIVE_INFINITY, parents -> with -> childToReheat(parents, with));
        return pool.best();
    }

    private OperationSequence childToReheat(Recombination parents, SearchOperators with) {
        return with.random.nextInt(settings.reheatedOneIn()) == 0
                ? with.annealer().anneal(parents.child(with), settings.reheatedLevel(), settings.shareOfAReheating())
                : parents.child(with);
    }

    /** Goes on until a share of the budget is spent. The spacing narrows to 0 at the budget's end. */
    private void breed(SolutionPool pool, double firstSpacing, double until, Function<Recombination, Start> child) {
        DoubleSupplier spacing = () -> firstSpacing * (1 - budget.shareUsed());
        tasks.make(
                planned -> budget.shareUsed() < until,
                () -> walkFrom(child.apply(Recombination.inPool(pool, spacing.getAsDouble(), own.random))),
                result -> pool.offer(result, spacing.getAsDouble()));
    }

    private OrderedTasks.Task walkFrom(Start start) {
        long patience = settings.patience(shop, budget.expectedMoves());
        return with -> with.walk.improve(start.makeWith(with), patience);
    }
}
