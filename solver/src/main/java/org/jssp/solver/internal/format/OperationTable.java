package org.jssp.solver.internal.format;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;
import org.jssp.solver.internal.file.IntList;
import org.jssp.solver.internal.file.Origin;
import org.jssp.solver.internal.file.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Collects operations that come in any order, and sorts them into jobs. Operations are numbered as they come. */
final class OperationTable {
    private final Origin origin;
    private final IntList jobs = new IntList();
    private final IntList steps = new IntList();
    private final IntList machines = new IntList();
    private final IntList lines = new IntList();
    private final Durations durations;

    /** Job by job, each operation's step in the high half and its number in the low. */
    private long[] sorted = new long[0];

    OperationTable(Origin origin, Reading reading) {
        this.origin = origin;
        durations = new Durations(reading);
    }

    int size() {
        return jobs.size();
    }

    int job(int operation) {
        return jobs.get(operation);
    }

    int step(int operation) {
        return steps.get(operation);
    }

    int line(int operation) {
        return lines.get(operation);
    }

    void setStep(int operation, int step) {
        steps.set(operation, step);
    }

    /** Adds an operation. Jobs count from 0 and leave no gap; steps need only ascend. The column is that of the duration, or -1. */
    void add(int line, int column, int job, int step, int machine, double duration) {
        Optional<String> objection = durations.add(duration);
        if (objection.isPresent()) {
            throw origin.fault(line, column, objection.get());
        }
        if (size() == InstanceLimits.OPERATIONS) {
            throw origin.fault(line, InstanceLimits.TOO_MANY_OPERATIONS);
        }
        jobs.add(job);
        steps.add(step);
        machines.add(machine);
        lines.add(line);
    }

    /** Builds the instance, with each job at the place that {@code placeOfJob} gives it, and machines named by number. */
    NamedInstance toInstance(String name, int jobCount, IntUnaryOperator placeOfJob) {
        int[] start = new int[jobCount + 1];
        for (int op = 0; op < size(); op++) {
            start[placeOfJob.applyAsInt(jobs.get(op)) + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        sorted = new long[size()];
        for (int op = 0; op < size(); op++) {
            sorted[next[placeOfJob.applyAsInt(jobs.get(op))]++] = (long) steps.get(op) << 32 | op;
        }
        int[][] routes = new int[jobCount][];
        int[][] times = new int[jobCount][];
        for (int job = 0; job < jobCount; job++) {
            int from = start[job];
            Arrays.sort(sorted, from, start[job + 1]);
            routes[job] = new int[start[job + 1] - from];
            times[job] = new int[routes[job].length];
            for (int step = 0; step < routes[job].length; step++) {
                int op = (int) sorted[from + step];
                if (step > 0) {
                    refuseSameStep((int) sorted[from + step - 1], op);
                }
                routes[job][step] = machines.get(op);
                times[job][step] = durations.get(op);
            }
        }
        return NamedInstance.numbered(name, routes, times).withScale(durations.scale());
    }

    private void refuseSameStep(int earlier, int op) {
        if (steps.get(earlier) == steps.get(op)) {
            String fix = machines.get(earlier) == machines.get(op)
                    ? ". Remove or renumber one"
                    : ", so " + UnsupportedShops.FLEXIBLE;
            throw origin.fault(
                    lines.get(op),
                    "this job has step " + steps.get(op) + " on " + origin.nameOfLine(lines.get(earlier)) + " too"
                            + fix);
        }
    }

    /** Returns the line of the first operation that other numbers would put before the one that it follows in the instance. */
    OptionalInt lineOutOfOrderBy(IntList numbers) {
        for (int i = 1; i < sorted.length; i++) {
            int before = (int) sorted[i - 1];
            int op = (int) sorted[i];
            if (jobs.get(before) == jobs.get(op) && numbers.get(op) < numbers.get(before)) {
                return OptionalInt.of(lines.get(op));
            }
        }
        return OptionalInt.empty();
    }
}
