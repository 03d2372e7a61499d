package org.jssp.solver.internal.algorithm.annealing.window;

import java.util.Arrays;

/**
 * Puts a window's operations in order for the next sweep. A sweep gives each a rank: a rough time halfway between its
 * earliest and its latest start, raised where needed so that it grows along every arc. So any order by rank is
 * topological, and a counting sort finds one.
 */
final class TopologicalRanks {
    /** Head less tail grows twice as fast as time, so this makes a rank an eighth of a mean duration. */
    private static final int FINEST_SHIFT = 7;

    private static final int MOST_RANKS_OF_A_NODE = 8;

    private int[] countOfRank = {};
    private int[] spare = {};
    private int earliest;
    private int latest;
    private int offset;
    private int shift;
    private int top;

    /** Sets the range of head minus tail, seen forward. A value outside it gets a coarser rank, but a sound one. */
    void span(int newEarliest, int newLatest, int nodes) {
        earliest = newEarliest;
        latest = newLatest;
        shift = FINEST_SHIFT;
        while ((latest - earliest) >>> shift > MOST_RANKS_OF_A_NODE * nodes) {
            shift++;
        }
        top = (latest - earliest) >>> shift;
        // Placing an operation raises the highest rank by at most two.
        int ranks = top + 2 * nodes + 1;
        if (countOfRank.length < ranks) {
            countOfRank = new int[ranks];
        }
    }

    void face(int step) {
        offset = step > 0 ? -earliest : latest;
    }

    /** Returns a rank from the longest paths before and behind an operation. It is above that of its predecessors. */
    int rank(int start, int behind, int duration, int rankBefore) {
        return Math.max(rankBefore + 1, Math.min(top, (start - behind + (duration >> 1) + offset) >> shift));
    }

    /** Returns the nodes by falling rank, and marks them as unplaced. It keeps the given array for the next time. */
    int[] sort(int[] order, int size, int[] nodes) {
        int[] counts = countOfRank;
        int highest = 0;
        for (int i = 0; i < size; i++) {
            int rank = nodes[order[i] + Window.RANK];
            counts[rank]++;
            highest = Math.max(highest, rank);
        }
        for (int rank = highest, place = 0; rank >= 0; rank--) {
            int count = counts[rank];
            counts[rank] = place;
            place += count;
        }
        int[] sorted = spare.length == order.length ? spare : new int[order.length];
        for (int i = size - 1; i >= 0; i--) {
            int node = order[i];
            sorted[counts[nodes[node + Window.RANK]]++] = node;
            nodes[node + Window.RANK] = Window.UNPLACED;
        }
        Arrays.fill(counts, 0, highest + 1, 0);
        spare = order;
        return sorted;
    }
}
