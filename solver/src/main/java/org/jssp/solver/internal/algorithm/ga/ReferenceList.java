package org.jssp.solver.internal.algorithm.ga;

import java.util.stream.IntStream;
import org.jssp.solver.Instance;

/**
 * Coding by reference list. The list holds each job's number once for each of its operations, sorted by job, and each
 * gene takes one entry out of what remains. So gene i lies in {@code 0..N-i-1}, and any crossover is valid.
 *
 * <p>As the list stays sorted, running totals stand in for it. Several are packed into the lanes of one long, so that
 * one subtraction compares a gene with all of them. The top bit of a lane is a guard. A smaller shop has narrower
 * lanes.
 */
public abstract sealed class ReferenceList permits PackedTotals, TreeOfTotals {
    /** The most operations that leave room for three lanes. */
    public static final int MOST_OPERATIONS = (1 << 20) - 1;

    final int laneWidth;
    final int lanes;
    private final long ones;

    ReferenceList(Instance instance) {
        laneWidth = laneWidthFor(instance);
        lanes = Long.SIZE / laneWidth;
        ones = IntStream.range(0, lanes)
                .mapToLong(lane -> 1L << (lane * laneWidth))
                .sum();
    }

    private static int laneWidthFor(Instance instance) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(instance.operations()) + 1;
    }

    public static ReferenceList of(Instance instance) {
        boolean fitsTwoLongs = instance.jobs() - 1 <= 2 * (Long.SIZE / laneWidthFor(instance));
        return fitsTwoLongs ? new PackedTotals(instance) : new TreeOfTotals(instance);
    }

    /** Writes the job that each of the first {@code jobs.length} genes takes. */
    public abstract void resolve(int[] genes, int[] jobs);

    /** Returns a 1 in each lane whose total exceeds the offset: the lanes that lose the entry. */
    final long beyond(long totals, int offset) {
        return ((totals + ((1L << (laneWidth - 1)) - 1 - offset) * ones) >>> (laneWidth - 1)) & ones;
    }
}
