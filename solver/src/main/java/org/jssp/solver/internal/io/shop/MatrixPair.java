package org.jssp.solver.internal.io.shop;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.Matrix.JobRow;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a matrix of durations and one of machines, wherever they come from. */
public record MatrixPair(Matrix times, Matrix routes) {
    public static final String EITHER_COULD_BE_ROUTES =
            "the first matrix is taken for the times and the second for the machines, "
                    + "but their numbers do not show that";

    public static final String MAY_BE_SWAPPED =
            "each pair is taken for (machine, duration), but the second numbers look like the machines. "
                    + "If they are, swap the two. If not, set 'format: pairs'";

    /** Pairs two matrices with no labels. The usual order, times first, holds unless only the first can be routes. */
    public static MatrixPair unlabelled(Matrix first, Matrix second) {
        boolean firstAreRoutes = !first.machineNames().isEmpty() || first.looksLikeRoutes();
        boolean secondAreRoutes = !second.machineNames().isEmpty() || second.looksLikeRoutes();
        if (firstAreRoutes == secondAreRoutes && first.reading().options().format() != InstanceFormat.TAILLARD) {
            String fix = ". If that is right, set 'format: taillard'";
            first.reading().warnOfOtherShop(first.firstLine(), EITHER_COULD_BE_ROUTES + fix);
        }
        return firstAreRoutes && !secondAreRoutes ? new MatrixPair(second, first) : new MatrixPair(first, second);
    }

    /** Takes the two sides of pairs. The machines stand first, unless only the second side can be machines. */
    public static MatrixPair ofPairs(Matrix firsts, Matrix seconds) {
        boolean mayBeSwapped = firsts.machineNames().isEmpty();
        if (mayBeSwapped && !seconds.machineNames().isEmpty()) {
            return new MatrixPair(firsts, seconds);
        }
        DoubleSummaryStatistics used =
                firsts.values().filter(value -> value >= 0).distinct().summaryStatistics();
        if (mayBeSwapped
                && firsts.reading().options().format() == null
                && used.getMax() > used.getCount()
                && seconds.looksLikeRoutes()) {
            String guess = "each pair is taken for (duration, machine), as only the second numbers can be machines. ";
            firsts.reading().warn(firsts.firstLine(), guess + "If it is (machine, duration), set 'format: pairs'");
            return new MatrixPair(firsts, seconds);
        }
        if (mayBeSwapped
                && firsts.reading().options().format() == null
                && seconds.values().count() > 4
                && !firsts.looksLikeRoutes()
                && seconds.looksLikeRoutes()) {
            firsts.reading().warnOfOtherShop(firsts.firstLine(), MAY_BE_SWAPPED);
        }
        return new MatrixPair(seconds, firsts);
    }

    /** Returns nothing unless the rows are two halves of the same shape, just one of which can be routes. */
    public static Optional<MatrixPair> ofHalves(NumberRows rows, int from, int to, Reading reading) {
        int jobs = (to - from) / 2;
        if ((to - from) % 2 != 0
                || IntStream.range(from, from + jobs).anyMatch(row -> rows.width(row) != rows.width(row + jobs))) {
            return Optional.empty();
        }
        Matrix first = Matrix.unlabelled(reading, Matrix.rowsOf(rows, from, from + jobs));
        Matrix second = Matrix.unlabelled(reading, Matrix.rowsOf(rows, from + jobs, to));
        boolean isClear = first.looksLikeRoutes() != second.looksLikeRoutes();
        return isClear ? Optional.of(unlabelled(first, second)) : Optional.empty();
    }

