package org.jssp.solver.internal.model;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.LongStream;

/** Each job's options in one list, step after step.
 *
 * @param firstOptions where each step's options begin, and at the end their number
 * @param labels the numbers that the machines had before {@link #renumbered}; empty until then
 */
@SuppressWarnings("ArrayRecordComponent") // The lists are never compared.
public record OptionLists(int[][] machines, int[][] durations, int[][] firstOptions, int[] labels) {
    /** Joins arrays that are indexed by job, step and option. */
    public static OptionLists of(int[][][] machines, int[][][] durations) {
        int[][] firstOptions = firstOptionsOf(machines);
        if (!Arrays.deepEquals(firstOptions, firstOptionsOf(durations))) {
            throw new IllegalArgumentException("every option needs one machine and one duration");
        }
        return new OptionLists(joined(machines), joined(durations), firstOptions, new int[0]);
    }

    private static int[][] firstOptionsOf(int[][][] values) {
        int[][] first = new int[values.length][];
        for (int job = 0; job < values.length; job++) {
            first[job] = new int[values[job].length + 1];
            for (int step = 0; step < values[job].length; step++) {
                if (values[job][step].length == 0) {
                    throw new IllegalArgumentException("step " + step + " of job " + job + " has no option");
                }
                first[job][step + 1] = first[job][step] + values[job][step].length;
            }
        }
        return first;
    }

    private static int[][] joined(int[][][] values) {
        return Arrays.stream(values)
                .map(job -> Arrays.stream(job).flatMapToInt(Arrays::stream).toArray())
                .toArray(int[][]::new);
    }

    /**
     * Numbers the machines by the operations that they can do and the times that they take, and sorts each step's
     * options by machine. So neither a file's labels nor its order of options counts. With one option for each step,
     * this is the order of first appearance.
     */
    public OptionLists renumbered() {
        int[] order = labelsInOrder();
        Map<Integer, Integer> numbers = new HashMap<>();
        Arrays.stream(order).forEach(label -> numbers.put(label, numbers.size()));
        int[][] newMachines = new int[machines.length][];
        int[][] newDurations = new int[machines.length][];
        for (int job = 0; job < machines.length; job++) {
            long[] options = new long[machines[job].length];
            for (int i = 0; i < options.length; i++) {
                options[i] = (long) requireNonNull(numbers.get(machines[job][i])) << 32 | durations[job][i];
            }
            for (int step = 0; step + 1 < firstOptions[job].length; step++) {
                Arrays.sort(options, firstOptions[job][step], firstOptions[job][step + 1]);
            }
            newMachines[job] = Arrays.stream(options)
                    .mapToInt(option -> (int) (option >> 32))
                    .toArray();
            newDurations[job] =
                    Arrays.stream(options).mapToInt(option -> (int) option).toArray();
        }
        return new OptionLists(newMachines, newDurations, firstOptions, order);
    }

    private int[] labelsInOrder() {
        Map<Integer, LongStream.Builder> uses = new TreeMap<>();
        Map<Integer, Long> lastOperation = new HashMap<>();
        long operation = 0;
        for (int job = 0; job < machines.length; job++) {
            for (int step = 0; step + 1 < firstOptions[job].length; step++, operation++) {
                for (int i = firstOptions[job][step]; i < firstOptions[job][step + 1]; i++) {
                    if (Objects.equals(lastOperation.put(machines[job][i], operation), operation)) {
                        throw new IllegalArgumentException(
                                "step " + step + " of job " + job + " has machine " + machines[job][i] + " twice");
                    }
                    uses.computeIfAbsent(machines[job][i], unused -> LongStream.builder())
                            .add(operation << 32 | durations[job][i]);
                }
            }
        }
        return uses.entrySet().stream()
                .map(machine ->
                        Map.entry(machine.getKey(), machine.getValue().build().toArray()))
                .sorted(Map.Entry.comparingByValue(Arrays::compare))
                .mapToInt(Map.Entry::getKey)
                .toArray();
    }
}
