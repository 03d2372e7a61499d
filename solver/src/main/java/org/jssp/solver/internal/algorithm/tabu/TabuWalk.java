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

/** Improves a solution by tabu search. A <em>walk</em> is one such search from one start. One object serves many. */
public final class TabuWalk {

    private final FlatInstance shop;
    private final TabuSettings settings;
    private final List<Double> penalties;
    private final DisjunctiveGraph graph;
    private final TabuList tabu;
    private final MoveChoice choice;
    private final Neighbourhood neighbourhood;
    /** Absent in a classic shop. */
    private final @Nullable Reassignments transfers;

    private final SearchBudget budget;
    private final RandomGenerator random;

    /** The present solution's {@link Solution#work}. */
    private int work;

    public TabuWalk(FlatInstance shop, TabuSettings settings, SearchBudget budget, RandomGenerator random) {
        this.settings = settings;
        penalties = List.of(0.0, settings.lightPenalty(), 0.0, settings.heavyPenalty());
        this.shop = shop;
        this.budget = budget;
        this.random = random;
        graph = new DisjunctiveGraph(shop);
        tabu = new TabuList(shop, graph, settings);
        choice = new MoveChoice(graph, tabu);
        neighbourhood = new Neighbourhood(shop, graph, choice);
        transfers = shop.isFlexible() ? new Reassignments(shop, graph, choice, settings) : null;
    }

    /** Walks until {@code patience} moves in a row bring no gain or the budget is spent. Returns the best it met. */
    public Solution improve(OperationSequence sequence, long patience) {
        return improve(sequence, patience, () -> false);
    }

    /** Also ends once a condition holds. */
    public Solution improve(OperationSequence sequence, long patience, BooleanSupplier hasEnded) {
        graph.load(sequence);
        tabu.advance(Math.max(settings.longestTenure(), settings.longestMachineTenure()) + 1);
        if (transfers != null) {
            transfers.begin(sequence.durationPenalty());
        }
        Solution best = keepAsBest(sequence);
        work = best.work();
        for (long idle = 0; idle < patience && !budget.isSpent() && !hasEnded.getAsBoolean(); idle++) {
            budget.countMoves(1);
            if (!step(best.makespan())) {
                break;
            }
            if (graph.makespan() < best.makespan() || (graph.makespan() == best.makespan() && work < best.work())) {
                best = keepAsBest(sequence);
                idle = -1;
            }
        }
        budget.report(best);
        return best;
    }

    /** Spends the rest of the budget. A walk that stalls starts again between the best and a random solution. */
    public Solution searchWithRestarts(Solution start, Dispatcher dispatcher) {
        Solution best = start;
        for (int stalls = 0; canBegin(); stalls++) {
            OperationSequence sequence = stalls == 0
                    ? best.sequence()
                    : best.toward(dispatcher.random(random), random.nextDouble() * random.nextDouble(), random);
            Solution found = improve(stalls == 0 ? sequence : withRandomPenalty(sequence), settings.restartAfter());
            if (found.makespan() <= best.makespan()) {
                best = found;
            }
        }
        return best;
    }

    /** Tells whether the budget allows another walk. */
    public boolean canBegin() {
        return budget.allows(UninterruptibleWork.BEGIN_A_WALK);
    }

    /** No one penalty suits all shops, so walks try several. A classic shop has no use for it, and draws nothing. */
    public OperationSequence withRandomPenalty(OperationSequence sequence) {
        return transfers == null ? sequence : sequence.withPenalty(penalties.get(random.nextInt(penalties.size())));
    }

    private Solution keepAsBest(OperationSequence start) {
        Solution best = graph.snapshot(start.durationPenalty());
        budget.report(best);
        return best;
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
        tabu.remember(
                choice.op(), choice.target(), random.nextInt(settings.shortestTenure(), settings.longestTenure() + 1));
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
        tabu.rememberOptionOf(
                op, random.nextInt(settings.shortestMachineTenure(), settings.longestMachineTenure() + 1));
        work += mover.make(op, option, place);
    }
}
