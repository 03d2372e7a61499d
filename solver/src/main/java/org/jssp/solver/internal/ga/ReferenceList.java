package org.jssp.solver.internal.ga;

import org.jssp.solver.Instance;

/**
 * Coding by reference list. The list holds each job's number once for each of its operations, sorted by job, and each
 * gene takes one entry out of what remains. So gene i lies in {@code 0..N-i-1}, and any crossover is valid.
 *
 * <p>As the list stays sorted, counts stand in for it. They form a tree with four children to a node: a node packs the
 * running totals of its children into one long, so that one subtraction compares a gene with all of them.
 */
public final class ReferenceList {
    /** Three lanes of 21 bits hold the totals of the first one, two and three children. Their top bits are guards. */
    private static final int LANE = 21;

    private static final long ONES = 1L | 1L << LANE | 1L << (2 * LANE);
    private static final long GUARDS = ONES << (LANE - 1);
    private static final int LANE_MASK = (1 << LANE) - 1;

    /** The most operations whose totals fit below a lane's guard. */
    public static final int MOST_OPERATIONS = (1 << (LANE - 1)) - 1;

    /** The children of node k are 4k + 1 to 4k + 4. The jobs are the nodes from {@code full.length} on. */
    private final long[] full;

    private final long[] remaining;
    private final int levels;
    private final int[] offsets;

    public ReferenceList(Instance instance) {
        int leaves = 4;
        int depth = 1;
        for (; leaves < instance.jobs(); leaves *= 4) {
            depth++;
        }
        levels = depth;
        full = new long[(leaves - 1) / 3];
        remaining = new long[full.length];
        offsets = new int[instance.operations()];
        fill(0, instance);
    }

    private int fill(int node, Instance instance) {
        if (node >= full.length) {
            return node - full.length < instance.jobs() ? instance.steps(node - full.length) : 0;
        }
        int total = 0;
        for (int child = 0; child < 4; child++) {
            total += fill(4 * node + 1 + child, instance);
            full[node] |= child < 3 ? (long) total << (child * LANE) : 0;
        }
        return total;
    }

    /** Writes the job that each of the first {@code jobs.length} genes takes. All genes go down one level at a time, so their steps can overlap. */
    public void resolve(int[] genes, int[] jobs) {
        System.arraycopy(full, 0, remaining, 0, full.length);
        long root = full[0];
        for (int i = 0; i < jobs.length; i++) {
            long beyond = beyond(root, genes[i]);
            int child = 3 - Long.bitCount(beyond);
            offsets[i] = genes[i] - totalBefore(root, child);
            root -= beyond;
            jobs[i] = 1 + child;
        }
        for (int level = 2; level < levels; level++) {
            for (int i = 0; i < jobs.length; i++) {
                long totals = remaining[jobs[i]];
                long beyond = beyond(totals, offsets[i]);
                int child = 3 - Long.bitCount(beyond);
                offsets[i] -= totalBefore(totals, child);
                remaining[jobs[i]] = totals - beyond;
                jobs[i] = 4 * jobs[i] + 1 + child;
            }
        }
        for (int i = 0; i < jobs.length; i++) {
            int node = jobs[i];
            if (levels > 1) {
                long beyond = beyond(remaining[node], offsets[i]);
                remaining[node] -= beyond;
                node = 4 * node + 4 - Long.bitCount(beyond);
            }
            jobs[i] = node - full.length;
        }
    }

    /** Returns a 1 in each lane whose total exceeds the offset: the lanes that lose the entry. */
    private static long beyond(long totals, int offset) {
        return ((totals | GUARDS) - (offset + 1) * ONES & GUARDS) >>> (LANE - 1);
    }

    private static int totalBefore(long totals, int child) {
        // For the first child the shift is 63 bits, which leaves the unused top bit: 0.
        return (int) (totals >>> (((child - 1) & 3) * LANE)) & LANE_MASK;
    }
}
