package org.jssp.solver.internal.io.shop.literal;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.MatrixPair;
import org.jssp.solver.internal.io.shop.NameIndex;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.InstanceFormat;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads lists of lists: a matrix, two stacked matrices, or jobs whose operations are pairs. */
record NestedLists(Reading reading) {

    List<NamedInstance> manyShops(Literal shops, boolean isArray) {
        List<Literal> all = shops.items();
        List<NamedInstance> instances = new ArrayList<>();
        if (all.size() > InstanceLimits.INSTANCES_OF_A_FILE) {
            throw reading.fault(shops.line(), InstanceLimits.TOO_MANY_INSTANCES);
        }
        for (Literal shop : all) {
            String suffix = all.size() == 1 ? "" : "#" + (instances.size() + 1);
            instances.add(oneShop(shop, isArray).withName(reading.stem() + suffix));
        }
        return instances;
    }

    /**
     * Two jobs of pairs have the shape of two matrices. A written list then means pairs; a NumPy array may be either.
     */
    NamedInstance oneShop(Literal shop, boolean isArray) {
        List<Literal> parts = shop.items();
        boolean couldBePairs = reading.options().allows(InstanceFormat.PAIRS)
                || reading.options().format() == InstanceFormat.JSON;
        couldBePairs &=
                parts.stream().flatMap(job -> job.items().stream()).limit(100).allMatch(step -> step.size() == 2);
        if (parts.size() != 2 || reading.options().format() == InstanceFormat.PAIRS || (couldBePairs && !isArray)) {
            return pairs(parts, List.of());
        }
        Matrix first = matrix(parts.get(0), "");
        Matrix second = matrix(parts.get(1), "");
        if (couldBePairs) {
            boolean areMatrices = first.looksLikeRoutes() || second.looksLikeRoutes();
            if (areMatrices == Matrix.areRoutes(sideOfPairs(parts, List.of(), 0, newNames()).stream())) {
                throw reading.fault(
                        shop.line(),
                        "the numbers could be two jobs of machine/duration pairs, or two matrices. "
                                + "Say which with 'format: pairs' or 'format: taillard'");
            }
            if (!areMatrices) {
                return pairs(parts, List.of());
            }
        }
        return MatrixPair.unlabelled(first, second).read();
    }

    /** Reads jobs whose operations are pairs. {@code jobNames} is empty if the file gives none. */
    NamedInstance pairs(List<Literal> jobs, List<String> jobNames) {
        if (FlexibleLists.areIn(jobs)) {
            return new FlexibleLists(reading).ofPairs(jobs, jobNames);
        }
        NameIndex firstNames = newNames();
        NameIndex secondNames = newNames();
        Matrix firsts = withNames(sideOfPairs(jobs, jobNames, 0, firstNames), "", firstNames);
        Matrix seconds = withNames(sideOfPairs(jobs, jobNames, 1, secondNames), "", secondNames);
        boolean namesComeSecond =
                firstNames.all().isEmpty() && !secondNames.all().isEmpty();
        boolean numbersComeSecond = firstNames.all().isEmpty()
                && reading.options().format() == null
                && !firsts.looksLikeRoutes()
                && seconds.looksLikeRoutes()
                && !hasNoGap(firsts);
        if (!namesComeSecond && !secondNames.all().isEmpty()) {
            throw secondNames.fault(0, "the duration " + quote(secondNames.all().get(0)) + " is not a number");
        }
        if (numbersComeSecond && !namesComeSecond) {
            String guess = "each pair is taken for (duration, machine), as only the second numbers can be machines. ";
            reading.warn(firsts.firstLine(), guess + "If it is (machine, duration), set 'format: pairs'");
        }
        boolean timesComeFirst = namesComeSecond || numbersComeSecond;
        return (timesComeFirst ? new MatrixPair(firsts, seconds) : new MatrixPair(seconds, firsts)).read();
    }

    private NameIndex newNames() {
        return new NameIndex("machine", reading);
    }

    private static boolean hasNoGap(Matrix matrix) {
        DoubleSummaryStatistics used =
                matrix.values().filter(value -> value >= 0).distinct().summaryStatistics();
        return used.getMax() <= used.getCount();
    }

    private List<Matrix.JobRow> sideOfPairs(List<Literal> jobs, List<String> jobNames, int side, NameIndex names) {
        List<Matrix.JobRow> rows = new ArrayList<>();
        for (Literal job : jobs) {
            List<Literal> steps = job.items();
            double[] values = new double[steps.size()];
            for (int step = 0; step < values.length; step++) {
                Literal pair = steps.get(step);
                if (pair.size() != 2 || pair.depth() > 1) {
                    throw noPair("operation", pair, reading);
                }
                values[step] = valueOf(pair.get(side), names);
            }
            rows.add(new Matrix.JobRow(job.line(), jobNames.isEmpty() ? "" : jobNames.get(rows.size()), values, 0));
        }
        return rows;
    }

    /** {@code what} is "operation" or "option". */
    static InputException noPair(String what, Literal value, Reading reading) {
        String problem = "the " + what + " " + quote(value.asCell()) + " is no pair. ";
        return reading.fault(value.line(), problem + "Give each as (machine, duration)");
    }

    Matrix matrix(Literal rows, String label) {
        NameIndex names = newNames();
        List<Matrix.JobRow> jobs = new ArrayList<>();
        for (Literal row : rows.items()) {
            if (row.depth() == 0) {
                throw reading.fault(
                        row.line(), quote(row.asCell()) + " stands where a job's list should. Give each job a list");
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

    /** A matrix cannot mix names and numbers, as the indexes of the names would be taken for numbered machines. */
    private Matrix withNames(List<Matrix.JobRow> rows, String label, NameIndex names) {
        Matrix matrix = new Matrix(reading, label, rows, List.of(), names.all());
        long values = matrix.values().filter(value -> !Matrix.isPadding(value)).count();
        if (!names.all().isEmpty() && names.uses() != values) {
            String problem = quote(names.all().get(0)) + " is not a number, as the others are. ";
            throw names.fault(0, problem + "Give numbers alone, or name every machine");
        }
        return matrix;
    }

    /** A list of one machine is that machine. */
    private double valueOf(Literal item, NameIndex names) {
        if (item instanceof Literal.Numeral number) {
            return number.value();
        }
        if (item instanceof Literal.Text text) {
            return Row.isNothing(text.value().strip())
                    ? Double.NaN
                    : NumberText.decimal(text.value())
                            .orElseGet(() -> names.numberOf(text.value().strip(), item.line(), -1));
        }
        if (item.size() != 1) {
            throw reading.fault(
                    item.line(), (item.depth() > 0 ? "a list" : "an object") + " stands where a number should");
        }
        return valueOf(item.get(0), names);
    }
}
