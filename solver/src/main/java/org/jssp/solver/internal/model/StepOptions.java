package org.jssp.solver.internal.model;

import java.util.Arrays;
import org.jssp.solver.Instance;

/** Looks among the options of a step. */
public final class StepOptions {
    private StepOptions() {}

    /** Returns -1 if the machine cannot do the step. */
    public static int onMachine(Instance instance, int job, int step, int machine) {
        for (int option = 0; option < instance.options(job, step); option++) {
            if (instance.machine(job, step, option) == machine) {
                return option;
            }
        }
        return -1;
    }

    /** Of equally quick options, returns the first. */
    public static int quickest(Instance instance, int job, int step) {
        int quickest = 0;
        for (int option = 1; option < instance.options(job, step); option++) {
            if (instance.duration(job, step, option) < instance.duration(job, step, quickest)) {
                quickest = option;
            }
        }
        return quickest;
    }

    public static int shortestDuration(Instance instance, int job, int step) {
        return instance.duration(job, step, quickest(instance, job, step));
    }

    public static int[] machines(Instance instance, int job, int step) {
        int[] machines = new int[instance.options(job, step)];
        Arrays.setAll(machines, option -> instance.machine(job, step, option));
        return machines;
    }

    /** Returns the time that all steps take, each on its slowest machine. */
    public static int mostWork(Instance instance) {
        int work = 0;
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++) {
                int longest = 0;
                for (int option = 0; option < instance.options(job, step); option++) {
                    longest = Math.max(longest, instance.duration(job, step, option));
                }
                work += longest;
            }
        }
        return work;
    }

    /** Returns the classic shop that is left once each step has its machine. It numbers its machines anew. */
    public static Instance fixedTo(Instance instance, int[][] machines) {
        int[][] durations = new int[instance.jobs()][];
        for (int job = 0; job < durations.length; job++) {
            durations[job] = new int[instance.steps(job)];
            for (int step = 0; step < durations[job].length; step++) {
                durations[job][step] =
                        instance.duration(job, step, onMachine(instance, job, step, machines[job][step]));
            }
        }
        return Instance.of(machines, durations);
    }

    /** Returns a 0 for each job and step. */
    public static int[][] zeros(Instance instance) {
        int[][] values = new int[instance.jobs()][];
        Arrays.setAll(values, job -> new int[instance.steps(job)]);
        return values;
    }

    /** Returns the number of options of all steps together. */
    public static int count(Instance instance) {
        int count = 0;
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++) {
                count += instance.options(job, step);
            }
        }
        return count;
    }
}
