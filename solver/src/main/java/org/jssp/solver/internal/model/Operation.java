package org.jssp.solver.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.jssp.solver.Instance;

/** One step of one job, both counted from 0. */
public record Operation(int job, int step) {
    /** Returns all of an instance's, job by job. That is how files number them. */
    public static List<Operation> allOf(Instance instance) {
        List<Operation> all = new ArrayList<>();
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++) {
                all.add(new Operation(job, step));
            }
        }
        return all;
    }

    public int machine(Instance instance) {
        return instance.machine(job, step);
    }

    public int duration(Instance instance) {
        return instance.duration(job, step);
    }

    public String describe(NamedInstance shop) {
        return "job " + shop.jobNames().get(job) + " step " + (step + 1);
    }
}
