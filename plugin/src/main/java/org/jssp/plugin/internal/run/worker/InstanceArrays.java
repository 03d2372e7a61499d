package org.jssp.plugin.internal.run.worker;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;

/**
 * An instance in the form in which it goes to another process. Each job has its options in one list, step after step.
 *
 * @param options how many each step has; empty in a classic shop
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
public record InstanceArrays(int[][] machines, int[][] durations, int[][] options) {
    public static InstanceArrays of(Instance instance) {
        int[][] machines = new int[instance.jobs()][];
        int[][] durations = new int[instance.jobs()][];
        int[][] options = new int[instance.jobs()][];
        for (int job = 0; job < instance.jobs(); job++) {
            options[job] = new int[instance.steps(job)];
            IntStream.Builder itsMachines = IntStream.builder();
            IntStream.Builder itsDurations = IntStream.builder();
            for (int step = 0; step < instance.steps(job); step++) {
                options[job][step] = instance.options(job, step);
                for (int option = 0; option < options[job][step]; option++) {
                    itsMachines.add(instance.machine(job, step, option));
                    itsDurations.add(instance.duration(job, step, option));
                }
            }
            machines[job] = itsMachines.build().toArray();
            durations[job] = itsDurations.build().toArray();
        }
        return new InstanceArrays(machines, durations, instance.isFlexible() ? options : new int[0][]);
    }

    public Instance toInstance() {
        return options.length == 0
                ? Instance.of(machines, durations)
                : Instance.of(bySteps(machines, options), bySteps(durations, options));
    }

    private static int[][][] bySteps(int[][] values, int[][] counts) {
        int[][][] split = new int[values.length][][];
        for (int job = 0; job < values.length; job++) {
            split[job] = new int[counts[job].length][];
            int from = 0;
            for (int step = 0; step < counts[job].length; step++) {
                split[job][step] = Arrays.copyOfRange(values[job], from, from + counts[job][step]);
                from += counts[job][step];
            }
        }
        return split;
    }
}
