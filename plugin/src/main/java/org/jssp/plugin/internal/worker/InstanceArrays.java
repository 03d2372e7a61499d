package org.jssp.plugin.internal.worker;

import org.jssp.solver.Instance;

/** An instance in the form in which it goes to another process. Both arrays are indexed by job and step. */
@SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
public record InstanceArrays(int[][] machines, int[][] durations) {
    public static InstanceArrays of(Instance instance) {
        int[][] machines = new int[instance.jobs()][];
        int[][] durations = new int[instance.jobs()][];
        for (int job = 0; job < instance.jobs(); job++) {
            machines[job] = new int[instance.steps(job)];
            durations[job] = new int[instance.steps(job)];
            for (int step = 0; step < instance.steps(job); step++) {
                machines[job][step] = instance.machine(job, step);
                durations[job][step] = instance.duration(job, step);
            }
        }
        return new InstanceArrays(machines, durations);
    }

    public Instance toInstance() {
        return Instance.of(machines, durations);
    }
}
