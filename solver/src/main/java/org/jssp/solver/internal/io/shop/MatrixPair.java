package org.jssp.solver.internal.io.shop;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a matrix of durations and one of machines, wherever they come from. */
public record MatrixPair(Matrix times, Matrix routes, Reading reading) {
    public static final String EITHER_COULD_BE_ROUTES =
            "the first matrix is taken for the times and the second for the machines, but their numbers do not show that";

    /** Takes two matrices with no labels. The usual order, times first, holds unless only the first can be routes. */
    public static MatrixPair unlabelled(Matrix first, Matrix second, Reading reading) {
        boolean firstAreRoutes = !first.machineNames().isEmpty() || RouteLikeness.passes(first.rows());
        boolean secondAreRoutes = !second.machineNames().isEmpty() || RouteLikeness.passes(second.rows());
        if (firstAreRoutes == secondAreRoutes && reading.options().format() != InstanceFormat.TAILLARD) {
            reading.warnOfOtherShop(first.origin()
                    .doubt(
                            first.firstLine(),
                            -1,
                            EITHER_COULD_BE_ROUTES + ". If that is right, set 'format: taillard'"));
        }
        return firstAreRoutes && !secondAreRoutes
                ? new MatrixPair(second, first, reading)
                : new MatrixPair(first, second, reading);
    }

    /** Returns nothing unless the rows are two halves of the same shape, just one of which can be routes. */
    public static Optional<MatrixPair> ofHalves(NumberRows rows, int from, int to, Reading reading) {
        int jobs = (to - from) / 2;
        if ((to - from) % 2 != 0
                || IntStream.range(from, from + jobs).anyMatch(row -> rows.width(row) != rows.width(row + jobs))) {
            return Optional.empty();
        }
        Matrix first = Matrix.of(rows.file.origin(), "", Matrix.rowsOf(rows, from, from + jobs));
        Matrix second = Matrix.of(rows.file.origin(), "", Matrix.rowsOf(rows, from + jobs, to));
        return RouteLikeness.passes(first.rows()) == RouteLikeness.passes(second.rows())
                ? Optional.empty()
                : Optional.of(unlabelled(first, second, reading));
    }

    public NamedInstance read(String name) {
        if (times.rows().size() != routes.rows().size() || routes.rows().isEmpty()) {
            throw times.origin()
                    .fault(
                            times.firstLine(),
                            "the times have " + times.rows().size() + " rows, and the machines "
                                    + routes.rows().size() + ". Give each job one row in both");
        }
        if (!times.machineNames().isEmpty()) {
            throw times.origin()
                    .fault(
                            times.firstLine(),
                            "the duration " + Origin.quote(times.machineNames().get(0))
                                    + " is not a number. Are times and machines swapped?");
        }
        List<Matrix.JobRow> alignedTimes = timesInOrderOfRoutes();
        Map<Integer, Integer> columnOfMachine = new TimesByMachine(times, routes, reading).columnsOfMachines();
        OperationTable operations = new OperationTable(times.origin(), reading);
        for (int job = 0; job < alignedTimes.size(); job++) {
            addJob(job, routes.rows().get(job), alignedTimes.get(job), columnOfMachine, operations);
        }
        NamedInstance shop = routes.machineNames().isEmpty()
                ? operations.toInstance(name, alignedTimes.size(), job -> job)
                : machineChoices().toInstance(operations, name, alignedTimes.size(), job -> job);
        List<String> jobs = jobNames(routes).or(() -> jobNames(times)).orElse(shop.jobNames());
        return shop.withLabels(jobs, shop.machineNames());
    }

    private MachineChoices machineChoices() {
        Names cells = new Names("machine");
        Map<Integer, int[]> firstPlaces = new TreeMap<>();
        for (Matrix.JobRow row : routes.rows()) {
            for (int step = 0; step < row.values().length; step++) {
                if (row.at(step) >= 0) {
                    firstPlaces.putIfAbsent((int) row.at(step), new int[] {row.line(), row.firstColumn() + step});
                }
            }
        }
        for (String cell : routes.machineNames()) {
            int[] place = firstPlaces.getOrDefault(cells.all().size(), new int[] {routes.firstLine(), -1});
            cells.numberOf(cell, place[0], place[1]);
        }
        return MachineChoices.in(cells, routes.origin(), reading);
    }

    private static Optional<List<String>> jobNames(Matrix matrix) {
        if (matrix.rows().get(0).name().isEmpty()) {
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>();
        for (Matrix.JobRow row : matrix.rows()) {
            if (row.name().isEmpty() || !names.add(row.name())) {
                throw matrix.fault(
                        row,
                        -1,
                        "this row's label " + Origin.quote(row.name())
                                + " is empty, or stands above too. Give each job one row, with a label of its own");
            }
        }
        return Optional.of(List.copyOf(names));
    }

    /** Rows that have labels in both matrices belong together by these, in whatever order they stand. */
    private List<Matrix.JobRow> timesInOrderOfRoutes() {
        if (jobNames(times).isEmpty() || jobNames(routes).isEmpty()) {
            return times.rows();
        }
        Map<String, Matrix.JobRow> byName = new HashMap<>();
        times.rows().forEach(row -> byName.put(Labels.loosely(row.name()), row));
        List<Matrix.JobRow> aligned = new ArrayList<>();
        for (Matrix.JobRow route : routes.rows()) {
            Matrix.JobRow row = byName.remove(Labels.loosely(route.name()));
            if (row == null) {
                throw routes.fault(
                        route,
                        -1,
                        "the job " + Origin.quote(route.name())
                                + " has no row among the times. Give it the same label in both");
            }
            aligned.add(row);
        }
        return aligned;
    }

    private void addJob(
            int job,
            Matrix.JobRow route,
            Matrix.JobRow durations,
            Map<Integer, Integer> columnOfMachine,
            OperationTable operations) {
        int before = operations.size();
        for (int step = 0; step < Math.max(route.values().length, durations.values().length); step++) {
            double machine = route.at(step);
            if (Matrix.isPadding(machine)) {
                if (columnOfMachine.isEmpty() && durations.at(step) > 0) {
                    throw routes.fault(
                            route,
                            step,
                            "step " + (step + 1) + " of job " + (job + 1) + " has the duration "
                                    + NumberText.shown(durations.at(step)) + ", but no machine. Give both, or neither");
                }
                continue;
            }
            if (machine < 0 || machine != (int) machine) {
                throw routes.fault(
                        route,
                        step,
                        "the machine " + NumberText.shown(machine)
                                + " is no whole number from 0 up. Are times and machines swapped?");
            }
            int column = columnOfMachine.getOrDefault((int) machine, step);
            if (Matrix.isPadding(durations.at(column))) {
                throw times.fault(
                        durations,
                        column,
                        "step " + (step + 1) + " of job " + (job + 1)
                                + " has a machine, but no duration. Give both, or neither");
            }
            operations.add(
                    durations.line(), durations.firstColumn() + column, job, step, (int) machine, durations.at(column));
        }
        if (operations.size() == before) {
            throw routes.fault(route, 0, "job " + (job + 1) + " has no operation. Give it one, or remove it");
        }
    }
}
