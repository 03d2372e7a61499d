package org.jssp.solver.internal.algorithm.annealing;

import static org.jssp.solver.internal.algorithm.annealing.Window.ENTRY;
import static org.jssp.solver.internal.algorithm.annealing.Window.LENGTH;

import java.util.Arrays;

/**
 * The order in which a sweep takes a window's nodes: by falling tail. Of an operation's two successors, that puts the
 * more urgent one first, so the swaps that are likely to gain are on offer.
 *
 * <p>A sweep lists the nodes as it places them. One that it places again leaves a {@link #GAP}. That list is in
 * topological order, and heads never fall along an arc. So a stable sort by rough heads keeps the order topological.
 */
final class SweepOrder {
    /** The node of no operation. */
    static final int GAP = 0;

    /** Heads that differ by less than 2 to this power, an eighth of a mean duration, may count as equal. */
    private static final int FINEST_SHIFT = 6;

    int size;
    int[] nodes = {};

    /** The list that the sweep makes. */
    int[] placed = {};

    private int[] keys = {};
    private int[] counts = {};

    void resize(int newSize) {
        size = newSize;
        if (nodes.length < 2 * size) {
            nodes = new int[2 * size];
            placed = new int[2 * size];
            keys = new int[2 * size];
            counts = new int[2 * size + 2];
        }
    }

    /** Sorts the placed nodes for a sweep in the other direction, and marks them as unplaced. */
    void reverse(int entries, int[] fields, int shortestHead, int longestHead) {
        int shift = FINEST_SHIFT;
        while ((longestHead - shortestHead) >> shift >= 2 * size) {
            shift++;
        }
        // Only the gaps get the key 0, and so come last.
        int origin = shortestHead - (1 << shift);
        fields[GAP + LENGTH] = origin;
        count(entries, fields, origin, shift);
        fields[GAP + ENTRY] = 0;
        int highest = (longestHead - origin) >> shift;
        for (int key = highest - 1; key >= 0; key--) {
            counts[key] += counts[key + 1];
        }
        for (int i = 0; i < entries; i++) {
            nodes[--counts[keys[i]]] = placed[i];
        }
        Arrays.fill(counts, 0, highest + 1, 0);
    }

    private void count(int entries, int[] fields, int origin, int shift) {
        for (int i = 0; i < entries; i++) {
            int node = placed[i];
            keys[i] = (fields[node + LENGTH] - origin) >> shift;
            fields[node + ENTRY] = Window.UNPLACED;
            counts[keys[i]]++;
        }
    }
}
