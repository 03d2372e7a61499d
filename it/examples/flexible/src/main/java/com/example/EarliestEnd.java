package com.example;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;

/** Builds one schedule. Of all jobs' next operations, on all their machines, the one that can end first goes next. */
public record EarliestEnd() implements Algorithm {
    private record Placement(int job, int machine, int start, int end) {}

    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        int[][] starts = new int[instance.jobs()][];
        int[][] machines = new int[instance.jobs()][];
        Arrays.setAll(starts, job -> new int[instance.steps(job)]);
        Arrays.setAll(machines, job -> new int[instance.steps(job)]);
        int[] nextStep = new int[instance.jobs()];
        int[] jobFree = new int[instance.jobs()];
        int[] machineFree = new int[instance.machines()];
        for (int placed = 0; placed < instance.operations(); placed++) {
            Placement next = IntStream.range(0, instance.jobs())
                    .filter(job -> nextStep[job] < instance.steps(job))
                    .boxed()
                    .flatMap(job -> placements(instance, job, nextStep[job], jobFree[job], machineFree))
                    .min(Comparator.comparingInt(Placement::end))
                    .orElseThrow();
            int step = nextStep[next.job]++;
            starts[next.job][step] = next.start;
            machines[next.job][step] = next.machine;
            jobFree[next.job] = next.end;
            machineFree[next.machine] = next.end;
        }
        return Schedule.of(instance, starts, machines);
    }

    private static Stream<Placement> placements(Instance instance, int job, int step, int ready, int[] machineFree) {
        return IntStream.range(0, instance.options(job, step)).mapToObj(option -> {
            int machine = instance.machine(job, step, option);
            int start = Math.max(ready, machineFree[machine]);
            return new Placement(job, machine, start, start + instance.duration(job, step, option));
        });
    }
}
