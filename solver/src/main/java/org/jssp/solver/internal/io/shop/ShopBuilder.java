package org.jssp.solver.internal.io.shop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Builds a shop from entries that come in any order, and are numbered as they come. An entry is an operation, or one
 * option of it: the options of an operation have the same job and step.
 */
public final class ShopBuilder {
    private final Reading reading;
    private final IntList jobs = new IntList();
    private final IntList steps = new IntList();
    private final IntList machines = new IntList();
    private final IntList lines = new IntList();
    private final Durations durations;

    /** Job by job, each entry's step in the high half and its number in the low. */
    private long[] sorted = new long[0];

    public ShopBuilder(Reading reading) {
        this.reading = reading;
        durations = new Durations(reading);
    }

    public int size() {
        return jobs.size();
    }

    public int job(int entry) {
        return jobs.get(entry);
    }

    public int step(int entry) {
        return steps.get(entry);
    }

    public int line(int entry) {
        return lines.get(entry);
    }

    public void setStep(int entry, int step) {
        steps.set(entry, step);
    }

    /** Adds an entry. Steps need only ascend. The column is that of the duration, or -1. */
    public void add(int line, int column, int job, int step, int machine, double duration) {
        durations.add(duration, message -> reading.origin().fault(line, column, message));
        if (size() == InstanceLimits.OPERATIONS) {
            throw reading.fault(line, InstanceLimits.TOO_MANY_OPERATIONS);
        }
        jobs.add(job);
        steps.add(step);
        machines.add(machine);
        lines.add(line);
    }

    public void renumberJobs(IntUnaryOperator newNumber) {
        for (int entry = 0; entry < size(); entry++) {
            jobs.set(entry, newNumber.applyAsInt(jobs.get(entry)));
        }
    }

    /** Builds the shop, with machines named by number. The jobs must count from 0, and leave no gap. */
    public NamedInstance build() {
        return build(machine -> new int[] {machine}, false);
    }

    /** Builds a shop in which an entry's machine may stand for a choice of several. */
    NamedInstance build(IntFunction<int[]> choices, boolean hasChoices) {
        int[] start = sort();
        boolean isFlexible = hasChoices || IntStream.range(1, sorted.length).anyMatch(this::continuesAnOperation);
        return (isFlexible ? flexible(start, choices) : classic(start)).withScale(durations.scale());
    }

    /** Returns where each job begins in {@link #sorted}. */
    private int[] sort() {
        int jobCount = 1 + IntStream.range(0, size()).map(jobs::get).max().orElseThrow();
        int[] start = new int[jobCount + 1];
        for (int entry = 0; entry < size(); entry++) {
            start[jobs.get(entry) + 1]++;
        }
        Arrays.parallelPrefix(start, Integer::sum);
        int[] next = start.clone();
        sorted = new long[size()];
        for (int entry = 0; entry < size(); entry++) {
            sorted[next[jobs.get(entry)]++] = (long) steps.get(entry) << 32 | entry;
        }
        for (int job = 0; job < jobCount; job++) {
            Arrays.sort(sorted, start[job], start[job + 1]);
        }
        return start;
    }

    private boolean continuesAnOperation(int index) {
        return sorted[index] >> 32 == sorted[index - 1] >> 32
                && jobs.get((int) sorted[index]) == jobs.get((int) sorted[index - 1]);
    }

    private NamedInstance classic(int[] start) {
        int[][] routes = new int[start.length - 1][];
        int[][] times = new int[routes.length][];
        for (int job = 0; job < routes.length; job++) {
            routes[job] = new int[start[job + 1] - start[job]];
            times[job] = new int[routes[job].length];
            for (int step = 0; step < routes[job].length; step++) {
                int entry = (int) sorted[start[job] + step];
                routes[job][step] = machines.get(entry);
                times[job][step] = durations.get(entry);
            }
        }
        return NamedInstance.numbered(reading.stem(), routes, times);
    }

    private NamedInstance flexible(int[] start, IntFunction<int[]> choices) {
        int[][][] routes = new int[start.length - 1][][];
        int[][][] times = new int[routes.length][][];
        long options = 0;
        for (int job = 0; job < routes.length; job++) {
            List<int[]> itsMachines = new ArrayList<>();
            List<int[]> itsTimes = new ArrayList<>();
            int from = start[job];
            while (from < start[job + 1]) {
                int to = from + 1;
                while (to < start[job + 1] && continuesAnOperation(to)) {
                    to++;
                }
                Map<Integer, Integer> entries = entriesByMachine(from, to, choices);
                options += entries.size();
                if (options > InstanceLimits.OPERATIONS) {
                    int line = lines.get((int) sorted[from]);
                    throw reading.fault(line, InstanceLimits.TOO_MANY_OPERATIONS + ", with each option counted");
                }
                itsMachines.add(
                        entries.keySet().stream().mapToInt(Integer::intValue).toArray());
                itsTimes.add(entries.values().stream().mapToInt(durations::get).toArray());
                from = to;
            }
            routes[job] = itsMachines.toArray(int[][]::new);
            times[job] = itsTimes.toArray(int[][]::new);
        }
        try {
            return NamedInstance.numbered(reading.stem(), routes, times);
        } catch (IllegalArgumentException tooLong) {
            throw reading.fault(0, tooLong.getMessage() + ". Use a coarser unit of time");
        }
    }

    private Map<Integer, Integer> entriesByMachine(int from, int to, IntFunction<int[]> choices) {
        Map<Integer, Integer> entries = new LinkedHashMap<>();
        for (int i = from; i < to; i++) {
            int entry = (int) sorted[i];
            for (int machine : choices.apply(machines.get(entry))) {
                Integer earlier = entries.put(machine, entry);
                if (earlier != null) {
                    throw sameMachineTwice(earlier, entry);
                }
            }
        }
        return entries;
    }

    private InputException sameMachineTwice(int earlier, int entry) {
        if (lines.get(earlier) == lines.get(entry)) {
            return reading.fault(lines.get(entry), "an operation here has the same machine twice. Remove one");
        }
        return reading.fault(
                lines.get(entry),
                "this job has step " + steps.get(entry) + " on "
                        + reading.origin().nameOfLine(lines.get(earlier))
                        + " too, with the same machine. Remove or renumber one");
    }

    /**
     * Returns the line of the first entry that other step numbers would put before its predecessor in the built shop.
     */
    public OptionalInt lineOutOfOrderBy(IntList numbers) {
        for (int i = 1; i < sorted.length; i++) {
            int before = (int) sorted[i - 1];
            int entry = (int) sorted[i];
            if (jobs.get(before) == jobs.get(entry)
                    && !continuesAnOperation(i)
                    && numbers.get(entry) < numbers.get(before)) {
                return OptionalInt.of(lines.get(entry));
            }
        }
        return OptionalInt.empty();
    }
}
