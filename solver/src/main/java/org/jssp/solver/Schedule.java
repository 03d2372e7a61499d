package org.jssp.solver;

import java.util.Arrays;

/**
 * An immutable start time for each step of an instance. Making one does not prove it feasible: the experiment checks
 * that.
 *
 * <pre>{@code
 * int makespan = Schedule.of(instance, new int[][] {{0, 4}, {0, 4}}).makespan();
 * }</pre>
 */
public final class Schedule {
    private final Instance instance;
    private final int[][] starts;
    private final int makespan;

    private Schedule(Instance instance, int[][] starts, int makespan) {
        this.instance = instance;
        this.starts = starts;
        this.makespan = makespan;
    }

    /**
     * Copies the start times, indexed {@code [job][step]}.
     *
     * @throws IllegalArgumentException if there is not exactly one start for each step, or a step ends at 2^31 or later
     */
    public static Schedule of(Instance instance, int[][] starts) {
        if (starts.length != instance.jobs()) {
            throw new IllegalArgumentException(
                    "the schedule has " + starts.length + " jobs, but the instance has " + instance.jobs());
        }
        int[][] copy = new int[starts.length][];
        long makespan = 0;
        for (int job = 0; job < starts.length; job++) {
            copy[job] = starts[job].clone();
            if (copy[job].length != instance.steps(job)) {
                throw new IllegalArgumentException("starts[" + job + "] has " + copy[job].length
                        + " times, but that job has " + instance.steps(job) + " steps");
            }
            for (int step = 0; step < copy[job].length; step++) {
                makespan = Math.max(makespan, (long) copy[job][step] + instance.duration(job, step));
            }
        }
        if (makespan > Integer.MAX_VALUE) {
            throw new IllegalArgumentException("the schedule ends at " + makespan + ", past the limit of 2^31 - 1");
        }
        return new Schedule(instance, copy, (int) makespan);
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

    /** Returns the time at which the last step ends. */
    public int makespan() {
        return makespan;
    }

    @Override
    public String toString() {
        return "makespan " + makespan + " for " + instance;
    }
}
