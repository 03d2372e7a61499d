package org.jssp.solver.internal.algorithm.tabu;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.algorithm.search.Dispatcher;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.SearchBudget;
import org.jssp.solver.internal.algorithm.search.Solution;
import org.jssp.solver.internal.algorithm.search.UninterruptibleWork;

/** Improves a solution by tabu search. One object serves all the walks of a run. */
public final class TabuWalk {
    private static final int SHORTEST_TENURE = 4;
    private static final int LONGEST_TENURE = 8;
    private static final int SHORTEST_MACHINE_TENURE = 2;
    private static final int LONGEST_MACHINE_TENURE = 8;
    private static final List<Double> THRIFTS = List.of(0.0, 0.5, 0.0, 4.0);
    private static final int PATIENCE_OF_A_LONE_WALK = 50_000;

    private final FlatInstance shop;
    private final DisjunctiveGraph graph;
    private final TabuList tabu;
    private final MoveChoice choice;
    private final Neighbourhood neighbourhood;
    /** Absent in a classic shop. */
    private final @Nullable Reassignments transfers;

    private final SearchBudget moves;
    private final RandomGenerator random;

    /** The present solution's {@link Solution#work}. */
    private int work;

    public TabuWalk(FlatInstance shop, SearchBudget moves, RandomGenerator random) {
        this.shop = shop;
        this.moves = moves;
        this.random = random;
        graph = new DisjunctiveGraph(shop);
        tabu = new TabuList(shop, graph);
        choice = new MoveChoice(graph, tabu);
        neighbourhood = new Neighbourhood(shop, graph, choice);
        transfers = shop.isFlexible() ? new Reassignments(shop, graph, choice) : null;
    }

    /**
     * Walks from the draft until {@code patience} moves in a row bring no gain or the budget is
     * spent, and returns the best solution met.
     */
    public Solution improve(OperationSequence draft, long patience) {
        return improve(draft, patience, () -> false);
    }

    /** Also ends once a condition holds. */
    public Solution improve(OperationSequence draft, long patience, BooleanSupplier hasEnded) {
        graph.load(draft);
        tabu.advance(Math.max(LONGEST_TENURE, LONGEST_MACHINE_TENURE) + 1);
        if (transfers != null) {
            transfers.begin(draft.thrift());
        }
        Solution best = keepAsBest(draft);
        work = best.work();
        for (long idle = 0; idle < patience && !moves.isBudgetSpent() && !hasEnded.getAsBoolean(); idle++) {
            moves.countMoves(1);
            if (!step(best.makespan())) {
                break;
            }
            if (graph.makespan() < best.makespan() || (graph.makespan() == best.makespan() && work < best.work())) {
                best = keepAsBest(draft);
                idle = -1;
            }
        }
        moves.report(best.makespan());
        return best;
    }

    /** Spends the rest of the budget. Whenever the walk stalls, it starts again from the best, pulled a little toward a random solution. */
    public Solution searchWithRestarts(Solution start, Dispatcher dispatcher) {
        Solution best = start;
        for (int stalls = 0; canBegin(); stalls++) {
            OperationSequence draft = stalls == 0
                    ? best.draft()
                    : best.toward(dispatcher.random(random), random.nextDouble() * random.nextDouble(), random);
            Solution found = improve(stalls == 0 ? draft : withNewThrift(draft), PATIENCE_OF_A_LONE_WALK);
            if (found.makespan() <= best.makespan()) {
                best = found;
            }
        }
        return best;
    }

    /** Tells whether the budget allows another walk. */
    public boolean canBegin() {
        return moves.allows(UninterruptibleWork.BEGIN_A_WALK);
    }

    /** No one thrift suits all shops, so walks try several. A classic shop has no use for it, and draws nothing. */
    public OperationSequence withNewThrift(OperationSequence draft) {
        return transfers == null ? draft : draft.withThrift(THRIFTS.get(random.nextInt(THRIFTS.size())));
    }

    private Solution keepAsBest(OperationSequence start) {
        moves.report(graph.makespan());
        return graph.snapshot(start.thrift());
    }

    /** Makes one move. Returns false if there is none to make. */
    private boolean step(int bestMakespan) {
        choice.reset(bestMakespan, random.nextInt());
        neighbourhood.explore(random);
        if (transfers != null) {
            neighbourhood.exploreTransfers(transfers, random);
        }
        if (choice.isEmpty()) {
            return false;
        }
        if (choice.isTransfer()) {
            changeMachine(requireNonNull(transfers));
        } else {
            changeOrder();
        }
        return true;
    }

    private void changeOrder() {
        tabu.remember(choice.op(), choice.target(), random.nextInt(SHORTEST_TENURE, LONGEST_TENURE + 1));
        tabu.advance(1);
        graph.move(choice.op(), choice.target());
        if (transfers != null) {
            transfers.reloadMachineOf(choice.op());
        }
    }

    private void changeMachine(Reassignments mover) {
        int oldMachine = graph.assignment.machine[choice.op()];
        transfer(mover, choice.op(), choice.option(), choice.target());
        if (choice.partner() != FlatInstance.NONE) {
            int option = shop.optionOn(oldMachine, choice.partner());
            transfer(mover, choice.partner(), option, mover.bestPlace(choice.partner(), option));
        }
        tabu.advance(1);
    }

    private void transfer(Reassignments mover, int op, int option, int place) {
        tabu.rememberOptionOf(op, random.nextInt(SHORTEST_MACHINE_TENURE, LONGEST_MACHINE_TENURE + 1));
        work += mover.make(op, option, place);
    }
}
