package org.jssp.solver;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.EarliestSchedule;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.OperationOrders;
import org.jssp.solver.internal.model.ScheduleChecker;
import org.jssp.solver.internal.model.StepOptions;

/**
 * An immutable start time and machine for each step of an instance. It may be infeasible: see {@link #violations}.
 *
 * <pre>{@code
 * int makespan = Schedule.of(instance, new int[][] {{0, 4}, {0, 4}}).makespan();
 * }</pre>
 */
public final class Schedule {
    private final Instance instance;
    private final int[][] starts;

    /** The option that each step takes. Absent if all take their first. */
    private final int @Nullable [][] options;

    private final int makespan;

    private Schedule(Instance instance, int[][] starts, int @Nullable [][] options) {
        this.instance = instance;
        this.starts = starts;
        this.options = options;
        long last = 0;
        for (int job = 0; job < starts.length; job++) {
            for (int step = 0; step < starts[job].length; step++) {
                last = Math.max(last, (long) starts[job][step] + duration(job, step));
            }
        }
        if (last > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("the schedule ends at " + last + ", past the limit of 2^31 - 1");
        }
        makespan = (int) last;
    }

    /**
     * Copies the start times, indexed {@code [job][step]}. In a flexible shop, each step takes its first option.
     *
     * @throws IllegalArgumentException if there is not exactly one start for each step, or a step ends at 2^31 or later
     */
    public static Schedule of(Instance instance, int[][] starts) {
        return new Schedule(instance, copyOf(starts, "starts", "times", instance), null);
    }

    /**
     * Copies the start times and the machines, both indexed {@code [job][step]}. A machine is given by its own number,
     * not by that of the option.
     *
     * @throws IllegalArgumentException as the other method does, and if a step is on a machine that cannot do it
     */
    public static Schedule of(Instance instance, int[][] starts, int[][] machines) {
        int[][] options = copyOf(machines, "machines", "machines", instance);
        for (int job = 0; job < options.length; job++) {
            for (int step = 0; step < options[job].length; step++) {
                options[job][step] = StepOptions.onMachine(instance, job, step, machines[job][step]);
                if (options[job][step] < 0) {
                    throw new IllegalArgumentException("machines[" + job + "][" + step + "] is " + machines[job][step]
                            + ", which cannot do that step. Its machines are "
                            + Arrays.toString(StepOptions.machines(instance, job, step)));
                }
            }
        }
        return new Schedule(
                instance, copyOf(starts, "starts", "times", instance), instance.isFlexible() ? options : null);
    }

    /**
     * Starts each step of a classic shop as early as the order of its machine allows. {@code orders[machine]} lists the
     * jobs in the order in which that machine takes them, with machines numbered as by {@link Instance#machine(int,
     * int)}. A job that returns to a machine stands there again.
     *
     * @throws IllegalArgumentException if a list does not fit the steps of its machine, or steps wait for each other
     */
    public static Schedule ofMachineOrders(Instance instance, int[][] orders) {
        return ofMachineOrders(instance, orders, onlyMachines(instance));
    }

    /** Does the same for a flexible shop. The machines are indexed {@code [job][step]}. */
    public static Schedule ofMachineOrders(Instance instance, int[][] orders, int[][] machines) {
        Schedule assignment = of(instance, StepOptions.zeros(instance), machines);
        List<Operation> sequence = OperationOrders.ofMachineOrders(assignment, orders);
        return new EarliestSchedule(instance.named(), sequence, assignment).schedule();
    }

    /**
     * Places the steps of a classic shop one after another, each behind the last of its machine. The k-th mention of a
     * job means its k-th step.
     *
     * @throws IllegalArgumentException unless each job stands once for each of its steps
     */
    public static Schedule ofJobSequence(Instance instance, int[] jobs) {
        return ofJobSequence(instance, jobs, onlyMachines(instance));
    }

    /** Does the same for a flexible shop. The machines are indexed {@code [job][step]}. */
    public static Schedule ofJobSequence(Instance instance, int[] jobs, int[][] machines) {
        Schedule assignment = of(instance, StepOptions.zeros(instance), machines);
        List<Operation> sequence = OperationOrders.ofJobSequence(instance, jobs);
        return new EarliestSchedule(instance.named(), sequence, assignment).schedule();
    }

    private static int[][] onlyMachines(Instance instance) {
        Instance.require(
                !instance.isFlexible(), "the shop is flexible, so give each step's machine as a third argument");
        return StepOptions.byStep(instance, instance::machine);
    }

    private static int[][] copyOf(int[][] values, String name, String what, Instance instance) {
        if (values.length != instance.jobs()) {
            throw new IllegalArgumentException(
                    "the schedule has " + values.length + " jobs, but the instance has " + instance.jobs());
        }
        int[][] copy = new int[values.length][];
        for (int job = 0; job < values.length; job++) {
            copy[job] = values[job].clone();
            if (copy[job].length != instance.steps(job)) {
                throw new IllegalArgumentException(name + "[" + job + "] has " + copy[job].length + " " + what
                        + ", but that job has " + instance.steps(job) + " steps");
            }
        }
        return copy;
    }

    /** Returns the instance that this schedules. */
    public Instance instance() {
        return instance;
    }

    /** Returns the time at which a step starts. */
    public int start(int job, int step) {
        return starts[job][step];
    }

    /** Returns a copy of all start times, indexed {@code [job][step]}. */
    public int[][] starts() {
        return Arrays.stream(starts).map(int[]::clone).toArray(int[][]::new);
    }

    /** Returns the machine that does a step. */
    public int machine(int job, int step) {
        return instance.machine(job, step, option(job, step));
    }

    /** Returns a copy of all steps' machines, indexed {@code [job][step]}. */
    public int[][] machines() {
        return StepOptions.byStep(instance, this::machine);
    }

    /** Returns how long a step takes on its machine. */
    public int duration(int job, int step) {
        return instance.duration(job, step, option(job, step));
    }

    private int option(int job, int step) {
        return options == null ? 0 : options[job][step];
    }

    /** Returns the time at which the last step ends. */
    public int makespan() {
        return makespan;
    }

    /** Returns a sentence for each rule of the shop that this breaks, up to 10,000. It is empty if this is feasible. */
    public List<String> violations() {
        return ScheduleChecker.faults(instance.named(), this);
    }

    @Override
    public String toString() {
        return "makespan " + instance.toTime(makespan).toPlainString() + " for " + instance;
    }
}
