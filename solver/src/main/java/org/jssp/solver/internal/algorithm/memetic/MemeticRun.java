package org.jssp.solver.internal.algorithm.memetic;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jssp.solver.RunContext;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.annealing.window.WindowAnnealer;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;

/** One run of the memetic search. It picks its method by the shop and the budget. */
final class MemeticRun {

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
        operators = new SearchOperators(shop, settings, budget, random);
    }

    Solution run(RunContext context) {
        Solution best = operators.dispatcher.first(context, () -> budget.shareUsed() <= settings.endOfDispatching());
        if (operators.walk.canBegin() && shop.instance.operations() <= settings.largestShopOfAPopulation()) {
            best = measurePace(best);
            if (affordsAPopulation()) {
                return new PopulationSearch(operators, budget, threads).run(best);
            }
        }
        if (shop.size() >= settings.smallestShopToAnneal()) {
            best = anneal(walkTowardTheBound(best));
        }
        return operators.walk.searchWithRestarts(best, operators.dispatcher);
    }

    /**
     * Under a time limit, a first walk shows how many moves the run will have. A young JVM is slow, so a low pace is
     * measured longer.
     */
    private Solution measurePace(Solution start) {
        DoubleSupplier phase = budget.beginPhase(settings.firstWalk());
        Solution best = start;
        do {
            best = operators.walk.improve(
                    best.sequence(), settings.population().patience(shop, 0), () -> phase.getAsDouble() >= 1);
        } while (operators.walk.canBegin() && phase.getAsDouble() < 1 && !affordsAPopulation());
        return best;
    }

    private boolean affordsAPopulation() {
        double operations = shop.size();
        double byTheSize = operations * operations * operations / settings.cubeDivisor();
        return budget.expectedMoves() >= Math.max(settings.leastMovesOfAPopulation(), byTheSize);
    }

    private Solution walkTowardTheBound(Solution start) {
        boolean isNearTheBound = start.makespan() < settings.nearTheBound() * budget.lowerBound();
        boolean hasShortJobs = shop.size() < settings.stepsOfAShortJob() * shop.firstOperations.length;
        if (!operators.walk.canBegin() || !(isNearTheBound || hasShortJobs)) {
            return start;
        }
        DoubleSupplier phase = budget.beginPhase(settings.endOfWalking() - budget.shareUsed());
        return operators.walk.improve(start.sequence(), Long.MAX_VALUE, () -> phase.getAsDouble() >= 1);
    }

    /** Returns nothing longer than it was given. */
    private Solution anneal(Solution best) {
        if (!operators.walk.canBegin()) {
            return best;
        }
        Annealer annealer = new WindowAnnealer(shop, settings.windows(), budget, operators.random, threads);
        OperationSequence start = operators.hasStages ? operators.randomStart() : best.sequence();
        Solution annealed = Solution.of(
                shop, annealer.anneal(start, operators.firstLevel(), settings.endOfAnnealing() - budget.shareUsed()));
        budget.report(annealed);
        return annealed.makespan() <= best.makespan() ? annealed : best;
    }
}
