package org.jssp.solver.internal.io.shop.literal;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
        return many(shops, i -> oneShop(shops.get(i), isArray));
    }

    /** Reads a shop for each item of a list. */
    List<NamedInstance> many(Literal list, IntFunction<NamedInstance> reader) {
        if (list.size() > InstanceLimits.INSTANCES_OF_A_FILE) {
            throw reading.fault(list.line(), InstanceLimits.TOO_MANY_INSTANCES);
        }
        return IntStream.range(0, list.size())
                .mapToObj(i -> reader.apply(i).withName(reading.stem() + (list.size() == 1 ? "" : "#" + (i + 1))))
                .toList();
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
        Matrix firsts = withNames(sideOfPairs(jobs, jobNames, 0, firstNames), "", List.of(), firstNames);
        Matrix seconds = withNames(sideOfPairs(jobs, jobNames, 1, secondNames), "", List.of(), secondNames);
        return MatrixPair.ofPairs(firsts, seconds).read();
    }

    private NameIndex newNames() {
        return new NameIndex("machine", reading);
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

    /** Rows may stand under the names of their jobs, and a row's numbers under those of their machines. */
    Matrix matrix(Literal rows, String label) {
        NameIndex names = newNames();
        List<Matrix.JobRow> jobs = new ArrayList<>();
        Iterator<String> jobNames = rows.members().keySet().iterator();
        List<String> columns = rows.members().values().stream()
                .flatMap(row -> row.members().keySet().stream())
                .distinct()
                .toList();
        for (Literal row : rows.parts()) {
            if (row.depth() == 0 && columns.isEmpty()) {
                throw reading.fault(
                        row.line(), quote(row.asCell()) + " stands where a job's list should. Give each job a list");
            }
            Stream<Literal> items = columns.isEmpty()
                    ? Stream.of(row).flatMap(list -> list.items().stream())
                    : columns.stream().map(key -> row.members().getOrDefault(key, new Literal.Numeral(0, Double.NaN)));
            double[] values = row instanceof Literal.Vector numbers
                    ? numbers.values()
                    : items.mapToDouble(item -> valueOf(item, names)).toArray();
            jobs.add(new Matrix.JobRow(row.line(), jobNames.hasNext() ? jobNames.next() : "", values, 0));
        }
        return withNames(
                jobs,
                label,
                columns.stream()
                        .map(key -> NumberText.isPlain(key) ? "M" + key : key)
                        .toList(),
                names);
    }

    /** A matrix cannot mix names and numbers, as the indexes of the names would be taken for numbered machines. */
    private Matrix withNames(List<Matrix.JobRow> rows, String label, List<String> columns, NameIndex names) {
        Matrix matrix = new Matrix(reading, label, rows, columns, names.all());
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
