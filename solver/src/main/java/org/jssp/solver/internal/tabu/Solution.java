package org.jssp.solver.internal.tabu;

import java.util.Arrays;
import java.util.Comparator;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.FlatInstance;

/** A snapshot of a schedule: the option that each operation of a {@link FlatInstance} takes, and the time at which it ends. */
public final class Solution {
    /** The shorter first. Of two equally long ones, that with less work leaves more room to gain. */
    public static final Comparator<Solution> BEST_FIRST =
            Comparator.comparingInt(Solution::makespan).thenComparingInt(solution -> solution.work);

    final int[] end;
    final int[] options;
    private final FlatInstance shop;
    private final int makespan;
    private final double thrift;

    /** All durations together. It is 0 in a classic shop, where it never differs. */
    private final int work;

    private int @Nullable [] order;

    Solution(FlatInstance shop, int[] end, int[] options, int makespan, double thrift) {
        this.shop = shop;
        this.end = end;
        this.options = options;
        this.makespan = makespan;
        this.thrift = thrift;
        work = shop.isFlexible() ? totalDuration() : 0;
    }

    private int totalDuration() {
        int total = 0;
        for (int op : shop.operations) {
            total += duration(op);
        }
        return total;
    }

    private int duration(int op) {
        return shop.optionDuration[options[op]];
    }

    public int makespan() {
        return makespan;
    }

    int work() {
        return work;
    }

    /** Returns the weight that the walk which found this gave to the duration that a change of machines adds. */
    public double thrift() {
        return thrift;
    }

    public Schedule schedule() {
        return shop.schedule(end, options);
    }

    public Draft draft() {
        return new Draft(order(), options, thrift);
    }

    /** Returns the operations in order of time, which is a topological order of the schedule's graph. It is kept, as a member of a population is asked again and again. */
    private int[] order() {
        if (order == null) {
            order = orderToward(this, 0);
        }
        return order;
    }

    /** Returns a draft between the two solutions. Each operation takes the other's machine with a chance of {@code weight}.
     *
     * @param weight from 0 for this solution to 1 for the other
     */
    public Draft toward(Solution other, double weight, RandomGenerator random) {
        int[] mixed = options;
        if (shop.isFlexible()) {
            mixed = options.clone();
            for (int op : shop.operations) {
                if (options[op] != other.options[op] && random.nextDouble() < weight) {
                    mixed[op] = other.options[op];
                }
            }
        }
        return new Draft(orderToward(other, weight), mixed, thrift);
    }

    /** Sorts the operations by a weighted mean of their times here and in {@code other}. Both schedules keep each job in order, so the mean does, and so it keeps every pair on which the two agree. */
    private int[] orderToward(Solution other, double weight) {
        long theirs = Math.round(weight * 256);
        long[] keyed = new long[shop.size()];
        for (int i = 0; i < keyed.length; i++) {
            int op = shop.operations[i];
            long middle = (256 - theirs) * twiceTheMiddle(op) + theirs * other.twiceTheMiddle(op);
            // A time has 31 bits, so the middle has 40, which leaves 23 for the operation.
            keyed[i] = middle << 23 | op;
        }
        Arrays.sort(keyed);
        int[] sorted = new int[keyed.length];
        for (int i = 0; i < sorted.length; i++) {
            sorted[i] = (int) (keyed[i] & ((1 << 23) - 1));
        }
        return sorted;
    }

    private long twiceTheMiddle(int op) {
        return 2L * end[op] - duration(op);
    }

    /** Returns this solution up to a cut, given as a share of the operations, and then the rest as the other has them. */
    public Draft splicedWith(Solution other, double cut) {
        int[] spliced = order().clone();
        int[] mixed = options.clone();
        int next = (int) (cut * spliced.length);
        boolean[] taken = new boolean[shop.slots()];
        for (int i = 0; i < next; i++) {
            taken[spliced[i]] = true;
        }
        for (int op : other.order()) {
            if (!taken[op]) {
                spliced[next++] = op;
                mixed[op] = other.options[op];
            }
        }
        return new Draft(spliced, mixed, thrift);
    }

    /** Counts the operations that the two solutions put on different machines, and the pairs that they order differently on one. */
    public long distance(Solution other) {
        int[] first = new int[shop.machineSize.length + 1];
        for (int machine = 0; machine < shop.machineSize.length; machine++) {
            first[machine + 1] = first[machine] + shop.machineSize[machine];
        }
        int[] next = first.clone();
        int[] theirTimes = new int[first[first.length - 1]];
        long differences = 0;
        for (int op : order()) {
            if (options[op] == other.options[op]) {
                theirTimes[next[shop.optionMachine[options[op]]]++] = other.end[op];
            } else {
                differences++;
            }
        }
        int[] scratch = new int[theirTimes.length];
        for (int machine = 0; machine < shop.machineSize.length; machine++) {
            differences += sortCountingInversions(theirTimes, scratch, first[machine], next[machine]);
        }
        return differences;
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
