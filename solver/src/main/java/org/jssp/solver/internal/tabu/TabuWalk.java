package org.jssp.solver.internal.tabu;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.model.FlatInstance;

/** Improves a solution by tabu search. One object serves all the walks of a run. */
public final class TabuWalk {
    private static final int SHORTEST_TENURE = 4;
    private static final int LONGEST_TENURE = 8;
    private static final int PATIENCE_OF_A_LONE_WALK = 50_000;

    private final DisjunctiveGraph graph;
    private final TabuList tabu;
    private final MoveChoice choice;
    private final Neighbourhood neighbourhood;
    private final MoveCounter moves;
    private final RandomGenerator random;

    public TabuWalk(FlatInstance shop, MoveCounter moves, RandomGenerator random) {
        this.moves = moves;
        this.random = random;
        graph = new DisjunctiveGraph(shop);
        tabu = new TabuList(shop, graph);
        choice = new MoveChoice(graph, tabu);
        neighbourhood = new Neighbourhood(shop, graph, choice);
    }

    /**
     * Walks from the given order of operations until {@code patience} moves in a row bring no gain or the budget is
     * spent, and returns the best solution met.
     */
    public Solution improve(int[] order, long patience) {
        graph.load(order);
        tabu.advance(LONGEST_TENURE + 1);
        Solution best = keepAsBest();
        for (long idle = 0; idle < patience && !moves.isBudgetSpent(); idle++) {
            moves.countMove();
            if (!step(best.makespan())) {
                break;
            }
            if (graph.makespan() < best.makespan()) {
                best = keepAsBest();
                idle = -1;
            }
        }
        moves.report(best.makespan());
        return best;
    }

    /** Spends the rest of the budget. Whenever the walk stalls, it starts again from the best, pulled a little toward a random solution. */
    public Solution searchWithRestarts(Solution start, Dispatcher dispatcher) {
        Solution best = start;
        for (int stalls = 0; !moves.isBudgetSpent(); stalls++) {
            int[] order = stalls == 0
                    ? best.order()
                    : best.orderToward(dispatcher.random(random), random.nextDouble() * random.nextDouble());
            Solution found = improve(order, PATIENCE_OF_A_LONE_WALK);
            if (found.makespan() <= best.makespan()) {
                best = found;
            }
        }
        return best;
    }

    private Solution keepAsBest() {
        moves.report(graph.makespan());
        return graph.snapshot();
    }

    /** Makes one move. Returns false if there is none to make. */
    private boolean step(int bestMakespan) {
        choice.reset(bestMakespan, random.nextInt());
        neighbourhood.explore(random);
        if (choice.isEmpty()) {
            return false;
        }
        tabu.remember(choice.op(), choice.target(), random.nextInt(SHORTEST_TENURE, LONGEST_TENURE + 1));
        tabu.advance(1);
        graph.move(choice.op(), choice.target());
        return true;
    }
}
