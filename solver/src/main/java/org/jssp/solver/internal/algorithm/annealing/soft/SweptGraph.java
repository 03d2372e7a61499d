package org.jssp.solver.internal.algorithm.annealing.soft;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;

/**
 * A solution as a list of operations in topological order, which sweeps read from either end in turn. "Before" and
 * "after" are meant in the direction of the sweep that is next.
 *
 * <p>A path of length L has the weight exp(L / softness). Invariant after {@link #prepare}: {@code tailWeight[op]} is
 * the sum of the weights of all paths from and including {@code op}, times {@link #origin}. The slot {@link #none}
 * stands for no operation on a machine, and has no weight.
 */
final class SweptGraph {
    private static final int WHOLE = 256;

    final FlatInstance shop;
    final int none;
    /** The unused slots, in which a job's paths begin and end. */
    final int[] gapsBetweenJobs;

    final int[] option;
    final int[] after;
    final double[] tailWeight;

    /** The first operation of each machine that the sweep has not yet placed. */
    final int[] front;

    int[] order;

    /** What leads from an operation to the next of its job. */
    int step;

    /** The weight of the empty path. It is so small that a head's weight times a tail's fits a double. */
    double origin;

    private final int[] end;
    private final int[] tail;
    private final int[] lastOnMachine;
    private final int[] bucketStart;
    private int[] spare;
    private int makespan;

    SweptGraph(FlatInstance shop) {
        this.shop = shop;
        none = shop.slots();
        gapsBetweenJobs =
                IntStream.range(0, none).filter(slot -> !shop.isOperation(slot)).toArray();
        option = new int[none + 1];
        after = new int[none + 1];
        end = new int[none + 1];
        tail = new int[none + 1];
        tailWeight = new double[none + 1];
        front = new int[shop.machineSize.length];
        lastOnMachine = new int[front.length];
        order = new int[shop.size()];
        spare = new int[shop.size()];
        bucketStart = new int[2 * shop.size() + 2];
    }

    void load(OperationSequence sequence) {
        System.arraycopy(sequence.options(), 0, option, 0, none);
        System.arraycopy(sequence.order(), 0, order, 0, order.length);
        step = 1;
        measure();
    }

    OperationSequence sequence(double durationPenalty) {
        int[] forward = order.clone();
        if (step < 0) {
            Arrays.setAll(forward, i -> order[order.length - 1 - i]);
        }
        return new OperationSequence(forward, Arrays.copyOf(option, none), durationPenalty);
    }

    int makespan() {
        return makespan;
    }

    /** Adopts the order in which a sweep has placed the operations, and faces the other way. */
    void turn(int[] placed) {
        for (int i = 0; i < order.length; i++) {
            order[i] = placed[order.length - 1 - i];
        }
        step = -step;
        measure();
    }

    private void measure() {
        Arrays.fill(lastOnMachine, none);
        int longest = 0;
        for (int op : order) {
            int machine = shop.optionMachine[option[op]];
            end[op] = Math.max(end[op - step], end[lastOnMachine[machine]]) + shop.optionDuration[option[op]];
            lastOnMachine[machine] = op;
            longest = Math.max(longest, end[op]);
        }
        makespan = longest;
    }

    /** Weighs the tails, and sorts the operations anew, so that each sweep meets other neighbours. */
    void prepare(double[] weightOfOption, double softness, RandomGenerator random) {
        origin = StrictMath.exp(-makespan / softness / 2);
        for (int gap : gapsBetweenJobs) {
            tailWeight[gap] = origin;
        }
        weighTails(weightOfOption);
        sortByTime(random.nextInt(WHOLE + 1), random.nextInt(WHOLE + 1));
    }

    private void weighTails(double[] weightOfOption) {
        Arrays.fill(front, none);
        for (int i = order.length - 1; i >= 0; i--) {
            int op = order[i];
            int machine = shop.optionMachine[option[op]];
            int next = front[machine];
            after[op] = next;
            front[machine] = op;
            tailWeight[op] = (tailWeight[op + step] + tailWeight[next]) * weightOfOption[option[op]];
            tail[op] = Math.max(tail[op + step], tail[next]) + shop.optionDuration[option[op]];
        }
    }

    /**
     * Sorts by a time between the earliest and the latest schedule, at some point within each operation. Any such times
     * give a topological order. The counting sort is stable, so times that share a bucket keep a sound order.
     */
    private void sortByTime(int lateness, int towardStart) {
        int shift = 0;
        while (makespan >> shift >= bucketStart.length - 1) {
            shift++;
        }
        int buckets = (makespan >> shift) + 1;
        Arrays.fill(bucketStart, 0, buckets + 1, 0);
        int[] bucket = tail;
        for (int op : order) {
            long duration = shop.optionDuration[option[op]];
            long slack = makespan - end[op] - tail[op] + duration;
            long time = ((long) end[op] * WHOLE + slack * lateness - duration * towardStart) / WHOLE;
            bucket[op] = (int) (time >> shift);
            bucketStart[bucket[op] + 1]++;
        }
        for (int i = 0; i < buckets; i++) {
            bucketStart[i + 1] += bucketStart[i];
        }
        int[] sorted = spare;
        for (int op : order) {
            sorted[bucketStart[bucket[op]]++] = op;
        }
        spare = order;
        order = sorted;
    }
}
