package org.jssp.solver.internal.io.shop;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;

/**
 * Numbers with a row for each job. NaN and -1 fill the places of operations that a job lacks.
 *
 * @param reading of the file or the sheet that it stands in
 * @param label what the file calls it
 * @param columnNames empty if it has none
 * @param machineNames empty unless the values stand for these names, by index
 */
public record Matrix(
        Reading reading, String label, List<JobRow> rows, List<String> columnNames, List<String> machineNames) {
    /**
     * One job's numbers.
     *
     * @param name empty if the file gives none
     * @param firstColumn of a workbook, in which the numbers begin
     */
    @SuppressWarnings("ArrayRecordComponent") // Rows are never compared.
    public record JobRow(int line, String name, double[] values, int firstColumn) {
        public static JobRow of(NumberRows rows, int row) {
            return new JobRow(rows.line(row), rows.jobLabel(row), rows.values(row), 0);
        }

        public double at(int column) {
            return column < values.length ? values[column] : Double.NaN;
        }

        public JobRow everyOther(int first) {
            double[] half = new double[values.length / 2];
            Arrays.setAll(half, i -> values[2 * i + first]);
            return new JobRow(line, name, half, 0);
        }
    }

    public static Matrix unlabelled(Reading reading, List<JobRow> rows) {
        return new Matrix(reading, "", rows, List.of(), List.of());
    }

    public static List<JobRow> rowsOf(NumberRows rows, int from, int to) {
        return IntStream.range(from, to).mapToObj(row -> JobRow.of(rows, row)).toList();
    }

    /** Tells whether rows look like routes: no machine comes twice in a row, and no machine's number is skipped. */
    public static boolean areRoutes(Stream<JobRow> rows) {
        BitSet all = new BitSet();
        int longest = 0;
        for (Iterator<JobRow> each = rows.iterator(); each.hasNext(); ) {
            BitSet visited = new BitSet();
            for (double machine : each.next().values()) {
                if (isPadding(machine)) {
                    continue;
                }
                if (machine < 0
                        || machine > InstanceLimits.OPERATIONS
                        || machine % 1 != 0
                        || visited.get((int) machine)) {
                    return false;
                }
                visited.set((int) machine);
            }
            all.or(visited);
            longest = Math.max(longest, visited.cardinality());
        }
        int first = all.nextSetBit(0);
        boolean leavesNoGap = (first == 0 || first == 1) && all.cardinality() == all.length() - first;
        // Many durations leave no gap either, so some job must also visit half of the machines.
        return leavesNoGap && all.cardinality() <= 2 * longest;
    }

    public boolean looksLikeRoutes() {
        return areRoutes(rows.stream());
    }

    public DoubleStream values() {
        return rows.stream().flatMapToDouble(row -> Arrays.stream(row.values()));
    }

    public static boolean isPadding(double value) {
        return Double.isNaN(value) || value == -1;
    }

    public int firstLine() {
        return rows.isEmpty() ? 0 : rows.get(0).line();
    }

    /** Returns an error on the first line. */
    InputException fault(String message) {
        return reading.fault(firstLine(), message);
    }

    public InputException fault(JobRow row, int column, String message) {
        return reading.origin().fault(row.line(), row.firstColumn() + column, message);
    }
}
