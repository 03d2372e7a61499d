package org.jssp.solver.internal.algorithm.ga;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/** Puts each operation, in sequence order, into the earliest gap on its machine that fits it. The result is active. */
public final class InsertionDecoder extends BufferedDecoder {
    @Override
    Placement prepare(FlatInstance shop) {
        return new Gaps(shop);
    }

    /**
     * Each machine has a row in {@code gaps} of (from, to) pairs in order of time. The row opens with an empty gap at 0
     * that ends every backward search, and closes with the open-ended gap after the machine's last operation. A gap
     * shorter than the machine's shortest operation is not kept.
     */
    private static final class Gaps extends Placement {
        private final int[] gaps;
        private final int[] row;
        private final int[] lastGap;
        private final int[] shortest;
        private final int[] nextStep;
        private final int[] jobFree;

        /** The quicker way, until a schedule has been too long for it. */
        private @Nullable PackedGaps packed;

        Gaps(FlatInstance shop) {
            super(shop);
            packed = PackedGaps.maySuit(shop) ? new PackedGaps(shop, assignment, end) : null;
            int machines = shop.machineSize.length;
            row = new int[machines];
            lastGap = new int[machines];
            shortest = new int[machines];
            nextStep = new int[shop.instance.jobs()];
            jobFree = new int[nextStep.length];
            int length = 0;
            for (int machine = 0; machine < machines; machine++) {
                row[machine] = length + 2;
                length += 2 * (shop.machineSize[machine] + 2);
            }
            gaps = new int[length];
            Arrays.fill(shortest, Integer.MAX_VALUE);
            for (int option = 0; option < shop.optionDuration.length; option++) {
                if (shop.optionDuration[option] > 0) {
                    int machine = shop.optionMachine[option];
                    shortest[machine] = Math.min(shortest[machine], shop.optionDuration[option]);
                }
            }
        }

        @Override
        int place(int[] jobs) {
            int makespan = packed == null ? PackedGaps.TOO_LONG : packed.place(jobs);
            if (makespan != PackedGaps.TOO_LONG) {
                return makespan;
            }
            packed = null;
            return placeInRows(jobs);
        }

        private int placeInRows(int[] jobs) {
            System.arraycopy(shop.firstStep, 0, nextStep, 0, nextStep.length);
            Arrays.fill(jobFree, 0);
            for (int machine = 0; machine < row.length; machine++) {
                lastGap[machine] = row[machine];
                gaps[row[machine]] = 0;
            }
            int makespan = 0;
            for (int job : jobs) {
                int op = shop.operationOfStep[nextStep[job]++];
                if (op != FlatInstance.NONE) {
                    int duration = assignment.duration[op];
                    int done = insert(assignment.machine[op], jobFree[job], duration) + duration;
                    end[op] = done;
                    jobFree[job] = done;
                    makespan = Math.max(makespan, done);
                }
            }
            return makespan;
        }

        private int insert(int machine, int ready, int duration) {
            int last = lastGap[machine];
            int earliestEnd = ready + duration;
            int fitting = last;
            for (int gap = last - 2; gaps[gap + 1] >= earliestEnd; gap -= 2) {
                // Takes the gap if it is long enough, without a branch that the processor would often guess wrong.
                fitting += (gap - fitting) & ((duration - 1 - (gaps[gap + 1] - gaps[gap])) >> 31);
            }
            int from = gaps[fitting];
            int start = Math.max(from, ready);
            int keepsBefore = (shortest[machine] - 1 - (start - from)) >>> 31;
            if (fitting == last) {
                gaps[last + 1] = start;
                last += 2 * keepsBefore;
                gaps[last] = start + duration;
                lastGap[machine] = last;
            } else {
                split(machine, fitting, start, start + duration, keepsBefore);
            }
            return start;
        }

        /** Puts an operation into a gap that has an end. That leaves no gap, one or two. */
        private void split(int machine, int gap, int start, int done, int keepsBefore) {
            int last = lastGap[machine];
            int to = gaps[gap + 1];
            int keepsAfter = (shortest[machine] - 1 - (to - done)) >>> 31;
            int shift = 2 * (keepsBefore + keepsAfter - 1);
            if (shift != 0) {
                System.arraycopy(gaps, gap + 2, gaps, gap + 2 + shift, last - gap - 1);
                lastGap[machine] = last + shift;
            }
            if (keepsBefore == 1) {
                gaps[gap + 1] = start;
            }
            if (keepsAfter == 1) {
                gaps[gap + 2 * keepsBefore] = done;
                gaps[gap + 2 * keepsBefore + 1] = to;
            }
        }
    }
}
