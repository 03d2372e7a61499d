package org.jssp.solver.internal.algorithm.ga;

import org.jssp.solver.Instance;

/** The reference list of a shop with few jobs. Two longs hold the running totals of all jobs but the last. */
final class PackedTotals extends ReferenceList {
    private final long[] full = new long[2];

    PackedTotals(Instance instance) {
        super(instance);
        long total = 0;
        for (int job = 0; job < 2 * lanes; job++) {
            total += job < instance.jobs() ? instance.steps(job) : 0;
            full[job / lanes] |= total << (job % lanes * laneWidth);
        }
    }

    @Override
    public void resolve(int[] genes, int[] jobs) {
        long early = full[0];
        long late = full[1];
        int allLanes = 2 * lanes;
        for (int i = 0; i < jobs.length; i++) {
            long earlyBeyond = beyond(early, genes[i]);
            long lateBeyond = beyond(late, genes[i]);
            early -= earlyBeyond;
            late -= lateBeyond;
            jobs[i] = allLanes - Long.bitCount(earlyBeyond) - Long.bitCount(lateBeyond);
        }
    }
}
