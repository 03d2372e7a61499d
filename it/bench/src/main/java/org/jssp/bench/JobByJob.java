package org.jssp.bench;

import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;

/** Runs one operation after another. It takes next to no time, so that a benchmark measures what lies around a run. */
public record JobByJob() implements Algorithm {
    @Override
    public Schedule solve(Instance instance, RunContext context) {
        int[][] starts = new int[instance.jobs()][];
        int time = 0;
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            for (int step = 0; step < starts[job].length; step++) {
                starts[job][step] = time;
                time += instance.duration(job, step);
            }
        }
        return Schedule.of(instance, starts);
    }
}
