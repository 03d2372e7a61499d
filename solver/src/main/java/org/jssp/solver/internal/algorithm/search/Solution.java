package org.jssp.solver.internal.algorithm.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Schedule;

/** A schedule as the searches keep it: the option and the end of each operation of a {@link FlatInstance}. */
public final class Solution {
    /** The shorter first. Of two equally long ones, that with less work leaves more room to gain. */
    public static final Comparator<Solution> BEST_FIRST =
            Comparator.comparingInt(Solution::makespan).thenComparingInt(solution -> solution.work);

    private final int[] end;
    private final int[] options;
    private final FlatInstance shop;
    private final int makespan;
    private final double durationPenalty;

    /** All durations together. It is 0 in a classic shop, where it never differs. */
    private final int work;

    private volatile int @Nullable [] order;

    public Solution(FlatInstance shop, int[] end, int[] options, int makespan, double durationPenalty) {
        this.shop = shop;
        this.end = end;
        this.options = options;
        this.makespan = makespan;
        this.durationPenalty = durationPenalty;
        work = shop.isFlexible() ? totalDuration() : 0;
    }

    /** Starts each operation as early as the sequence allows. */
    public static Solution of(FlatInstance shop, OperationSequence sequence) {
        int[] end = new int[shop.slots()];
        return new Solution(
                shop,
                end,
                sequence.options(),
                shop.earliestEnds(sequence.order(), sequence.options(), end),
                sequence.durationPenalty());
    }

    /** Keeps a feasible schedule's machines and their orders. Each operation starts as early as these allow. */
    public static Solution of(FlatInstance shop, Schedule schedule, double durationPenalty) {
        int[] end = new int[shop.slots()];
        int[] options = shop.firstOption.clone();
        for (int job = 0; job < shop.instance.jobs(); job++) {
            for (int step = 0; step < shop.instance.steps(job); step++) {
                int op = shop.operationOfStep[shop.firstStep[job] + step];
                if (op != FlatInstance.NONE) {
                    options[op] = shop.optionOn(schedule.machine(job, step), op);
                    end[op] = schedule.start(job, step) + schedule.duration(job, step);
                }
            }
        }
        return of(shop, new Solution(shop, end, options, schedule.makespan(), durationPenalty).sequence());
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

    public int work() {
        return work;
    }

    /** Returns what the walk that found this charged for each unit of duration that a change of machines adds. */
    public double durationPenalty() {
        return durationPenalty;
    }

    public Schedule schedule() {
        return shop.schedule(end, options);
    }

    public OperationSequence sequence() {
        return new OperationSequence(order(), options, durationPenalty);
    }

    /** Returns the operations in order of time, which is a topological order. It is cached for the population. */
    private int[] order() {
        int[] sorted = order;
        if (sorted == null) {
            sorted = orderToward(this, 0);
            order = sorted;
        }
        return sorted;
    }

    /**
     * Returns a sequence between the two solutions.
     *
     * @param weight from 0 for this solution to 1 for the other. It is also the chance that an operation takes the
     *     other's machine
     */
    public OperationSequence toward(Solution other, double weight, RandomGenerator random) {
        int[] mixed = options;
        if (shop.isFlexible()) {
            mixed = options.clone();
            for (int op : shop.operations) {
                if (options[op] != other.options[op] && random.nextDouble() < weight) {
                    mixed[op] = other.options[op];
                }
            }
        }
        return new OperationSequence(orderToward(other, weight), mixed, durationPenalty);
    }

    /**
     * Sorts the operations by a weighted mean of their times here and in {@code other}. That keeps the order of every
     * pair on which the two agree, and so the order of each job.
     */
    private int[] orderToward(Solution other, double weight) {
        long theirs = Math.round(weight * 256);
        return orderBy(op -> (256 - theirs) * twiceTheMiddle(op) + theirs * other.twiceTheMiddle(op));
    }

    /**
     * Returns the sequence in which, but for waits, all jobs would begin together, go on at an even pace, and end
     * together. It has this solution's machines.
     */
    public OperationSequence atEvenPace() {
        double[] shareDone = new double[shop.slots()];
        for (int first : shop.firstOperations) {
            int afterLast = first + shop.operationsFrom(first);
            double length =
                    IntStream.range(first, afterLast).map(this::duration).sum();
            double done = 0;
            for (int op = first; op < afterLast; op++) {
                shareDone[op] = (done + duration(op) / 2.0) / length;
                done += duration(op);
            }
        }
        return new OperationSequence(orderBy(op -> (long) (shareDone[op] * (1L << 39))), options, durationPenalty);
    }

    /** A key may have 40 bits, which leaves 23 for the operation. */
    private int[] orderBy(IntToLongFunction key) {
        long[] keyed = new long[shop.size()];
        Arrays.setAll(keyed, i -> key.applyAsLong(shop.operations[i]) << 23 | shop.operations[i]);
        Arrays.sort(keyed);
        int[] sorted = new int[keyed.length];
        Arrays.setAll(sorted, i -> (int) (keyed[i] & ((1 << 23) - 1)));
        return sorted;
    }

    private long twiceTheMiddle(int op) {
        return 2L * end[op] - duration(op);
    }

    /** Returns this solution up to a cut, given as a share of the operations, and the rest as the other has them. */
    public OperationSequence splicedWith(Solution other, double cut) {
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
        return new OperationSequence(spliced, mixed, durationPenalty);
    }

    /** Counts the operations on different machines, and the pairs on one machine that are in different order. */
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
