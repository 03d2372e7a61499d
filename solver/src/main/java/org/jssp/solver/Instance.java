package org.jssp.solver;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.OptionLists;

/**
 * An immutable job shop. Jobs, steps and machines count from 0, and machines are numbered by first appearance, job by
 * job, so that a shop is the same whichever file it came from. Jobs may differ in length, skip machines and return to
 * one. A step of zero duration waits for its job alone, never for a machine.
 *
 * <p>Each step has one or more <em>options</em>, each a machine with its duration, in the order of their machines. If
 * some step has several, the shop is <em>flexible</em>.
 *
 * <p>A shop that was read keeps its names and decimals. An experiment gives algorithms the numbers alone.
 *
 * <pre>{@code
 * Instance shop = Instance.of(new int[][] {{0, 1}, {1, 0}}, new int[][] {{3, 2}, {4, 1}});
 * }</pre>
 */
public final class Instance {
    /** Each job's options, step after step. */
    private final int[][] machines;

    private final int[][] durations;

    /** Where each step's options begin, and at the end their number. Absent if each step has one. */
    private final int @Nullable [][] firstOptions;

    /** The number that each machine was given with. */
    private final int[] machineLabels;

    private final int operations;

    /** The same shop with the names of its source. Absent if it was made of numbers alone. */
    private final @Nullable NamedInstance source;

    private Instance(
            int[][] machines,
            int[][] durations,
            int @Nullable [][] firstOptions,
            int[] machineLabels,
            @Nullable NamedInstance source) {
        this.machines = machines;
        this.durations = durations;
        this.firstOptions = firstOptions;
        this.machineLabels = machineLabels;
        this.source = source;
        operations = IntStream.range(0, machines.length).map(this::steps).sum();
    }

    /** Returns the shop's instance with its names. */
    static Instance of(NamedInstance shop) {
        Instance numbers = shop.instance();
        return new Instance(numbers.machines, numbers.durations, numbers.firstOptions, numbers.machineLabels, shop);
    }

    /** Begins a shop whose jobs and machines have names. */
    public static InstanceBuilder builder() {
        return new InstanceBuilder();
    }

    /**
     * Copies the given routes and durations, both indexed {@code [job][step]}, and renumbers the machines.
     *
     * @throws IllegalArgumentException if there is no job, a job has no step, the two shapes differ, a duration is
     *     negative, there are more than 2,000,000 operations, or the durations add up to 2^31 or more
     */
    public static Instance of(int[][] machines, int[][] durations) {
        checkAndCount(machines, durations);
        Map<Integer, Integer> numbers = new HashMap<>();
        int[][] routes = new int[machines.length][];
        int[][] times = new int[machines.length][];
        for (int job = 0; job < machines.length; job++) {
            times[job] = durations[job].clone();
            routes[job] = new int[machines[job].length];
            for (int step = 0; step < routes[job].length; step++) {
                routes[job][step] = numbers.computeIfAbsent(machines[job][step], unused -> numbers.size());
            }
        }
        int[] labels = new int[numbers.size()];
        numbers.forEach((label, machine) -> labels[machine] = label);
        return new Instance(routes, times, null, labels, null);
    }

    /**
     * Makes a shop whose steps have options. Both arrays are indexed {@code [job][step][option]}. The order of a step's
     * options does not matter.
     *
     * @throws IllegalArgumentException as the other method does, with each option counted as an operation, and if a
     *     step has no option or one machine twice
     */
    public static Instance of(int[][][] machines, int[][][] durations) {
        OptionLists given = OptionLists.of(machines, durations);
        int options = checkAndCount(given.machines(), given.durations());
        OptionLists sorted = given.renumbered();
        int operations = Arrays.stream(machines).mapToInt(job -> job.length).sum();
        return new Instance(
                sorted.machines(),
                sorted.durations(),
                options > operations ? sorted.firstOptions() : null,
                sorted.labels(),
                null);
    }

