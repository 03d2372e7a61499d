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
    /** These are in mean durations. */
    private static final double SOFTNESS = 0.35;

    private static final double HOTTEST = 0.03;
    private static final double COLDEST = 0.007;

    private static final double THRIFT = 0.05;
    private static final double LEAST_SPREAD = 1.2;
    private static final int TEMPERATURES = 16;

    /** A sweep takes about as long as so many tabu moves. */
    private static final int MOVES_OF_A_SWEEP = 6;

    /** The makespan over the softness, beyond which the weights of paths would not fit a double. */
    private static final double LONGEST_EXPONENT = 1000;

    private final SweptGraph graph;
    private final SoftSweep sweep;
    private final SearchBudget moves;
    private final double meanDuration;

    public SoftAnnealer(FlatInstance shop, SearchBudget moves, RandomGenerator random) {
        this.moves = moves;
        graph = new SweptGraph(shop);
        sweep = new SoftSweep(graph, random);
        meanDuration = shop.meanShortestDuration();
    }

    /** It gains where the choice of machine changes the durations much. Where only the loads must be evened out, tabu search does better. */
    public static boolean maySuit(FlatInstance shop) {
        double quickest = 0;
        double typical = 0;
        for (int op : shop.operations) {
            quickest += shop.shortestDuration(op);
            typical += Arrays.stream(shop.optionDuration, shop.firstOption[op], shop.firstOption[op + 1])
                    .average()
                    .orElseThrow();
        }
        return typical > LEAST_SPREAD * quickest;
    }

    @Override
    public OperationSequence anneal(OperationSequence start, double heat, double share) {
        graph.load(start);
        sweep.soften(Math.max(SOFTNESS * meanDuration, graph.makespan() / LONGEST_EXPONENT), THRIFT);
        DoubleSupplier progress = moves.beginStage(share);
        OperationSequence best = start;
        int shortest = Integer.MAX_VALUE;
        for (int level = 1; level <= TEMPERATURES; level++) {
            double warmth = heat * (TEMPERATURES - level) / (TEMPERATURES - 1);
            sweep.heatTo(meanDuration * COLDEST * StrictMath.pow(HOTTEST / COLDEST, warmth));
            while (progress.getAsDouble() < (double) level / TEMPERATURES && !moves.isBudgetSpent()) {
                sweep.run();
                moves.countMoves(MOVES_OF_A_SWEEP);
                if (level > TEMPERATURES / 2 && graph.makespan() <= shortest) {
                    shortest = graph.makespan();
                    best = graph.draft(start.thrift());
                }
            }
        }
        return best;
    }
}
