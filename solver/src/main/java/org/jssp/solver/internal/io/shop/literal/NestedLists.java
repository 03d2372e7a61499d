package org.jssp.solver.internal.io.shop.literal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.Names;
import org.jssp.solver.internal.io.shop.RouteLikeness;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads lists of lists: a matrix, two stacked matrices, or jobs whose operations are pairs. */
record NestedLists(Origin origin, Reading reading) {

    List<NamedInstance> manyShops(Literal shops, boolean isArray) {
        List<Literal> all = shops.items();
        List<NamedInstance> instances = new ArrayList<>();
        if (all.size() > InstanceLimits.INSTANCES_OF_A_FILE) {
            throw origin.fault(shops.line(), InstanceLimits.TOO_MANY_INSTANCES);
        }
        for (Literal shop : all) {
            instances.add(oneShop(
                    shop, all.size() == 1 ? reading.stem() : reading.stem() + "#" + (instances.size() + 1), isArray));
        }
        return instances;
    }

    /** Two jobs of pairs have the shape of two matrices with two columns. A written list then means pairs, and an array either. */
    NamedInstance oneShop(Literal shop, String name, boolean isArray) {
        List<Literal> parts = shop.items();
        boolean couldBePairs = reading.options().allows(InstanceFormat.PAIRS)
                || reading.options().format() == InstanceFormat.JSON;
        couldBePairs &= parts.stream()
                .map(Literal::items)
                .flatMap(List::stream)
                .limit(100)
                .allMatch(step -> step.items().size() == 2);
        if (parts.size() != 2 || reading.options().format() == InstanceFormat.PAIRS || (couldBePairs && !isArray)) {
            return pairs(parts, List.of(), name);
        }
        Matrix first = matrix(parts.get(0), "");
        Matrix second = matrix(parts.get(1), "");
        if (couldBePairs) {
            boolean areMatrices = RouteLikeness.passes(first.rows()) || RouteLikeness.passes(second.rows());
            if (areMatrices == RouteLikeness.passes(columnOf(parts, List.of(), 0, new Names("machine")))) {
                throw origin.fault(
                        shop.line(),
                        "the numbers could be two jobs of machine/duration pairs, or two matrices. Say which with 'format: pairs' or 'format: taillard'");
            }
            if (!areMatrices) {
                return pairs(parts, List.of(), name);
            }
        }
        return MatrixPair.unlabelled(first, second, reading).read(name);
    }

    /** Takes the jobs, and their names if they have any. */
    NamedInstance pairs(List<Literal> jobs, List<String> jobNames, String name) {
        if (OptionLiterals.areIn(jobs)) {
            return new OptionLiterals(origin, reading).ofPairs(jobs, jobNames, name);
        }
        Names firstNames = new Names("machine");
        Names secondNames = new Names("machine");
        Matrix firsts = withNames(columnOf(jobs, jobNames, 0, firstNames), "", firstNames);
        Matrix seconds = withNames(columnOf(jobs, jobNames, 1, secondNames), "", secondNames);
        boolean namesComeSecond =
                firstNames.all().isEmpty() && !secondNames.all().isEmpty();
        boolean numbersComeSecond = firstNames.all().isEmpty()
                && reading.options().format() == null
                && !RouteLikeness.passes(firsts.rows())
                && RouteLikeness.passes(seconds.rows())
                && !hasNoGap(firsts);
        if (!namesComeSecond && !secondNames.all().isEmpty()) {
            throw secondNames.fault(
                    0, origin, "the duration " + Origin.quote(secondNames.all().get(0)) + " is not a number");
        }
        if (numbersComeSecond && !namesComeSecond) {
            reading.warn(
                    origin.doubt(
                            firsts.firstLine(),
                            -1,
                            "each pair is taken for (duration, machine), as only the second numbers can be machines. If it is (machine, duration), set 'format: pairs'"));
        }
        return (namesComeSecond || numbersComeSecond
                        ? new MatrixPair(firsts, seconds, reading)
                        : new MatrixPair(seconds, firsts, reading))
                .read(name);
    }

    private static boolean hasNoGap(Matrix matrix) {
        DoubleSummaryStatistics used = matrix.rows().stream()
                .map(Matrix.JobRow::values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> value >= 0)
                .distinct()
                .summaryStatistics();
        return used.getMax() <= used.getCount();
    }

    private List<Matrix.JobRow> columnOf(List<Literal> jobs, List<String> jobNames, int side, Names names) {
        List<Matrix.JobRow> rows = new ArrayList<>();
        for (Literal job : jobs) {
            List<Literal> steps = job.items();
            double[] values = new double[steps.size()];
            for (int step = 0; step < values.length; step++) {
                values[step] = valueOf(pairOf(steps.get(step)).get(side), names);
            }
            rows.add(new Matrix.JobRow(job.line(), jobNames.isEmpty() ? "" : jobNames.get(rows.size()), values, 0));
        }
        return rows;
    }

    private List<Literal> pairOf(Literal step) {
        List<Literal> items = step.items();
        if (items.size() != 2 || step.depth() > 1) {
            throw origin.fault(
                    step.line(),
                    "the operation " + Origin.quote(step.asCell()) + " is no pair. Give each as (machine, duration)");
        }
        return items;
    }

    Matrix matrix(Literal rows, String label) {
        Names names = new Names("machine");
        List<Matrix.JobRow> jobs = new ArrayList<>();
        for (Literal row : rows.items()) {
            if (row.depth() == 0) {
                throw origin.fault(
                        row.line(),
                        Origin.quote(row.asCell()) + " stands where a job's list should. Give each job a list");
            }
            double[] values = row instanceof Literal.Vector numbers
                    ? numbers.values()
                    : row.items().stream()
                            .mapToDouble(item -> valueOf(item, names))
                            .toArray();
            jobs.add(new Matrix.JobRow(row.line(), "", values, 0));
        }
        return withNames(jobs, label, names);
    }

    /** A matrix that has a name has names alone, or their numbers would mix with those of numbered machines. */
    private Matrix withNames(List<Matrix.JobRow> rows, String label, Names names) {
        long values = rows.stream()
                .map(Matrix.JobRow::values)
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Matrix.isPadding(value))
                .count();
        if (!names.all().isEmpty() && names.uses() != values) {
            throw names.fault(
                    0,
                    origin,
                    Origin.quote(names.all().get(0))
                            + " is not a number, as the others are. Give numbers alone, or name every machine");
        }

        return new Matrix(origin, label, rows, List.of(), names.all());
    }

    /** A list of one machine is that machine. */
    private double valueOf(Literal item, Names names) {
        if (item instanceof Literal.Numeral number) {
            return number.value();
        }
        if (item instanceof Literal.Text text) {
            return Row.isNothing(text.value().strip())
                    ? Double.NaN
                    : NumberText.decimal(text.value())
                            .orElseGet(() -> names.numberOf(text.value().strip(), item.line(), -1));
        }
        if (item.items().size() != 1) {
            throw origin.fault(
                    item.line(), (item.depth() > 0 ? "a list" : "an object") + " stands where a number should");
        }
        return valueOf(item.items().get(0), names);
    }
}
