package org.jssp.solver.internal.algorithm.search;

import java.util.Arrays;

/** A key for each of a fixed number of slots, and the slot with the smallest key, in logarithmic time. */
public final class MinTree {
    private static final long EMPTY = Long.MAX_VALUE;

    /** Leaves hold {@code key << 32 | slot}; every other node holds the smaller of its two children. */
    private final long[] nodes;

    private final int slots;

    public MinTree(int slots) {
        this.slots = slots;
        nodes = new long[2 * slots];
        Arrays.fill(nodes, EMPTY);
    }

    public void set(int slot, int key) {
        update(slot, (long) key << 32 | slot);
    }

    /** Sets the key unless the slot already has a smaller one. */
    public void lower(int slot, int key) {
        if (key < nodes[slots + slot] >> 32 || nodes[slots + slot] == EMPTY) {
            set(slot, key);
        }
    }

    public void remove(int slot) {
        update(slot, EMPTY);
    }

    public boolean isEmpty() {
        return nodes[1] == EMPTY;
    }

    /** Returns the slot with the smallest key; of equal ones, the first. */
    public int minSlot() {
        return (int) nodes[1];
    }

    public int minKey() {
        return (int) (nodes[1] >> 32);
    }

    private void update(int slot, long value) {
        int node = slots + slot;
        nodes[node] = value;
        for (node >>= 1; node > 0; node >>= 1) {
            nodes[node] = Math.min(nodes[2 * node], nodes[2 * node + 1]);
        }
    }
}
