package org.jssp.solver;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.InstanceLimits;

/**
 * An immutable job shop. Jobs, steps and machines count from 0, and machines are numbered by first appearance, job by
 * job, so that a shop is the same whichever file it came from. Jobs may differ in length, skip machines and return to
 * one. A step of zero duration waits for its job alone, never for a machine.
 *
 * <pre>{@code
 * Instance shop = Instance.of(new int[][] {{0, 1}, {1, 0}}, new int[][] {{3, 2}, {4, 1}});
 * }</pre>
 */
public final class Instance {
    private final int[][] machines;
    private final int[][] durations;
    private final int machineCount;
    private final int operations;

    private Instance(int[][] machines, int[][] durations, int machineCount, int operations) {
        this.machines = machines;
        this.durations = durations;
        this.machineCount = machineCount;
        this.operations = operations;
    }

    /**
     * Copies the given routes and durations, both indexed {@code [job][step]}, and renumbers the machines.
     *
     * @throws IllegalArgumentException if there is no job, a job has no step, the two shapes differ, a duration is
     *     negative, there are more than 2,000,000 operations, or the durations add up to 2^31 or more
     */
    public static Instance of(int[][] machines, int[][] durations) {
        require(machines.length > 0, "an instance needs at least one job");
        require(machines.length == durations.length, "machines and durations differ in their number of jobs");
        Map<Integer, Integer> numbers = new HashMap<>();
        int[][] routes = new int[machines.length][];
        int[][] times = new int[machines.length][];
        long operations = 0;
        long total = 0;
        for (int job = 0; job < machines.length; job++) {
            times[job] = durations[job].clone();
            routes[job] = new int[machines[job].length];
            require(routes[job].length > 0, "every job needs at least one step");
            require(routes[job].length == times[job].length, "every step needs one machine and one duration");
            for (int step = 0; step < routes[job].length; step++) {
                require(times[job][step] >= 0, "a duration cannot be negative");
                routes[job][step] = numbers.computeIfAbsent(machines[job][step], unused -> numbers.size());
                total += times[job][step];
            }
            operations += routes[job].length;
        }
        require(operations <= InstanceLimits.OPERATIONS, InstanceLimits.TOO_MANY_OPERATIONS);
        require(total <= InstanceLimits.TOTAL_DURATION, InstanceLimits.TOO_LONG);
        return new Instance(routes, times, numbers.size(), (int) operations);
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Returns the number of jobs. */
    public int jobs() {
        return machines.length;
    }

    /** Returns the number of machines that some step uses. */
    public int machines() {
        return machineCount;
    }

    /** Returns the number of steps of all jobs together. */
    public int operations() {
        return operations;
    }

    /** Returns the number of steps of a job. */
    public int steps(int job) {
        return machines[job].length;
    }

    /** Returns the machine that a step needs. */
    public int machine(int job, int step) {
        return machines[job][step];
    }

    /** Returns how long a step takes. */
    public int duration(int job, int step) {
        return durations[job][step];
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && Arrays.deepEquals(machines, that.machines)
                && Arrays.deepEquals(durations, that.durations);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(machines) + Arrays.deepHashCode(durations);
    }

    @Override
    public String toString() {
        return jobs() + " jobs on " + machineCount + " machines, " + operations + " operations";
    }
}
