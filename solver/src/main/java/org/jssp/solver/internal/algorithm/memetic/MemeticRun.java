package org.jssp.solver.internal.algorithm.memetic;

import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.annealing.window.WindowAnnealer;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.MoveBudget;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchThreads;
import org.jssp.solver.internal.algorithm.search.Solution;

/** One run of the memetic search. It picks its method by the shop and the budget. */
final class MemeticRun {
    static final int LARGEST_SHOP_OF_A_POPULATION = 20_000;

    /** A population needs so many moves. To beat annealing alone, it also needs the cube of the operations, over the second number. */
    private static final int LEAST_MOVES_OF_A_POPULATION = 50_000;

    private static final double CUBE_OF_A_MOVE = 600;

    /** On a smaller shop, a short tabu search beats a short annealing. */
    private static final int SMALLEST_SHOP_TO_ANNEAL = 500;

    /** These are shares of the budget. */
    private static final double END_OF_DISPATCHING = 0.4;

    private static final double ONE_WALK = 0.025;
    private static final double END_OF_WALKING = 0.5;
    private static final double END_OF_ANNEALING = 0.985;

    /** So near the lower bound, or with such short jobs, a few machines decide the makespan. Tabu search then often does better. */
    private static final double NEAR_THE_BOUND = 1.025;

    private static final int STEPS_OF_A_SHORT_JOB = 8;

    private final FlatInstance shop;
    private final MoveBudget moves;
    private final SearchOperators bench;
    private final SearchThreads crew;

    MemeticRun(FlatInstance shop, MoveBudget moves, RandomGenerator random, SearchThreads crew) {
        this.shop = shop;
        this.moves = moves;
        this.crew = crew;
        bench = new SearchOperators(shop, moves, random);
    }

    Solution run() {
        Solution best = bench.dispatcher.best(bench.random, () -> moves.shareOfBudget() <= END_OF_DISPATCHING);
        if (bench.walk.canBegin() && shop.instance.operations() <= LARGEST_SHOP_OF_A_POPULATION) {
            best = measurePace(best);
            if (affordsAPopulation()) {
                return new PopulationSearch(shop, bench, moves, crew).run(best);
            }
        }
        if (shop.size() >= SMALLEST_SHOP_TO_ANNEAL) {
            best = anneal(walkTowardTheBound(best));
        }
        return bench.walk.searchWithRestarts(best, bench.dispatcher);
    }

    /** Under a time limit, a first walk shows how many moves the run will have. A young JVM is slow, so a low pace is measured longer. */
    private Solution measurePace(Solution start) {
        DoubleSupplier stage = moves.beginStage(ONE_WALK);
        Solution best = start;
        do {
            best = bench.walk.improve(
                    best.draft(), MemeticSettings.of(shop).patience(shop, 0), () -> stage.getAsDouble() >= 1);
        } while (bench.walk.canBegin() && stage.getAsDouble() < 1 && !affordsAPopulation());
        return best;
    }

    private boolean affordsAPopulation() {
        double operations = shop.size();
        return moves.expectedMoves()
                >= Math.max(LEAST_MOVES_OF_A_POPULATION, operations * operations * operations / CUBE_OF_A_MOVE);
    }

    private Solution walkTowardTheBound(Solution start) {
        boolean isNearTheBound = start.makespan() < NEAR_THE_BOUND * moves.lowerBound();
        boolean hasShortJobs = shop.size() < STEPS_OF_A_SHORT_JOB * shop.firstOperations.length;
        if (!bench.walk.canBegin() || !(isNearTheBound || hasShortJobs)) {
            return start;
        }
        DoubleSupplier stage = moves.beginStage(END_OF_WALKING - moves.shareOfBudget());
        return bench.walk.improve(start.draft(), Long.MAX_VALUE, () -> stage.getAsDouble() >= 1);
    }

    /** Returns nothing longer than it was given. */
    private Solution anneal(Solution best) {
        if (!bench.walk.canBegin()) {
            return best;
        }
        Annealer annealer = new WindowAnnealer(shop, moves, bench.random, crew);
        OperationSequence start = bench.isStaged() ? bench.founder() : best.draft();
        Solution annealed =
                Solution.of(shop, annealer.anneal(start, bench.heat(), END_OF_ANNEALING - moves.shareOfBudget()));
        moves.report(annealed.makespan());
        return annealed.makespan() <= best.makespan() ? annealed : best;
    }
}
