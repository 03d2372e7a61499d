package org.jssp.solver.internal.model;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/**
 * An instance in flat arrays, which all searches and decoders work on, and must not change. Operations are numbered job by job, with an unused number before and after
 * each job. So {@code op - 1} and {@code op + 1} are an operation's neighbours in its job, and a missing neighbour is a
 * slot of zero duration that needs no test.
 *
 * <p>Steps of zero duration are left out, as they wait for no machine. The tests for cycles rely on that.
 */
public final class FlatInstance {
    /** The slot that stands for "no operation". */
    public static final int NONE = 0;

    public final Instance instance;
    public final int[] duration;
    public final int[] machine;
    /** Each operation's number among those of its machine. */
    public final int[] numberOnMachine;
    /** All operations, job by job. */
    public final int[] operations;
    /** The first operation of each job that has one. */
    public final int[] firstOperations;
    /** The number of operations on each machine. */
    public final int[] machineSize;

    /** The operation of each step, job by job; {@link #NONE} for a step of zero duration. */
    public final int[] operationOfStep;

    /** Where each job begins in {@link #operationOfStep}, and at the end the number of steps. */
    public final int[] firstStep;

    public FlatInstance(Instance instance) {
        this.instance = instance;
        int slots = instance.operations() + instance.jobs() + 1;
        duration = new int[slots];
        machine = new int[slots];
        numberOnMachine = new int[slots];
        machineSize = new int[instance.machines()];
        operationOfStep = new int[instance.operations()];
        firstStep = new int[instance.jobs() + 1];
        int op = 1;
        for (int job = 0; job < instance.jobs(); job++, op++) {
            firstStep[job + 1] = firstStep[job] + instance.steps(job);
            for (int step = 0; step < instance.steps(job); step++) {
                if (instance.duration(job, step) > 0) {
                    operationOfStep[firstStep[job] + step] = op;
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

    public int slots() {
        return duration.length;
    }

    public int busiestMachineSize() {
        return Arrays.stream(machineSize).max().orElse(0);
    }

    /** Returns the schedule in which each operation ends at the given time. A step of zero duration follows its job's last at once. */
    public Schedule schedule(int[] end) {
        int[][] starts = new int[instance.jobs()][];
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            int jobFree = 0;
            for (int step = 0; step < starts[job].length; step++) {
                int op = operationOfStep[firstStep[job] + step];
                if (op != NONE) {
                    jobFree = end[op];
                }
                starts[job][step] = jobFree - duration[op];
            }
        }
        return Schedule.of(instance, starts);
    }
}
