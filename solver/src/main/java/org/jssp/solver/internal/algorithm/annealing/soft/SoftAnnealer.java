package org.jssp.solver.internal.algorithm.annealing.soft;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.annealing.Annealer;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;

/** Anneals a whole flexible shop by its soft makespan. */
public final class SoftAnnealer implements Annealer {

    /** A sweep takes about as long as so many tabu moves. */
    private static final int MOVES_OF_A_SWEEP = 6;

    /** The makespan over the softness, beyond which the weights of paths would not fit a double. */
    private static final double LONGEST_EXPONENT = 1000;

    private final SoftSettings settings;
    private final SweptGraph graph;
    private final SoftSweep sweep;
    private final SearchBudget budget;
    private final double meanDuration;

    public SoftAnnealer(FlatInstance shop, SoftSettings settings, SearchBudget budget, RandomGenerator random) {
        this.settings = settings;
        this.budget = budget;
        graph = new SweptGraph(shop);
        sweep = new SoftSweep(graph, settings, random);
        meanDuration = shop.meanShortestDuration();
    }

    /** Tells whether the choice of machines changes the durations much. If not, tabu search does better. */
    public static boolean maySuit(FlatInstance shop, SoftSettings settings) {
        double quickest = 0;
        double typical = 0;
        for (int op : shop.operations) {
            quickest += shop.shortestDuration(op);
            typical += Arrays.stream(shop.optionDuration, shop.firstOption[op], shop.firstOption[op + 1])
                    .average()
                    .orElseThrow();
        }
        return typical > settings.leastSpread() * quickest;
    }

    @Override
    public OperationSequence anneal(OperationSequence start, double level, double share) {
        graph.load(start);
        sweep.soften(
                Math.max(settings.softness() * meanDuration, graph.makespan() / LONGEST_EXPONENT),
                settings.durationPenalty());
        DoubleSupplier progress = budget.beginPhase(share);
        OperationSequence best = start;
        int shortest = Integer.MAX_VALUE;
        int steps = settings.temperatures();
        double range = settings.hottest() / settings.coldest();
        for (int step = 1; step <= steps; step++) {
            double levelNow = level * (steps - step) / (steps - 1);
            sweep.setTemperature(meanDuration * settings.coldest() * StrictMath.pow(range, levelNow));
            while (progress.getAsDouble() < (double) step / steps && !budget.isSpent()) {
                sweep.run();
                budget.countMoves(MOVES_OF_A_SWEEP);
                if (step > steps / 2 && graph.makespan() <= shortest) {
                    shortest = graph.makespan();
                    best = graph.sequence(start.durationPenalty());
                }
            }
        }
        return best;
    }
}
