package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.StepOptions;

/** Reads a start time for each operation: a row for each job, or all in one list. */
final class StartTimes {
    /** A solver of linear programs prints 11.9999999 for 12. */
    static final double TOLERANCE = 1e-4;

    private StartTimes() {}

    /** Returns nothing if the numbers have another shape. Zeros may fill up the row of a short job. */
    static Optional<CheckedSchedule> read(List<NumberLayouts.Line> lines, NamedInstance shop, Origin origin) {
        Instance instance = shop.instance();
        boolean isByJob = lines.size() == instance.jobs()
                && IntStream.range(0, lines.size())
                        .allMatch(job -> fits(lines.get(job).values(), instance.steps(job)));
        double[] all = lines.stream()
                .flatMapToDouble(line -> Arrays.stream(line.values()))
                .toArray();
        boolean isOneList = lines.size() == 1 || lines.stream().allMatch(line -> line.values().length == 1);
        if (!isByJob && !(isOneList && all.length == instance.operations())) {
            return Optional.empty();
        }
        int[][] starts = StepOptions.zeros(instance);
        int from = 0;
        for (int job = 0; job < starts.length; job++) {
            NumberLayouts.Line line = lines.get(isByJob ? job : Math.min(from, lines.size() - 1));
            double[] times = isByJob ? line.values() : Arrays.copyOfRange(all, from, from + instance.steps(job));
            Function<String, InputException> fault = message -> origin.fault(line.number(), message);
            Arrays.setAll(starts[job], step -> scaled(times[step], shop, "start", fault));
            from += instance.steps(job);
        }
        return Optional.of(CheckedSchedule.ofStarts("start times, job by job", shop, starts, origin));
    }

    /**
     * Reads a table of machines by jobs, or of jobs by machines, if it is feasible so. The second has the shape of the
     * usual layout, so several of its rows must show that they are not in the order of the steps.
     */
    static Optional<CheckedSchedule> readByMachine(List<NumberLayouts.Line> lines, NamedInstance shop, Origin origin) {
        Instance instance = shop.instance();
        List<Integer> machines = shop.machinesInOrder();
        long descents = lines.stream()
                .filter(line ->
                        IntStream.range(1, line.values().length).anyMatch(i -> line.values()[i] < line.values()[i - 1]))
                .count();
        List<CheckedSchedule> readings = new ArrayList<>();
        for (boolean rowsAreMachines : descents > 1 ? List.of(true, false) : List.of(true)) {
            int width = rowsAreMachines ? instance.jobs() : machines.size();
            if (lines.size() == (rowsAreMachines ? machines.size() : instance.jobs())
                    && lines.stream().allMatch(line -> line.values().length == width)) {
                int[][] starts = StepOptions.zeros(instance);
                for (Operation operation : Operation.allOf(instance)) {
                    int place = machines.indexOf(operation.machine(instance));
                    NumberLayouts.Line line = lines.get(rowsAreMachines ? place : operation.job());
                    starts[operation.job()][operation.step()] = scaled(
                            line.values()[rowsAreMachines ? operation.job() : place],
                            shop,
                            "start",
                            message -> origin.fault(line.number(), message));
                }
                readings.add(CheckedSchedule.ofStarts(
                        "start times, with a " + (rowsAreMachines ? "row" : "column") + " for each machine",
                        shop,
                        starts,
                        origin));
            }
        }
        return readings.stream().filter(found -> found.fault().isEmpty()).findFirst();
    }

    private static boolean fits(double[] values, int steps) {
        return values.length >= steps
                && Arrays.stream(values, steps, values.length)
                        .allMatch(value -> value == -1 || value == 0 || Double.isNaN(value));
    }

    /** Returns a time in the instance's whole numbers. */
    static int scaled(double time, NamedInstance shop, String what, Function<String, InputException> fault) {
        double scaled = time / shop.scale().toTime(1.0);
        if (!(Math.abs(scaled) <= Integer.MAX_VALUE)) {
            throw fault.apply("the " + what + " " + NumberText.shown(time)
                    + " is no number, or is past the limit of 2,147,483,647");
        }
        if (Math.abs(scaled - Math.rint(scaled)) > TOLERANCE) {
            throw fault.apply("the " + what + " " + NumberText.shown(time) + " is not "
                    + shop.scale().describeUnit() + ", as the durations are. Round all times down");
        }
        return (int) Math.rint(scaled);
    }
}
