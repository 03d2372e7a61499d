package org.jssp.solver.internal.tabu;

import org.jssp.solver.internal.model.FlatInstance;

/** Picks the move of one iteration: the allowed one with the best estimate, else a tabu one at random. */
final class MoveChoice {
    private final DisjunctiveGraph graph;
    private final TabuList tabu;

    private int aspiration;
    /** The chosen move's estimate in the high bits, and random bits that break ties in the low ones. */
    private long chosenRank;
    /** The random bits of the tabu move to make if no move is allowed. */
    private int fallbackLot;

    private int lots;
    private int chosenOp;
    private int chosenTarget;

    MoveChoice(DisjunctiveGraph graph, TabuList tabu) {
        this.graph = graph;
        this.tabu = tabu;
    }

    /** Begins an iteration, in which a tabu move is allowed if its estimate is below {@code aspiration}. */
    void reset(int aspiration, int seed) {
        this.aspiration = aspiration;
        chosenRank = Long.MAX_VALUE;
        chosenOp = FlatInstance.NONE;
        fallbackLot = -1;
        lots = seed;
    }

    /** Offers the move that puts {@code op} on the far side of {@code target}. */
    void consider(int op, int target, int estimate) {
        if (estimate <= chosenRank >> 16) {
            examine(op, target, estimate);
        }
    }

    private void examine(int op, int target, int estimate) {
        // A linear congruential step is random enough to break ties, and far cheaper than a draw for each move.
        lots = lots * 1664525 + 1013904223;
        int lot = lots >>> 16;
        long rank = (long) estimate << 16 | lot;
        if (rank >= chosenRank || !graph.canMove(op, target)) {
            return;
        }
        if (estimate < aspiration || !tabu.forbids(op, target)) {
            chosenRank = rank;
        } else if (chosenRank == Long.MAX_VALUE && lot > fallbackLot) {
            fallbackLot = lot;
        } else {
            return;
        }
        chosenOp = op;
        chosenTarget = target;
    }

    boolean isEmpty() {
        return chosenOp == FlatInstance.NONE;
    }

    int op() {
        return chosenOp;
    }

    int target() {
        return chosenTarget;
    }
}
