package org.jssp.solver.internal.algorithm.memetic;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import java.util.random.RandomGenerator;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.algorithm.exact.BranchAndBound;
import org.jssp.solver.internal.algorithm.exact.NoSlackSearch;
import org.jssp.solver.internal.algorithm.exact.OneMachineBound;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;

/** One run of the memetic search. It picks its method by the shop and the budget. */
final class MemeticRun {

    private static final int WALKS_BEFORE_A_PROOF = 100;

    private final FlatInstance shop;
    private final MemeticSettings settings;
    private final MoveBudget budget;
    private final SearchOperators operators;
    private final SearchThreads threads;

    MemeticRun(
            FlatInstance shop,
            MemeticSettings settings,
            MoveBudget budget,
            RandomGenerator random,
            SearchThreads threads) {
        this.settings = settings;
        this.shop = shop;
        this.budget = budget;
        this.threads = threads;
        operators = new SearchOperators(shop, settings, budget, random, threads);
    }

    Solution run(RunContext context) {
        Solution best = operators.dispatcher.first(context, () -> budget.shareUsed() <= settings.endOfDispatching());
        if (operators.walk.canBegin()) {
            budget.prove(OneMachineBound.of(shop));
        }
        if (shop.size() <= BranchAndBound.MOST_OPERATIONS) {
            return solveExactly(best);
        }
        if (operators.walk.canBegin() && !suitsAWalk(best) && NoSlackSearch.suits(shop, budget.lowerBound())) {
            best = searchWithoutSlack(best);
        }
        if (settings.affordsAPopulation(shop.size(), budget.expectedMoves())) {
            PopulationSearch population = new PopulationSearch(operators, budget, threads);
            return population.run(annealInCycles(best, population.shareOfAFounder() / settings.growth()));
        }
        if (shop.size() >= settings.smallestShopToAnneal()) {
            best = walkTowardTheBound(best);
            best = annealInCycles(best, (settings.endOfAnnealing() - budget.shareUsed()) / settings.growth());
            best = anneal(best::sequence, settings.endOfAnnealing() - budget.shareUsed(), best);
        }
        return operators.walk.searchWithRestarts(best, operators.dispatcher);
    }

    /** A short search first finds the optimum, as a rule, and the proof is then far shorter. */
    private Solution solveExactly(Solution start) {
        Solution best = start;
        for (int walks = 0; walks < WALKS_BEFORE_A_PROOF && operators.walk.canBegin(); walks++) {
            Solution found = operators.walk.improve(operators.randomStart(), 10L * shop.size());
            best = found.makespan() < best.makespan() ? found : best;
        }
        BranchAndBound search = new BranchAndBound(shop, budget, best);
        best = search.run();
        if (search.isProven()) {
            budget.prove(best.makespan());
        }
        return best;
    }

    private Solution searchWithoutSlack(Solution best) {
        Solution found = new NoSlackSearch(shop, budget.lowerBound(), budget, operators.random)
                .run(settings.shareWithoutSlack())
                .map(sequence -> Solution.of(shop, sequence))
                .orElse(best);
        budget.report(found);
        return found;
    }

    /** Near the lower bound, or where jobs are short, a few busy machines tend to decide the makespan. */
    private boolean suitsAWalk(Solution start) {
        return start.makespan() < settings.nearTheBound() * budget.lowerBound()
                || shop.size() < settings.stepsOfAShortJob() * shop.firstOperations.length;
    }

    private Solution walkTowardTheBound(Solution start) {
        if (!operators.walk.canBegin() || !suitsAWalk(start)) {
            return start;
        }
        DoubleSupplier phase = budget.beginPhase(settings.endOfWalking() - budget.shareUsed());
        return operators.walk.improve(start.sequence(), Long.MAX_VALUE, () -> phase.getAsDouble() >= 1);
    }

    /**
     * Annealing gains late. So a long one comes after some short ones, each longer than the one before, and a run that
     * is stopped at any moment has a good schedule.
     *
     * <p>Annealing is slow to change how far each job is ahead of the others, and the rules of dispatching let short
     * jobs run ahead. So the first one tries a start at an even pace.
     *
     * @param share of the budget that the last of them gets
     */
    private Solution annealInCycles(Solution start, double share) {
        if (isTooShort(share)) {
            return start;
        }
        if (isTooShort(share / settings.growth())) {
            return anneal(start::atEvenPace, share, start);
        }
        Solution best = annealInCycles(start, share / settings.growth());
        return anneal(best::sequence, share, best);
    }

    private boolean isTooShort(double share) {
        return share * budget.expectedMoves() < settings.shortestAnnealing();
    }

    /** Returns the annealed solution, or the best so far if that is shorter. */
    private Solution anneal(Supplier<OperationSequence> start, double share, Solution best) {
        if (!operators.walk.canBegin()) {
            return best;
        }
        Solution annealed = Solution.of(shop, operators.annealer.anneal(start.get(), 1, share));
        budget.report(annealed);
        return annealed.makespan() <= best.makespan() ? annealed : best;
    }
}
