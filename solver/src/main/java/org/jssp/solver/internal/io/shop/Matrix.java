package org.jssp.solver.internal.io.shop;

import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberRows;
import org.jssp.solver.internal.io.text.Origin;

/**
 * Numbers with a row for each job. NaN and -1 fill the places of operations that a job lacks.
 *
 * @param label what the file calls it
 * @param columnNames empty if it has none
 * @param machineNames empty unless the values stand for these names, by index
 */
public record Matrix(
        Origin origin, String label, List<JobRow> rows, List<String> columnNames, List<String> machineNames) {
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
            return new JobRow(
                    line,
                    name,
                    IntStream.range(0, values.length / 2)
                            .mapToDouble(i -> values[2 * i + first])
                            .toArray(),
                    0);
        }
    }

    public static Matrix of(Origin origin, String label, List<JobRow> rows) {
        return new Matrix(origin, label, rows, List.of(), List.of());
    }

    public static List<JobRow> rowsOf(NumberRows rows, int from, int to) {
        return IntStream.range(from, to).mapToObj(row -> JobRow.of(rows, row)).toList();
    }

    public static boolean isPadding(double value) {
        return Double.isNaN(value) || value == -1;
    }

    public int firstLine() {
        return rows.isEmpty() ? 0 : rows.get(0).line();
    }

    public InputException fault(JobRow row, int column, String message) {
        return origin.fault(row.line(), row.firstColumn() + column, message);
    }
}
