package org.jssp.solver.internal.algorithm.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.StepOptions;

/**
 * An instance in flat arrays, which all searches and decoders work on, and must not change. An index into them is a
 * <em>slot</em>. Operations are numbered job by job, with an unused slot before and after each job. So {@code op - 1}
 * and {@code op + 1} are an operation's neighbours in its job, and a missing neighbour has zero duration and needs no
 * test.
 *
 * <p>Options are numbered through all slots, each operation's from the quickest to the slowest. An unused slot has one
 * of zero duration. So in a classic shop each option has the number of its operation.
 *
 * <p>A step that can be done in no time is left out, as it waits for no machine. The tests for cycles rely on that.
 */
public final class FlatInstance {
    /** The slot that stands for "no operation". */
    public static final int NONE = 0;

    /** The most entries of {@link #optionByMachine}. */
    private static final int LARGEST_TABLE = 1 << 20;

    public final Instance instance;

    /** Each slot's first option, which is its quickest. The last entry is the number of options. */
    public final int[] firstOption;

    public final int[] optionDuration;
    public final int[] optionMachine;

    /** Each option's number among those of its machine. */
    public final int[] numberOnMachine;

    /** All operations, job by job. */
    public final int[] operations;

    /** The first operation of each job that has one. */
    public final int[] firstOperations;

    /** The number of operations that each machine can do. */
    public final int[] machineSize;

    /** The operation of each step, job by job; {@link #NONE} for a step that is left out. */
    public final int[] operationOfStep;

    /** Where each job begins in {@link #operationOfStep}, and at the end the number of steps. */
    public final int[] firstStep;

    /** The option of each slot and machine. It is empty in a classic shop, and in one that is too large. */
    private final int[] optionByMachine;

    public FlatInstance(Instance instance) {
        this.instance = instance;
        int slots = instance.operations() + instance.jobs() + 1;
        int mostOptions = StepOptions.count(instance) + instance.jobs() + 1;
        firstOption = new int[slots + 1];
        optionDuration = new int[mostOptions];
        optionMachine = new int[mostOptions];
        numberOnMachine = new int[mostOptions];
        machineSize = new int[instance.machines()];
        operationOfStep = new int[instance.operations()];
        firstStep = new int[instance.jobs() + 1];
        int op = 1;
        firstOption[op] = 1;
        for (int job = 0; job < instance.jobs(); job++) {
            firstStep[job + 1] = firstStep[job] + instance.steps(job);
            for (int step = 0; step < instance.steps(job); step++) {
                if (StepOptions.shortestDuration(instance, job, step) > 0) {
                    operationOfStep[firstStep[job] + step] = op;
                    addOptions(op++, job, step);
                }
            }
            leaveUnused(op++);
        }
        while (op < slots) {
            leaveUnused(op++);
        }
        operations = IntStream.range(0, slots).filter(this::isOperation).toArray();
        firstOperations =
                Arrays.stream(operations).filter(slot -> !isOperation(slot - 1)).toArray();
        optionByMachine =
                isFlexible() && (long) slots * machineSize.length <= LARGEST_TABLE ? tableOfOptions() : new int[0];
    }

    private int[] tableOfOptions() {
        int[] table = new int[slots() * machineSize.length];
        for (int op : operations) {
            for (int option = firstOption[op]; option < firstOption[op + 1]; option++) {
                table[op * machineSize.length + optionMachine[option]] = option;
            }
        }
        return table;
    }

    private void leaveUnused(int slot) {
        firstOption[slot + 1] = firstOption[slot] + 1;
    }

    private void addOptions(int op, int job, int step) {
        long[] quickestFirst = new long[instance.options(job, step)];
        for (int i = 0; i < quickestFirst.length; i++) {
            quickestFirst[i] = (long) instance.duration(job, step, i) << 32 | instance.machine(job, step, i);
        }
        Arrays.sort(quickestFirst);
        int option = firstOption[op];
        for (long each : quickestFirst) {
            optionDuration[option] = (int) (each >> 32);
            optionMachine[option] = (int) each;
            numberOnMachine[option++] = machineSize[(int) each]++;
        }
        firstOption[op + 1] = option;
    }

    public boolean isFlexible() {
        return instance.isFlexible();
    }

    public boolean isOperation(int slot) {
        return shortestDuration(slot) > 0;
    }

    /** Counts an operation and those that follow in its job. */
    public int operationsFrom(int op) {
        int count = 0;
        while (isOperation(op + count)) {
            count++;
        }
        return count;
    }

    public int shortestDuration(int slot) {
        return optionDuration[firstOption[slot]];
    }

    /** Returns {@link #NONE} if the machine cannot do the operation. */
    public int optionOn(int machine, int op) {
        if (optionByMachine.length > 0) {
            return optionByMachine[op * machineSize.length + machine];
        }
        for (int option = firstOption[op]; option < firstOption[op + 1]; option++) {
            if (optionMachine[option] == machine) {
                return option;
            }
        }
        return NONE;
    }

    public int options(int op) {
        return firstOption[op + 1] - firstOption[op];
    }

    /** Returns the number of operations that need a machine. */
    public int size() {
        return operations.length;
    }

    public int slots() {
        return firstOption.length - 1;
    }

    public int busiestMachineSize() {
        return Arrays.stream(machineSize).max().orElse(0);
    }

    /** Returns the schedule with these ends and options. A step that is left out starts when its job is free. */
    public Schedule schedule(int[] end, int[] options) {
        int[][] starts = new int[instance.jobs()][];
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            int jobFree = 0;
            for (int step = 0; step < starts[job].length; step++) {
                int op = operationOfStep[firstStep[job] + step];
                if (op != NONE) {
                    jobFree = end[op];
                }
                starts[job][step] = jobFree - optionDuration[options[op]];
            }
        }
        return isFlexible() ? Schedule.of(instance, starts, machinesOf(options)) : Schedule.of(instance, starts);
    }

    /** Returns the machine of each job and step, given the option of each slot. */
    public int[][] machinesOf(int[] options) {
        return StepOptions.byStep(instance, (job, step) -> {
            int op = operationOfStep[firstStep[job] + step];
            return op == NONE
                    ? instance.machine(job, step, StepOptions.quickest(instance, job, step))
                    : optionMachine[options[op]];
        });
    }

    /** Returns the work of each operation's job from there on, by the shortest durations. */
    public int[] workLeft() {
        int[] work = new int[slots()];
        for (int i = size() - 1; i >= 0; i--) {
            work[operations[i]] = work[operations[i] + 1] + shortestDuration(operations[i]);
        }
        return work;
    }

    /** Returns each machine's work from the operations that no other can do. */
    public int[] loads() {
        int[] loads = new int[machineSize.length];
        for (int op : operations) {
            loads[optionMachine[firstOption[op]]] += options(op) == 1 ? shortestDuration(op) : 0;
        }
        return loads;
    }

    public double meanShortestDuration() {
        return Arrays.stream(operations).map(this::shortestDuration).average().orElse(1);
    }

    /** Fills in the operations' ends if each machine takes them in the given order, and returns the makespan. */
    public int earliestEnds(int[] order, int[] options, int[] end) {
        int[] machineFree = new int[machineSize.length];
        int makespan = 0;
        for (int op : order) {
            int machine = optionMachine[options[op]];
            end[op] = Math.max(end[op - 1], machineFree[machine]) + optionDuration[options[op]];
            machineFree[machine] = end[op];
            makespan = Math.max(makespan, end[op]);
        }
        return makespan;
    }
}
