package org.jssp.solver.internal.tabu;

import static org.jssp.solver.internal.model.FlatInstance.NONE;

import org.jssp.solver.internal.model.FlatInstance;

/**
 * The moves that put a critical operation on another machine (k-insertion of Mastrolilli and Gambardella 2000).
 *
 * <p>An operation that ends after the moved one's job is ready cannot lead to it, so may follow it. One with a longer tail than the rest of
 * that job cannot follow from it, so may precede it. The places between these two bounds make no cycle, and the best place is among them.
 */
final class Transfers {
    private final FlatInstance shop;
    private final DisjunctiveGraph graph;
    private final MoveChoice choice;
    private final MachineSequences sequences;
    private double thrift;

    Transfers(FlatInstance shop, DisjunctiveGraph graph, MoveChoice choice) {
        this.shop = shop;
        this.graph = graph;
        this.choice = choice;
        sequences = new MachineSequences(shop, graph);
    }

    /** Begins a walk. Without a weight on the duration that a move adds, the search drifts onto slow machines. */
    void begin(double itsThrift) {
        thrift = itsThrift;
        sequences.reload();
    }

    /** Offers the best place on each of an operation's other machines. */
    void explore(int op) {
        int head = graph.end[op - 1];
        int tail = graph.tail[op + 1];
        int leftBehind = graph.end[graph.before[op]] + graph.tail[graph.after[op]];
        for (int option = shop.firstOption[op]; option < shop.firstOption[op + 1]; option++) {
            int duration = shop.optionDuration[option];
            int added = duration - graph.duration[op];
            long penalty = (long) (thrift * added);
            // Options are sorted by duration, so no later one could do better.
            if (!choice.couldTake(Math.max(leftBehind, head + duration + tail) + penalty)) {
                return;
            }
            if (option != graph.assignment.option[op]) {
                offerBestPlace(op, option, leftBehind, penalty);
            }
        }
    }

    private void offerBestPlace(int op, int option, int leftBehind, long penalty) {
        int[] row = sequences.operations;
        int head = graph.end[op - 1];
        int tail = graph.tail[op + 1];
        int place = sequences.firstEndingAfter(shop.optionMachine[option], head);
        int bestPlace = place;
        int shortest = head + Math.max(tail, graph.tail[row[place]]);
        while (graph.tail[row[place]] > tail) {
            int around = graph.end[row[place]] + Math.max(tail, graph.tail[row[place + 1]]);
            place++;
            if (around < shortest) {
                shortest = around;
                bestPlace = place;
            }
        }
        int duration = shop.optionDuration[option];
        choice.considerTransfer(
                op,
                option,
                bestPlace,
                Math.max(leftBehind, shortest + duration),
                penalty,
                duration - graph.duration[op]);
    }

    void make(int op, int option, int place) {
        int oldMachine = graph.assignment.machine[op];
        int staying = graph.before[op] != NONE ? graph.before[op] : graph.after[op];
        graph.transfer(op, option, sequences.operations[place - 1], sequences.operations[place]);
        sequences.reload(oldMachine, staying);
        reloadMachineOf(op);
    }

    void reloadMachineOf(int op) {
        sequences.reload(graph.assignment.machine[op], op);
    }
}
