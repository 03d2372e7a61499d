package com.example;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;

/**
 * Builds many schedules and keeps the shortest. In each, the operation that can start first goes next, and random delays
 * vary the choice.
 *
 * @param tries how many schedules to build
 * @param noise the longest random delay, in time units
 */
public record RandomDispatch(
        @Setting(byDefault = "1000", min = 1) int tries,
        @Setting(byDefault = "10", min = 0) double noise) implements Algorithm {
    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Schedule best = dispatch(instance, context.random());
        context.progress(1, best.makespan());
        for (int tried = 2; tried <= tries && !context.shouldStop(); tried++) {
            Schedule schedule = dispatch(instance, context.random());
            if (schedule.makespan() < best.makespan()) {
                best = schedule;
            }
            context.progress(tried, best.makespan());
        }
        return best;
    }

    private Schedule dispatch(Instance instance, RandomGenerator random) {
        int[][] starts = new int[instance.jobs()][];
        Arrays.setAll(starts, job -> new int[instance.steps(job)]);
        int[] nextStep = new int[instance.jobs()];
        int[] jobFree = new int[instance.jobs()];
        int[] machineFree = new int[instance.machines()];
        for (int placed = 0; placed < instance.operations(); placed++) {
            int chosen = -1;
            double earliest = Double.POSITIVE_INFINITY;
            for (int job = 0; job < instance.jobs(); job++) {
                if (nextStep[job] < instance.steps(job)) {
                    double time = Math.max(jobFree[job], machineFree[instance.machine(job, nextStep[job])])
                            + noise * random.nextDouble();
                    if (time < earliest) {
                        earliest = time;
                        chosen = job;
                    }
                }
            }
            int step = nextStep[chosen]++;
            int machine = instance.machine(chosen, step);
            starts[chosen][step] = Math.max(jobFree[chosen], machineFree[machine]);
            jobFree[chosen] = starts[chosen][step] + instance.duration(chosen, step);
            machineFree[machine] = jobFree[chosen];
        }
        return Schedule.of(instance, starts);
    }
}
