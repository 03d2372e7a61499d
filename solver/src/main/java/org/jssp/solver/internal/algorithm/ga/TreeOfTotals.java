package org.jssp.solver.internal.algorithm.ga;

import org.jssp.solver.Instance;

/**
 * The reference list of a shop with many jobs. Each node of a tree holds the running totals of all its children but the
 * last.
 */
final class TreeOfTotals extends ReferenceList {
    private final int children;

    /**
     * With c children to a node, those of node k are ck + 1 to ck + c. The jobs are the nodes from {@code full.length}
     * on.
     */
    private final long[] full;

    private final long[] remaining;
    private final int levels;
    private final int[] offsets;

    TreeOfTotals(Instance instance) {
        super(instance);
        children = lanes + 1;
        int leaves = children * children;
        int depth = 2;
        for (; leaves < instance.jobs(); leaves *= children) {
            depth++;
        }
        levels = depth;
        full = new long[(leaves - 1) / (children - 1)];
        remaining = new long[full.length];
        offsets = new int[instance.operations()];
        fill(0, instance);
    }

    private int fill(int node, Instance instance) {
        if (node >= full.length) {
            return node - full.length < instance.jobs() ? instance.steps(node - full.length) : 0;
        }
        int total = 0;
        for (int child = 0; child < children; child++) {
            total += fill(children * node + 1 + child, instance);
            full[node] |= child < children - 1 ? (long) total << (child * laneWidth) : 0;
        }
        return total;
    }

    /** All genes go down one level at a time, so their steps can overlap. */
    @Override
    public void resolve(int[] genes, int[] jobs) {
        System.arraycopy(full, 0, remaining, 0, full.length);
        leaveRoot(genes, jobs);
        for (int level = 2; level < levels; level++) {
            descend(jobs);
        }
        reachJobs(jobs);
    }

    private void leaveRoot(int[] genes, int[] nodes) {
        long root = full[0];
        for (int i = 0; i < nodes.length; i++) {
            long beyond = beyond(root, genes[i]);
            int child = children - 1 - Long.bitCount(beyond);
            offsets[i] = genes[i] - totalBefore(root, child);
            root -= beyond;
            nodes[i] = 1 + child;
        }
    }

    private void descend(int[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            long totals = remaining[nodes[i]];
            long beyond = beyond(totals, offsets[i]);
            int child = children - 1 - Long.bitCount(beyond);
            offsets[i] -= totalBefore(totals, child);
            remaining[nodes[i]] = totals - beyond;
            nodes[i] = children * nodes[i] + 1 + child;
        }
    }

    private void reachJobs(int[] nodes) {
        for (int i = 0; i < nodes.length; i++) {
            int node = nodes[i];
            long beyond = beyond(remaining[node], offsets[i]);
            remaining[node] -= beyond;
            nodes[i] = children * (node + 1) - Long.bitCount(beyond) - full.length;
        }
    }

    private int totalBefore(long totals, int child) {
        return (int) (totals >>> ((child - 1) * laneWidth)) & ((1 << laneWidth) - 1) & (-child >> 31);
    }
}
