package org.jssp.solver.internal.algorithm.tabu;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * Remembers the pairs of operations that recent moves reversed, and the machines that operations have left. No move may
 * undo these too soon.
 */
final class TabuList {
    /** Beyond this, pairs share entries. That only makes a rare move tabu without cause, and keeps memory linear. */
    private static final int MOST_ENTRIES = 1 << 20;

    private final DisjunctiveGraph graph;
    private final int[] numberOnMachine;
    private final int pairsChecked;
    private final int stride;
    private final int[] forbiddenUntil;
    private final int[] optionForbiddenUntil;
    private int now;

    TabuList(FlatInstance shop, DisjunctiveGraph graph, TabuSettings settings) {
        pairsChecked = settings.pairsChecked();
        this.graph = graph;
        numberOnMachine = shop.numberOnMachine;
        optionForbiddenUntil = new int[shop.isFlexible() ? shop.optionMachine.length : 0];
        stride = shop.busiestMachineSize() | 1;
        forbiddenUntil = new int[Integer.highestOneBit((int) Math.min(2L * shop.slots() * stride, MOST_ENTRIES))];
    }

    /** Lets some iterations pass. */
    void advance(int iterations) {
        now += iterations;
        if (now > 1 << 30) {
            Arrays.fill(forbiddenUntil, 0);
            Arrays.fill(optionForbiddenUntil, 0);
            now = 0;
        }
    }

    /** Tells whether moving {@code op} to the far side of {@code target} would restore a forbidden order. */
    boolean forbids(int op, int target) {
        boolean forward = graph.position[op] < graph.position[target];
        int[] next = forward ? graph.after : graph.before;
        int passed = op;
        for (int checked = 0; passed != target && checked < pairsChecked; checked++) {
            passed = next[passed];
            if (forbiddenUntil[forward ? entry(passed, op) : entry(op, passed)] > now) {
                return true;
            }
        }
        return false;
    }

    /** Forbids the orders that the given move is about to reverse. */
    void remember(int op, int target, int tenure) {
        boolean forward = graph.position[op] < graph.position[target];
        int[] next = forward ? graph.after : graph.before;
        int passed = op;
        while (passed != target) {
            passed = next[passed];
            forbiddenUntil[forward ? entry(op, passed) : entry(passed, op)] = now + 1 + tenure;
        }
    }

    boolean forbidsOption(int option) {
        return optionForbiddenUntil[option] > now;
    }

    /** Forbids the return to the machine that an operation is about to leave. */
    void rememberOptionOf(int op, int tenure) {
        optionForbiddenUntil[graph.assignment.option[op]] = now + 1 + tenure;
    }

    private int entry(int first, int second) {
        return (first * stride + numberOnMachine[graph.assignment.option[second]]) & (forbiddenUntil.length - 1);
    }
}
