package org.jssp.solver.internal.tabu;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/**
 * An instance laid out for the searches. Operations are numbered job by job, with an unused number before and after
 * each job. So {@code op - 1} and {@code op + 1} are an operation's neighbours in its job, and a missing neighbour is a
 * slot of zero duration that needs no test.
 *
 * <p>Steps of zero duration are left out, as they wait for no machine. The tests for cycles rely on that.
 */
public final class Shop {
    /** The slot that stands for "no operation". */
    static final int NONE = 0;

    final Instance instance;
    final int[] duration;
    final int[] machine;
    /** Each operation's number among those of its machine. */
    final int[] numberOnMachine;
    /** All operations, job by job. */
    final int[] operations;
    /** The first operation of each job that has one. */
    final int[] firstOperations;
    /** The number of operations on each machine. */
    final int[] machineSize;

    public Shop(Instance instance) {
        this.instance = instance;
        int slots = instance.operations() + instance.jobs() + 1;
        duration = new int[slots];
        machine = new int[slots];
        numberOnMachine = new int[slots];
        machineSize = new int[instance.machines()];
        int op = 1;
        for (int job = 0; job < instance.jobs(); job++, op++) {
            for (int step = 0; step < instance.steps(job); step++) {
                if (instance.duration(job, step) > 0) {
                    duration[op] = instance.duration(job, step);
                    machine[op] = instance.machine(job, step);
                    numberOnMachine[op] = machineSize[machine[op]]++;
                    op++;
                }
            }
        }
        operations =
                IntStream.range(0, slots).filter(slot -> duration[slot] > 0).toArray();
        firstOperations = Arrays.stream(operations)
                .filter(slot -> duration[slot - 1] == 0)
                .toArray();
    }

    /** Returns the number of operations that need a machine. */
    public int size() {
        return operations.length;
    }

    int slots() {
        return duration.length;
    }

    int busiestMachineSize() {
        return Arrays.stream(machineSize).max().orElse(0);
    }

    /** Turns a solution into a schedule of the instance, with the steps of zero duration put back. */
    public Schedule schedule(Solution solution) {
        int[][] starts = new int[instance.jobs()][];
        int op = 1;
        for (int job = 0; job < starts.length; job++, op++) {
            starts[job] = new int[instance.steps(job)];
            for (int step = 0; step < starts[job].length; step++) {
                if (instance.duration(job, step) > 0) {
                    starts[job][step] = solution.end[op] - duration[op];
                    op++;
                } else {
                    starts[job][step] = solution.end[op - 1];
                }
            }
        }
        return Schedule.of(instance, starts);
    }
}
