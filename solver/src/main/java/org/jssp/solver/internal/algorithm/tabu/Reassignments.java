package org.jssp.solver.internal.algorithm.tabu;

import static org.jssp.solver.internal.algorithm.search.FlatInstance.NONE;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The moves that put a critical operation on another machine. A <em>transfer</em> moves it alone (k-insertion of
 * Mastrolilli and Gambardella 2000). An <em>exchange</em> swaps it with one that is there.
 *
 * <p>An operation that ends after the moved one's job is ready cannot lead to it, so may follow it. One with a longer
 * tail than the rest of that job cannot follow from it, so may precede it. The places between these two bounds make no
 * cycle, and the best place is among them.
 */
final class Reassignments {

    private final FlatInstance shop;
    private final DisjunctiveGraph graph;
    private final MoveChoice choice;
    private final MachineSequences sequences;
    private final int mostPlaces;
    private double durationPenalty;
    private int placesTried;

    Reassignments(FlatInstance shop, DisjunctiveGraph graph, MoveChoice choice, TabuSettings settings) {
        mostPlaces = Math.max(settings.fewestPlaces(), shop.size());
        this.shop = shop;
        this.graph = graph;
        this.choice = choice;
        sequences = new MachineSequences(shop, graph);
    }

    /** Begins a walk. Without a penalty on the duration that a move adds, the search drifts onto slow machines. */
    void begin(double penalty) {
        durationPenalty = penalty;
        sequences.reload();
    }

    /**
     * Offers the moves of a critical path's operations. In a large shop they are too many. So this begins at a random
     * one, and stops once it has taken about as long as making a move will.
     */
    void explore(int[] path, int length, RandomGenerator random) {

        int first = length == 0 ? 0 : random.nextInt(length);
        placesTried = 0;
        for (int i = first; i < first + length && placesTried < mostPlaces; i++) {
            explore(path[i < length ? i : i - length]);
        }
    }

    /** Offers the best place on each of an operation's other machines, and the exchanges with operations there. */
    void explore(int op) {
        int ownPath = graph.end[op - 1] + graph.tail[op + 1];
        for (int option = shop.firstOption[op]; option < shop.firstOption[op + 1]; option++) {
            int duration = shop.optionDuration[option];
            // Options are sorted by duration, so no later one could do better.
            if (!choice.couldTake(score(ownPath + duration, duration - graph.duration[op]))) {
                return;
            }
            if (option != graph.assignment.option[op]) {
                exploreOption(op, option);
            }
        }
    }

    private long score(int estimate, int addedDuration) {
        return estimate + (long) (durationPenalty * addedDuration);
    }

    private void exploreOption(int op, int option) {
        int[] row = sequences.operations;
        int duration = shop.optionDuration[option];
        int place = firstPlace(op, option);
        int bestPlace = place;
        int shortest = pathAround(op, row[place - 1], row[place]);
        placesTried++;
        for (; mayPrecede(row[place], op); place++) {
            placesTried++;
            int insteadOfPartner = pathAround(op, row[place - 1], row[place + 1]) + duration;
            if (insteadOfPartner < graph.makespan()) {
                offerExchange(op, option, place, insteadOfPartner);
            }
            int around = pathAround(op, row[place], row[place + 1]);
            if (around < shortest) {
                shortest = around;
                bestPlace = place + 1;
            }
        }
        int added = duration - graph.duration[op];
        choice.considerTransfer(op, option, bestPlace, score(shortest + duration, added), added);
    }

    /** Offers an exchange, but only if it promises a gain, as the others would crowd out all further moves. */
    private void offerExchange(int op, int option, int place, int pathThroughOp) {
        int partner = sequences.operations[place];
        int itsOption = shop.optionOn(graph.assignment.machine[op], partner);
        if (itsOption == NONE) {
            return;
        }
        int itsDuration = shop.optionDuration[itsOption];
        int estimate = Math.max(pathThroughOp, pathAround(partner, graph.before[op], graph.after[op]) + itsDuration);
        if (estimate < graph.makespan()) {
            int added = shop.optionDuration[option] - graph.duration[op] + itsDuration - graph.duration[partner];
            choice.considerExchange(op, option, place, partner, itsOption, score(estimate, added), added);
        }
    }

    /** Returns the place on an option's machine at which the longest path through the operation is shortest. */
    int bestPlace(int op, int option) {
        int[] row = sequences.operations;
        int best = firstPlace(op, option);
        for (int place = best; mayPrecede(row[place], op); place++) {
            if (pathAround(op, row[place], row[place + 1]) < pathAround(op, row[best - 1], row[best])) {
                best = place + 1;
            }
        }
        return best;
    }

    private int firstPlace(int op, int option) {
        return sequences.firstEndingAfter(shop.optionMachine[option], graph.end[op - 1]);
    }

    private boolean mayPrecede(int other, int op) {
        return graph.tail[other] > graph.tail[op + 1];
    }

    /** Returns the longest path through an operation that stands between two others, less its own duration. */
    private int pathAround(int op, int previous, int next) {
        return Math.max(graph.end[op - 1], graph.end[previous]) + Math.max(graph.tail[op + 1], graph.tail[next]);
    }

    /** Moves the operation, and returns the duration that this adds. */
    int make(int op, int option, int place) {
        int added = shop.optionDuration[option] - graph.duration[op];
        int oldMachine = graph.assignment.machine[op];
        int staying = graph.before[op] != NONE ? graph.before[op] : graph.after[op];
        graph.transfer(op, option, sequences.operations[place - 1], sequences.operations[place]);
        sequences.reload(oldMachine, staying);
        reloadMachineOf(op);
        return added;
    }

    void reloadMachineOf(int op) {
        sequences.reload(graph.assignment.machine[op], op);
    }
}
