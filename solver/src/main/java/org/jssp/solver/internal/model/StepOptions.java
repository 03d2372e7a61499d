package org.jssp.solver.internal.model;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.Instance;

/** Looks among the steps of an instance, and among the options of a step. */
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
        return sumOverSteps(
                instance,
                (job, step) -> IntStream.range(0, instance.options(job, step))
                        .map(option -> instance.duration(job, step, option))
                        .max()
                        .orElseThrow());
    }

    /** Returns the number of options of all steps together. */
    public static int count(Instance instance) {
        return sumOverSteps(instance, instance::options);
    }

    private static int sumOverSteps(Instance instance, IntBinaryOperator value) {
        return Stream.of(byStep(instance, value)).flatMapToInt(IntStream::of).sum();
    }

    /** Returns the classic shop that is left once each step has its machine. It numbers its machines anew. */
    public static Instance fixedTo(Instance instance, int[][] machines) {
        IntBinaryOperator duration =
                (job, step) -> instance.duration(job, step, onMachine(instance, job, step, machines[job][step]));
        return Instance.of(machines, byStep(instance, duration));
    }

    /** Returns a 0 for each job and step. */
    public static int[][] zeros(Instance instance) {
        return byStep(instance, (job, step) -> 0);
    }

    /** Returns a value for each job and step. They are asked for in that order. */
    public static int[][] byStep(Instance instance, IntBinaryOperator value) {
        int[][] values = new int[instance.jobs()][];
        for (int job = 0; job < values.length; job++) {
            values[job] = new int[instance.steps(job)];
            for (int step = 0; step < values[job].length; step++) {
                values[job][step] = value.applyAsInt(job, step);
            }
        }
        return values;
    }
}
