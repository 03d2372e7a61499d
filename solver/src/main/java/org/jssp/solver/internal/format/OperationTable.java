package org.jssp.solver.internal.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Collects operations that come one to a row, in any order, and sorts them into jobs. */
final class OperationTable {
    private final TextFile file;
    private final IntList jobs = new IntList();
    private final IntList steps = new IntList();
    private final IntList machines = new IntList();
    private final IntList durations = new IntList();
    private final IntList lines = new IntList();
    private final TotalDuration totalDuration = new TotalDuration();

    OperationTable(TextFile file) {
        this.file = file;
    }

    int size() {
        return jobs.size();
    }

    /** Adds an operation. Jobs count from 0 and leave no gap; steps need only ascend. */
    void add(int line, int job, int step, int machine, int duration) {
        Optional<String> objection = totalDuration.add(duration);
        if (objection.isPresent()) {
            throw file.fault(line, objection.get());
        }
        if (size() == InstanceLimits.OPERATIONS) {
            throw file.fault(line, InstanceLimits.TOO_MANY_OPERATIONS);
        }
        jobs.add(job);
        steps.add(step);
        machines.add(machine);
        durations.add(duration);
        lines.add(line);
    }

    /** Builds the instance, with each job at the place that {@code placeOfJob} gives it, and machines named by number. */
    NamedInstance toInstance(String name, int jobCount, IntUnaryOperator placeOfJob) {
        int[] start = new int[jobCount + 1];
        for (int row = 0; row < size(); row++) {
            start[placeOfJob.applyAsInt(jobs.get(row)) + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        long[] stepAndRow = new long[size()];
        for (int row = 0; row < size(); row++) {
            stepAndRow[next[placeOfJob.applyAsInt(jobs.get(row))]++] = (long) steps.get(row) << 32 | row;
        }
        int[][] routes = new int[jobCount][];
        int[][] times = new int[jobCount][];
        for (int job = 0; job < jobCount; job++) {
            int from = start[job];
            Arrays.sort(stepAndRow, from, start[job + 1]);
            routes[job] = new int[start[job + 1] - from];
            times[job] = new int[routes[job].length];
            for (int step = 0; step < routes[job].length; step++) {
                int row = (int) stepAndRow[from + step];
                if (step > 0) {
                    refuseSameStep((int) stepAndRow[from + step - 1], row);
                }
                routes[job][step] = machines.get(row);
                times[job][step] = durations.get(row);
            }
        }
        return NamedInstance.numbered(name, routes, times);
    }

    private void refuseSameStep(int earlier, int row) {
        if (steps.get(earlier) == steps.get(row)) {
            throw file.fault(
                    lines.get(row),
                    "this job has step " + steps.get(row) + " on line " + lines.get(earlier) + " too"
                            + (machines.get(earlier) == machines.get(row)
                                    ? ". Remove or renumber one"
                                    : ", so " + UnsupportedShops.FLEXIBLE));
        }
    }
}
