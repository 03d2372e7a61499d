package org.jssp.solver.internal.algorithm.ga;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.Assignment;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.model.LowerBound;

/**
 * Insertion into gaps for schedules whose times fit 15 bits, as those of the usual benchmarks do.
 *
 * <p>Nearly every operation goes into one of its machine's last four gaps. These are packed into two longs, one for
 * their beginnings and one for their ends, with the endless gap in the highest lane of 16 bits. So all four are tested
 * and shifted at once, and without the branches that the processor would often guess wrong. Older gaps drop into a
 * linked list, the latest first.
 */
final class PackedGaps {
    /** What {@link #place} returns if the times did not fit. */
    static final int TOO_LONG = -1;

    private static final int LANE = 16;
    private static final long LOWEST_LANE = (1 << LANE) - 1;
    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final int HORIZON = Short.MAX_VALUE;

    /** The top bit of a lane. It outlasts a subtraction if the result is not negative. */
    private static final int GUARD = HORIZON + 1;

    /** A machine's fields in {@link #machines}. */
    private static final int FROM = 0;

    private static final int TO = 1;
    private static final int OLD_GAPS = 2;
    private static final int FIELDS = 4;

    private final Assignment assignment;
    private final int[] end;
    private final long[] idleMachines;
    private final long[] machines;

    /** The operations in the order in which they are placed. An index is a turn. */
    private final int[] sequence;

    /** For each turn, the gap before the one that this turn added to a list. A list ends with a 0. */
    private final long[] gapBefore;

    private final int[] firstOfJob;
    private final int[] nextOfJob;
    private final int longestDuration;

    PackedGaps(FlatInstance shop, Assignment assignment, int[] end) {
        this.assignment = assignment;
        this.end = end;
        idleMachines = new long[FIELDS * shop.machineSize.length];
        for (int machine = 0; machine < shop.machineSize.length; machine++) {
            idleMachines[FIELDS * machine + TO] = (long) HORIZON << (Long.SIZE - LANE);
        }
        machines = idleMachines.clone();
        sequence = new int[shop.size()];
        gapBefore = new long[shop.size()];
        firstOfJob = shop.firstOperations;
        nextOfJob = firstOfJob.clone();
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
        System.arraycopy(firstOfJob, 0, nextOfJob, 0, nextOfJob.length);
        for (int turn = 0; turn < sequence.length; turn++) {
            sequence[turn] = nextOfJob[jobs[turn]]++;
        }
        for (int turn = placeInRecentGaps(0); turn < sequence.length; turn = placeInRecentGaps(turn + 1)) {
            placeInOldGap(turn);
        }
        int makespan = 0;
        for (int afterJob : nextOfJob) {
            makespan = Math.max(makespan, end[afterJob - 1]);
        }
        return makespan <= HORIZON - longestDuration ? makespan : TOO_LONG;
    }

    /** Places operations until one fits an old gap, and returns its turn. That rare case would slow this loop down. */
    private int placeInRecentGaps(int firstTurn) {
        long[] machines = this.machines;
        long[] gapBefore = this.gapBefore;
        int[] end = this.end;
        int[] sequence = this.sequence;
        int[] durations = assignment.duration;
        int[] machineOf = assignment.machine;
        for (int turn = firstTurn; turn < sequence.length; turn++) {
            int op = sequence[turn];
            int ready = end[op - 1];
            int duration = durations[op];
            int machine = FIELDS * machineOf[op];
            long oldGaps = machines[machine + OLD_GAPS];
            if (to(oldGaps) >= ready + duration && anyFits(oldGaps, ready, duration)) {
                return turn;
            }
            long from = machines[machine + FROM];
            long to = machines[machine + TO];
            long latestStarts = to + (GUARD - duration) * ONES;
            long fitting = (((latestStarts - from) & (latestStarts - ready * ONES)) >>> (LANE - 1)) & ONES;
            long chosenLane = Long.lowestOneBit(fitting);
            int free = (char) (from >>> Long.numberOfTrailingZeros(fitting));
            int start = Math.max(free, ready);
            end[op] = start + duration;

            long leavesGap = (long) (free - start) >> 63;
            long earlierLanes = chosenLane - 1;
            long earlierTo = (to & earlierLanes) + start * chosenLane;
            gapBefore[turn] = oldGaps;
            machines[machine + OLD_GAPS] = blend(oldGaps, gap(turn, from, earlierTo), leavesGap);
            machines[machine + FROM] =
                    blend(from, from >>> LANE, earlierLanes & leavesGap) + (start + duration - free) * chosenLane;
            machines[machine + TO] = blend(to, earlierTo >>> LANE, earlierLanes & leavesGap);
        }
        return sequence.length;
    }

    /** Returns the bits of the second number where the mask has a 1, and of the first elsewhere. */
    private static long blend(long first, long second, long mask) {
        return first ^ ((first ^ second) & mask);
    }

    private boolean anyFits(long oldGaps, int ready, int duration) {
        for (long gap = oldGaps; to(gap) >= ready + duration; gap = gapBefore[turn(gap)]) {
            if (to(gap) - from(gap) >= duration) {
                return true;
            }
        }
        return false;
    }

    private void placeInOldGap(int turn) {
        int op = sequence[turn];
        int ready = end[op - 1];
        int duration = assignment.duration[op];
        int head = FIELDS * assignment.machine[op] + OLD_GAPS;
        // No gap has this turn yet. With the head entered under it, every gap has a later one that leads to it.
        gapBefore[turn] = machines[head];
        int beforeFit = turn;
        for (int later = turn; to(gapBefore[later]) >= ready + duration; later = turn(gapBefore[later])) {
            beforeFit = to(gapBefore[later]) - from(gapBefore[later]) >= duration ? later : beforeFit;
        }
        long fit = gapBefore[beforeFit];
        int start = Math.max(from(fit), ready);
        end[op] = start + duration;
        gapBefore[beforeFit] = gap(turn, end[op], to(fit));
        machines[head] = gapBefore[turn];
        gapBefore[turn] = gap(turn(fit), from(fit), start);
    }

    /** Packs an old gap from the lowest lanes of its times. */
    private static long gap(int turn, long from, long to) {
        return (long) turn << (2 * LANE) | (from & LOWEST_LANE) << LANE | (to & LOWEST_LANE);
    }

    private static int turn(long gap) {
        return (int) (gap >>> (2 * LANE));
    }

    private static int from(long gap) {
        return (char) (gap >>> LANE);
    }

    private static int to(long gap) {
        return (char) gap;
    }
}