    private static int checkAndCount(int[][] machines, int[][] durations) {
        require(machines.length > 0, "an instance needs at least one job");
        require(machines.length == durations.length, "machines and durations differ in their number of jobs");
        long count = 0;
        long total = 0;
        for (int job = 0; job < machines.length; job++) {
            require(machines[job].length > 0, "every job needs at least one step");
            require(machines[job].length == durations[job].length, "every step needs one machine and one duration");
            for (int duration : durations[job]) {
                require(duration >= 0, "a duration cannot be negative");
                total += duration;
            }
            count += machines[job].length;
        }
        require(count <= InstanceLimits.OPERATIONS, InstanceLimits.TOO_MANY_OPERATIONS);
        require(total <= InstanceLimits.TOTAL_DURATION, InstanceLimits.TOO_LONG);
        return (int) count;
    }

    static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    /** Returns the number of jobs. */
    public int jobs() {
        return machines.length;
    }

    /** Returns the number of machines that some step can use. */
    public int machines() {
        return machineLabels.length;
    }

    /** Returns the number of steps of all jobs together. */
    public int operations() {
        return operations;
    }

    /** Tells whether some step has a choice of machines. */
    public boolean isFlexible() {
        return firstOptions != null;
    }

    /** Returns the number of steps of a job. */
    public int steps(int job) {
        return firstOptions == null ? machines[job].length : firstOptions[job].length - 1;
    }

    /** Returns the number of machines that can do a step. */
    public int options(int job, int step) {
        return firstOptions == null ? 1 : firstOptions[job][step + 1] - firstOptions[job][step];
    }

    /** Returns the machine that a step needs. In a flexible shop, that is the machine of its first option. */
    public int machine(int job, int step) {
        return machines[job][firstOption(job, step)];
    }

    /** Returns the machine of one of a step's options. */
    public int machine(int job, int step, int option) {
        return machines[job][indexOf(job, step, option)];
    }

    /** Returns how long a step takes. In a flexible shop, that is the duration of its first option. */
    public int duration(int job, int step) {
        return durations[job][firstOption(job, step)];
    }

    /** Returns how long a step takes with one of its options. */
    public int duration(int job, int step, int option) {
        return durations[job][indexOf(job, step, option)];
    }

    private int firstOption(int job, int step) {
        return firstOptions == null ? step : firstOptions[job][step];
    }

    private int indexOf(int job, int step, int option) {
        return firstOption(job, step) + Objects.checkIndex(option, options(job, step));
    }

    NamedInstance named() {
        return source == null ? NamedInstance.unnamed(this) : source;
    }

    /** Returns the name of the benchmark or of the file that this was read from, or else empty text. */
    public String name() {
        return named().name();
    }

    /** Returns a job's name. A job that has none is called by its number, counted from 1. */
    public String jobName(int job) {
        return named().jobNames().get(job);
    }

    /** Returns a machine's name, or the number that it had in its file or array. */
    public String machineName(int machine) {
        return source == null
                ? Integer.toString(machineLabels[machine])
                : source.machineNames().get(machine);
    }

    /** Returns the number of the machine that has a {@link #machineName name}, such as "Saw" or "3". */
    public int machineNumber(String name) {
        int machine = named().machineNames().indexOf(name);
        require(machine >= 0, "the shop has no machine '" + name + "'");
        return machine;
    }

    /** Returns the decimals of the file's durations. All times here are multiplied by ten to this power. */
    public int decimals() {
        return named().scale().decimals();
    }

    /** Returns a start, a duration or a makespan in the unit of the file. With one decimal, 125 gives 12.5. */
    public BigDecimal toTime(int time) {
        return named().scale().toTime(time);
    }

    /** Returns what in the file may have been read otherwise than it was meant, or was left out. */
    public List<String> warnings() {
        return named().notes().warnings().stream()
                .map(warning -> warning.inFile(name()))
                .toList();
    }

    /** Compares the numbers alone, and no names. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Instance that
                && Arrays.deepEquals(machines, that.machines)
                && Arrays.deepEquals(durations, that.durations)
                && Arrays.deepEquals(firstOptions, that.firstOptions);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.deepHashCode(machines) + Arrays.deepHashCode(durations);
    }

    @Override
    public String toString() {
        return count(jobs(), "job") + " on " + count(machines(), "machine") + ", " + count(operations, "operation")
                + (isFlexible() ? ", flexible" : "");
    }

    private static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
