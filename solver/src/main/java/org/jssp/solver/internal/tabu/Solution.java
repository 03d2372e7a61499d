package org.jssp.solver.internal.tabu;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.FlatInstance;

/** A snapshot of a schedule: the time at which each operation of a {@link FlatInstance} ends. */
public final class Solution {
    final int[] end;
    private final FlatInstance shop;
    private final int makespan;
    private int @Nullable [] order;

    Solution(FlatInstance shop, int[] end, int makespan) {
        this.shop = shop;
        this.end = end;
        this.makespan = makespan;
    }

    public int makespan() {
        return makespan;
    }

    public Schedule schedule() {
        return shop.schedule(end);
    }

    /** Returns the operations in order of time, which is a topological order of the schedule's graph. */
    public int[] order() {
        return sorted().clone();
    }

    /** A member of a population is asked for its order again and again. */
    private int[] sorted() {
        if (order == null) {
            order = orderToward(this, 0);
        }
        return order;
    }

    /**
     * Returns the operations sorted by a weighted mean of their times here and in {@code other}. Both schedules keep
     * each job in order, so the mean does, and so it keeps every pair on which the two agree.
     *
     * @param weight from 0 for this solution's order to 1 for the other's
     */
    public int[] orderToward(Solution other, double weight) {
        long theirs = Math.round(weight * 256);
        long[] keyed = new long[shop.size()];
        for (int i = 0; i < keyed.length; i++) {
            int op = shop.operations[i];
            long middle = 2 * ((256 - theirs) * end[op] + theirs * other.end[op]) - 256L * shop.duration[op];
            // A time has 31 bits, so the middle has 40, which leaves 23 for the operation.
            keyed[i] = middle << 23 | op;
        }
        Arrays.sort(keyed);
        int[] order = new int[keyed.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = (int) (keyed[i] & ((1 << 23) - 1));
        }
        return order;
    }

    /** Returns this solution's order up to a cut, given as a share of the operations, and then the rest in the other's order. */
    public int[] orderSplicedWith(Solution other, double cut) {
        int[] order = order();
        int next = (int) (cut * order.length);
        boolean[] taken = new boolean[shop.slots()];
        for (int i = 0; i < next; i++) {
            taken[order[i]] = true;
        }
        for (int op : other.sorted()) {
            if (!taken[op]) {
                order[next++] = op;
            }
        }
        return order;
    }

    /** Counts the pairs of operations that the two solutions order differently on a machine. */
    public long distance(Solution other) {
        int[] first = new int[shop.machineSize.length + 1];
        for (int machine = 0; machine < shop.machineSize.length; machine++) {
            first[machine + 1] = first[machine] + shop.machineSize[machine];
        }
        int[] next = first.clone();
        int[] theirTimes = new int[shop.size()];
        for (int op : sorted()) {
            theirTimes[next[shop.machine[op]]++] = other.end[op];
        }
        int[] scratch = new int[theirTimes.length];
        long pairs = 0;
        for (int machine = 0; machine < shop.machineSize.length; machine++) {
            pairs += sortCountingInversions(theirTimes, scratch, first[machine], first[machine + 1]);
        }
        return pairs;
    }

    private static long sortCountingInversions(int[] values, int[] scratch, int from, int to) {
        if (to - from < 2) {
            return 0;
        }
        int middle = (from + to) >>> 1;
        long inversions = sortCountingInversions(values, scratch, from, middle)
                + sortCountingInversions(values, scratch, middle, to);
        System.arraycopy(values, from, scratch, from, middle - from);
        for (int left = from, right = middle, out = from; left < middle; out++) {
            if (right < to && values[right] < scratch[left]) {
                inversions += middle - left;
                values[out] = values[right++];
            } else {
                values[out] = scratch[left++];
            }
        }
        return inversions;
    }
}
