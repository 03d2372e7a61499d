package org.jssp.solver.internal.model;

import java.util.Arrays;
import org.jssp.solver.Instance;

/** A makespan that no schedule can beat, from the instance's numbers alone. */
public final class LowerBound {
    private LowerBound() {}

    /** Returns the longest job, or a machine's load plus the least work before and after it (Taillard 1993). */
    public static int of(Instance instance) {
        int[] load = new int[instance.machines()];
        int[] before = new int[load.length];
        int[] after = new int[load.length];
        Arrays.fill(before, Integer.MAX_VALUE);
        Arrays.fill(after, Integer.MAX_VALUE);
        int bound = 0;
        for (int job = 0; job < instance.jobs(); job++) {
            int length = 0;
            for (int step = 0; step < instance.steps(job); step++) {
                length += instance.duration(job, step);
            }
            bound = Math.max(bound, length);
            int done = 0;
            for (int step = 0; step < instance.steps(job); step++) {
                int machine = instance.machine(job, step);
                int duration = instance.duration(job, step);
                if (duration > 0) {
                    load[machine] += duration;
                    before[machine] = Math.min(before[machine], done);
                    after[machine] = Math.min(after[machine], length - done - duration);
                }
                done += duration;
            }
        }
        for (int machine = 0; machine < load.length; machine++) {
            if (load[machine] > 0) {
                bound = Math.max(bound, before[machine] + load[machine] + after[machine]);
            }
        }
        return bound;
    }
}
