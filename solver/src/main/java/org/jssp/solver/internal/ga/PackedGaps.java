package org.jssp.solver.internal.ga;

import java.util.Arrays;
import org.jssp.solver.internal.model.Assignment;
import org.jssp.solver.internal.model.FlatInstance;
import org.jssp.solver.internal.model.LowerBound;

/**
 * Insertion into gaps for schedules whose times fit 15 bits, as those of the usual benchmarks do.
 *
 * <p>Nearly every operation goes into one of its machine's last four gaps. These are packed into two longs, one for their beginnings and
 * one for their ends, with the endless gap in the lowest lane of 16 bits. So all four are tested and shifted at once, and without the
 * branches that the processor would often guess wrong. Older gaps drop onto a stack.
 */
final class PackedGaps {
    /** What {@link #place} returns if the times did not fit. */
    static final int TOO_LONG = -1;

    private static final int LANE = 16;
    private static final int LANE_MASK = (1 << LANE) - 1;
    private static final int TOP_LANE = Long.SIZE - LANE;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long GUARDS = ONES << (LANE - 1);
    private static final int HORIZON = Short.MAX_VALUE;

    /** A machine's fields in {@link #machines}. */
    private static final int FROM = 0;

    private static final int TO = 1;
    private static final int TOP_OF_STACK = 2;
    private static final int FIELDS = 4;

    private final Assignment assignment;
    private final int[] end;
    private final long[] idleMachines;
    private final long[] machines;

    /** Each gap has its end in the upper half, and its beginning in the lower. A machine's stack rests on a 0. */
    private final int[] stacks;

    /** The operation of each job that was placed last. At first it is the unused slot before the job. */
    private final int[] beforeJobs;

    private final int[] latest;
    private final int longestDuration;

    PackedGaps(FlatInstance shop, Assignment assignment, int[] end) {
        this.assignment = assignment;
        this.end = end;
        idleMachines = new long[FIELDS * shop.machineSize.length];
        int length = 0;
        for (int machine = 0; machine < shop.machineSize.length; machine++) {
            idleMachines[FIELDS * machine + TO] = HORIZON;
            idleMachines[FIELDS * machine + TOP_OF_STACK] = length;
            length += shop.machineSize[machine] + 2;
        }
        machines = idleMachines.clone();
        stacks = new int[length];
        beforeJobs = Arrays.stream(shop.firstOperations).map(op -> op - 1).toArray();
        latest = beforeJobs.clone();
        longestDuration = Arrays.stream(shop.optionDuration).max().orElse(0);
    }

    static boolean maySuit(FlatInstance shop) {
        boolean hasEveryStep =
                shop.size() == shop.instance.operations() && shop.firstOperations.length == shop.instance.jobs();
        return hasEveryStep
                && LowerBound.of(shop.instance) < HORIZON
                && Arrays.stream(shop.optionDuration).allMatch(duration -> duration < HORIZON);
    }

    /** Fills in the operations' ends, and returns the makespan. */
    int place(int[] jobs) {
        System.arraycopy(idleMachines, 0, machines, 0, machines.length);
        System.arraycopy(beforeJobs, 0, latest, 0, latest.length);
        for (int next = placeInRecentGaps(jobs, 0); next < jobs.length; next = placeInRecentGaps(jobs, next + 1)) {
            placeInOlderGap(++latest[jobs[next]]);
        }
        int makespan = 0;
        for (int op : latest) {
            makespan = Math.max(makespan, end[op]);
        }
        return makespan <= HORIZON - longestDuration ? makespan : TOO_LONG;
    }

    /** Goes on until an operation fits an older gap, and returns its place in the sequence. */
    private int placeInRecentGaps(int[] jobs, int first) {
        long[] machines = this.machines;
        int[] stacks = this.stacks;
        int[] end = this.end;
        int[] latest = this.latest;
        int[] durations = assignment.duration;
        int[] machineOf = assignment.machine;
        for (int i = first; i < jobs.length; i++) {
            int job = jobs[i];
            int op = latest[job] + 1;
            int ready = end[op - 1];
            int duration = durations[op];
            int machine = FIELDS * machineOf[op];
            int top = (int) machines[machine + TOP_OF_STACK];
            long from = machines[machine + FROM];
            long to = machines[machine + TO];
            if (stacks[top] >>> LANE >= ready + duration && earliestFit(top, ready, duration) > 0) {
                return i;
            }
            long latestStarts = (to | GUARDS) - duration * ONES;
            long fits = (latestStarts - from) & (latestStarts - ready * ONES) & GUARDS;
            int shift = TOP_LANE - Long.numberOfLeadingZeros(fits);
            int free = (int) (from >>> shift) & LANE_MASK;
            int start = Math.max(free, ready);
            int leavesGap = (free - start) >> 31;
            long olderLanes = (-1L << LANE) << shift;
            long olderTo = (to & olderLanes) | (long) start << shift;
            long shifted = olderLanes & leavesGap;
            stacks[top + 1] = (int) (olderTo >>> TOP_LANE << LANE | from >>> TOP_LANE);
            machines[machine + TOP_OF_STACK] = (long) top - leavesGap;
            machines[machine + FROM] =
                    (from + ((long) (start + duration - free) << shift)) ^ ((from ^ from << LANE) & shifted);
            machines[machine + TO] = to ^ ((to ^ olderTo << LANE) & shifted);
            end[op] = start + duration;
            latest[job] = op;
        }
        return jobs.length;
    }

    /** Returns 0 if no gap on the stack fits. */
    private int earliestFit(int top, int ready, int duration) {
        int fitting = 0;
        for (int gap = top; stacks[gap] >>> LANE >= ready + duration; gap--) {
            fitting = (stacks[gap] >>> LANE) - (stacks[gap] & LANE_MASK) >= duration ? gap : fitting;
        }
        return fitting;
    }

    private void placeInOlderGap(int op) {
        int machine = FIELDS * assignment.machine[op];
        int top = (int) machines[machine + TOP_OF_STACK];
        int gap = earliestFit(top, end[op - 1], assignment.duration[op]);
        int free = stacks[gap] & LANE_MASK;
        int start = Math.max(free, end[op - 1]);
        end[op] = start + assignment.duration[op];
        System.arraycopy(stacks, gap, stacks, gap + 1, top + 1 - gap);
        stacks[gap] = start << LANE | free;
        stacks[gap + 1] += end[op] - free;
        machines[machine + TOP_OF_STACK] = top + 1L;
    }
}