    public NamedInstance read() {
        if (times.rows().size() != routes.rows().size() || routes.rows().isEmpty()) {
            throw times.fault("the times have " + times.rows().size() + " rows, and the machines "
                    + routes.rows().size() + ". Give each job one row in both");
        }
        if (!times.machineNames().isEmpty()) {
            throw times.fault("the duration " + quote(times.machineNames().get(0))
                    + " is not a number. Are times and machines swapped?");
        }
        List<JobRow> alignedTimes = timesInOrderOfRoutes();
        Map<Integer, Integer> columnOfMachine = new TimeColumns(times, routes).columnsOfMachines();
        ShopBuilder operations = new ShopBuilder(times.reading());
        NameIndex machines = new NameIndex("machine", routes.reading());
        for (int job = 0; job < alignedTimes.size(); job++) {
            addJob(job, alignedTimes.get(job), columnOfMachine, machines, operations);
        }
        NamedInstance shop = routes.machineNames().isEmpty()
                ? operations.build()
                : new MachineChoices(machines, routes.reading()).build(operations);
        return shop.withLabels(jobNames(routes).or(() -> jobNames(times)).orElse(shop.jobNames()), shop.machineNames());
    }

    private static Optional<List<String>> jobNames(Matrix matrix) {
        if (matrix.rows().get(0).name().isEmpty()) {
            return Optional.empty();
        }
        Set<String> names = new LinkedHashSet<>();
        for (JobRow row : matrix.rows()) {
            if (row.name().isEmpty() || !names.add(row.name())) {
                String problem = "this row's label " + quote(row.name()) + " is empty, or stands above too. ";
                throw matrix.fault(row, -1, problem + "Give each job one row, with a label of its own");
            }
        }
        return Optional.of(List.copyOf(names));
    }

    /** If both matrices label their rows, the labels match the rows, in whatever order they stand. */
    private List<JobRow> timesInOrderOfRoutes() {
        if (jobNames(times).isEmpty() || jobNames(routes).isEmpty()) {
            return times.rows();
        }
        Map<String, JobRow> byName = new HashMap<>();
        times.rows().forEach(row -> byName.put(Labels.loosely(row.name()), row));
        List<JobRow> aligned = new ArrayList<>();
        for (JobRow route : routes.rows()) {
            JobRow row = byName.remove(Labels.loosely(route.name()));
            if (row == null) {
                String problem = "the job " + quote(route.name()) + " has no row among the times. ";
                throw routes.fault(route, -1, problem + "Give it the same label in both");
            }
            aligned.add(row);
        }
        return aligned;
    }

    private void addJob(
            int job,
            JobRow durations,
            Map<Integer, Integer> columnOfMachine,
            NameIndex machines,
            ShopBuilder operations) {
        JobRow route = routes.rows().get(job);
        int before = operations.size();
        for (int step = 0; step < Math.max(route.values().length, durations.values().length); step++) {
            double machine = route.at(step);
            if (Matrix.isPadding(machine)) {
                if (columnOfMachine.isEmpty() && durations.at(step) > 0) {
                    String problem = "has the duration " + NumberText.shown(durations.at(step)) + ", but no machine";
                    throw routes.fault(route, step, unpaired(job, step, problem));
                }
                continue;
            }
            if (machine < 0 || machine != (int) machine) {
                String problem = "the machine " + NumberText.shown(machine) + " is no whole number from 0 up. ";
                throw routes.fault(route, step, problem + "Are times and machines swapped?");
            }
            int column = columnOfMachine.getOrDefault((int) machine, step);
            if (Matrix.isPadding(durations.at(column))) {
                throw times.fault(durations, column, unpaired(job, step, "has a machine, but no duration"));
            }
            int number = routes.machineNames().isEmpty()
                    ? (int) machine
                    : machines.numberOf(
                            routes.machineNames().get((int) machine), route.line(), route.firstColumn() + step);
            operations.add(durations.line(), durations.firstColumn() + column, job, step, number, durations.at(column));
        }
        long given = Arrays.stream(durations.values()).filter(time -> time > 0).count();
        if (!columnOfMachine.isEmpty() && given > operations.size() - before) {
            String problem =
                    "this job has a time on a machine that its route does not visit, and that time is left out";
            times.reading().warnOfOtherShop(durations.line(), problem + ". Remove it, or complete the route");
        }
        if (operations.size() == before) {
            throw routes.fault(route, 0, "job " + (job + 1) + " has no operation. Give it one, or remove it");
        }
    }

    private static String unpaired(int job, int step, String problem) {
        return "step " + (step + 1) + " of job " + (job + 1) + " " + problem + ". Give both, or neither";
    }
}
