package org.jssp.solver.internal.ga;

import java.util.stream.IntStream;
import org.jssp.solver.Instance;

/**
 * Coding by reference list. The list holds each job's number once for each of its operations, sorted by job, and each gene takes one entry
 * out of what remains. So gene i lies in {@code 0..N-i-1}, and any crossover is valid.
 *
 * <p>As the list stays sorted, counts stand in for it. They form a tree: a node packs the running totals of all its children but the last
 * into the lanes of one long, so that one subtraction compares a gene with all of them. The top bit of a lane is a guard. A smaller
 * shop has narrower lanes, and so a flatter tree. The smallest need none: two longs hold the totals of all their jobs.
 */
public final class ReferenceList {
    /** The most operations that leave room for three lanes. */
    public static final int MOST_OPERATIONS = (1 << 20) - 1;

    private final int lane;
    private final int children;
    private final long ones;

    /** With c children to a node, those of node k are ck + 1 to ck + c. The jobs are the nodes from {@code full.length} on. */
    private final long[] full;

    private final long[] remaining;
    private final int levels;
    private final int[] offsets;

    /** The running totals of all jobs but the last, or nothing if two longs cannot hold them. */
    private final long[] flat;

    public ReferenceList(Instance instance) {
        lane = Integer.SIZE - Integer.numberOfLeadingZeros(instance.operations()) + 1;
        children = Long.SIZE / lane + 1;
        ones = IntStream.range(0, children - 1)
                .mapToLong(child -> 1L << (child * lane))
                .sum();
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
        flat = instance.jobs() < 2 * children ? flatTotals(instance) : new long[0];
    }

    private long[] flatTotals(Instance instance) {
        long[] totals = new long[2];
        long total = 0;
        for (int job = 0; job < 2 * (children - 1); job++) {
            total += job < instance.jobs() ? instance.steps(job) : 0;
            totals[job / (children - 1)] |= total << (job % (children - 1) * lane);
        }
        return totals;
    }

    private int fill(int node, Instance instance) {
        if (node >= full.length) {
            return node - full.length < instance.jobs() ? instance.steps(node - full.length) : 0;
        }
        int total = 0;
        for (int child = 0; child < children; child++) {
            total += fill(children * node + 1 + child, instance);
            full[node] |= child < children - 1 ? (long) total << (child * lane) : 0;
        }
        return total;
    }

    /** Writes the job that each of the first {@code jobs.length} genes takes. All genes go down one level at a time, so their steps can overlap. */
    public void resolve(int[] genes, int[] jobs) {
        if (flat.length > 0) {
            resolveFlat(genes, jobs);
            return;
        }
        System.arraycopy(full, 0, remaining, 0, full.length);
        leaveRoot(genes, jobs);
        for (int level = 2; level < levels; level++) {
            descend(jobs);
        }
        reachJobs(jobs);
    }

    private void resolveFlat(int[] genes, int[] jobs) {
        long early = flat[0];
        long late = flat[1];
        int lanes = 2 * (children - 1);
        for (int i = 0; i < jobs.length; i++) {
            long earlyBeyond = beyond(early, genes[i]);
            long lateBeyond = beyond(late, genes[i]);
            early -= earlyBeyond;
            late -= lateBeyond;
            jobs[i] = lanes - Long.bitCount(earlyBeyond) - Long.bitCount(lateBeyond);
        }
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

    /** Returns a 1 in each lane whose total exceeds the offset: the lanes that lose the entry. */
    private long beyond(long totals, int offset) {
        return ((totals + ((1L << (lane - 1)) - 1 - offset) * ones) >>> (lane - 1)) & ones;
    }

    private int totalBefore(long totals, int child) {
        return (int) (totals >>> ((child - 1) * lane)) & ((1 << lane) - 1) & (-child >> 31);
    }
}
