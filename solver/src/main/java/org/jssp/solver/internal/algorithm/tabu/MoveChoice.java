package org.jssp.solver.internal.algorithm.tabu;

import org.jssp.solver.internal.algorithm.search.FastRandom;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** Picks the move of one iteration: the allowed one with the best estimate, else a tabu one at random. */
final class MoveChoice {
    private static final int SAME_MACHINE = -1;
    private static final int HIGHEST_BITS = 0xFFFF;

    private final DisjunctiveGraph graph;
    private final TabuList tabu;

    private int aspiration;
    /** The chosen move's estimate in the high bits, and random bits that break ties in the low ones. */
    private long chosenRank;
    /** The random bits of the tabu move to make if no move is allowed. */
    private int fallbackBits;

    private int bits;
    private int chosenOp;
    private int chosenTarget;

    /** The option of a move to another machine, whose target is then a place there. */
    private int chosenOption;

    /** In an exchange, the operation that goes the other way. */
    private int chosenPartner;

    MoveChoice(DisjunctiveGraph graph, TabuList tabu) {
        this.graph = graph;
        this.tabu = tabu;
    }

    /** Begins an iteration, in which a tabu move is allowed if its estimate is below {@code aspiration}. */
    void reset(int aspiration, int seed) {
        this.aspiration = aspiration;
        chosenRank = Long.MAX_VALUE;
        chosenOp = FlatInstance.NONE;
        fallbackBits = -1;
        bits = seed;
    }

    /** Offers the move that puts {@code op} on the far side of {@code target}. */
    void consider(int op, int target, int estimate) {
        if (estimate <= chosenRank >> 16) {
            examine(op, target, estimate);
        }
    }

    private void examine(int op, int target, int estimate) {
        int bits = drawBits();
        long rank = (long) estimate << 16 | bits;
        if (rank >= chosenRank || !graph.canMove(op, target)) {
            return;
        }
        if (takes(rank, bits, estimate < aspiration || !tabu.forbids(op, target))) {
            choose(op, target, SAME_MACHINE);
        }
    }

    boolean couldTake(long score) {
        return score <= chosenRank >> 16;
    }

    /** Offers a move to another machine. */
    void considerTransfer(int op, int option, int place, long score, int addedDuration) {
        if (!couldTake(score)) {
            return;
        }
        int bits = drawBits();
        long rank = rankOf(score, bits, addedDuration);
        if (rank < chosenRank && takes(rank, bits, !tabu.forbidsOption(option))) {
            choose(op, place, option);
        }
    }

    /** Offers a move to another machine, from which the partner comes in return. */
    void considerExchange(int op, int option, int place, int partner, int itsOption, long score, int addedDuration) {
        long rank = rankOf(score, drawBits(), addedDuration);
        if (rank < chosenRank && !tabu.forbidsOption(option) && !tabu.forbidsOption(itsOption)) {
            chosenRank = rank;
            choose(op, place, option);
            chosenPartner = partner;
        }
    }

    /** Among equal scores, a move that saves time goes first, and one that adds time last. */
    private static long rankOf(long score, int bits, int addedDuration) {
        if (addedDuration == 0) {
            return score << 16 | bits;
        }
        return score << 16 | (addedDuration < 0 ? bits >>> 8 : HIGHEST_BITS - (bits >>> 8));
    }

    private int drawBits() {
        bits = FastRandom.next(bits);
        return bits >>> 16;
    }

    private boolean takes(long rank, int bits, boolean isAllowed) {
        if (isAllowed) {
            chosenRank = rank;
            return true;
        }
        if (chosenRank == Long.MAX_VALUE && bits > fallbackBits) {
            fallbackBits = bits;
            return true;
        }
        return false;
    }

    private void choose(int op, int target, int option) {
        chosenOp = op;
        chosenTarget = target;
        chosenOption = option;
        chosenPartner = FlatInstance.NONE;
    }

    boolean isTransfer() {
        return chosenOption != SAME_MACHINE;
    }

    int partner() {
        return chosenPartner;
    }

    int option() {
        return chosenOption;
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
