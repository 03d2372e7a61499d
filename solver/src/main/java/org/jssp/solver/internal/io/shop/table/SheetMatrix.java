package org.jssp.solver.internal.io.shop.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.Matrix;
import org.jssp.solver.internal.io.shop.NameIndex;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;

/** One matrix on a sheet. Comparing it with the other of its pair shows whether its first row and column are labels. */
record SheetMatrix(Sheet sheet, String label, List<Row> rows) {
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)[\\h_.-]*(\\d{1,9})");

    /** Leaves out the columns that follow headings such as O1, O2 and O3, as they are no steps. */
    static SheetMatrix of(Sheet sheet, String label, List<Row> rows, Reading file) {
        Reading reading = file.in(sheet.origin());
        rows.stream().filter(Row::isHidden).limit(1).forEach(row -> reading.warnOfOtherShop(row.line(), Row.HIDDEN));
        List<String> header = rows.get(0).cells();
        int end = header.size();
        while (end > 0 && !NumberText.hasDigit(header.get(end - 1))) {
            end--;
        }
        // A machine such as "Paint" may follow M1 and M2.
        boolean namesMachines = end > 0 && !header.get(end - 1).matches("(?i)(o|op\\D*|s|step|task|t)\\W*\\d+");
        if (end < 3 || end == header.size() || !isSeries(header.subList(1, end)) || namesMachines) {
            return new SheetMatrix(sheet, label, rows);
        }
        for (int column = end; column < header.size(); column++) {
            UnreadPart part = new UnreadPart(UnreadPart.Kind.COLUMN, header.get(column), reading);
            for (Row row : rows.subList(1, rows.size())) {
                part.see(row.cell(column), new UnreadPart.Place(row.line(), column));
            }
        }
        int width = end;
        return new SheetMatrix(
                sheet,
                label,
                rows.stream()
                        .map(row ->
                                row.withCells(row.cells().stream().limit(width).toList()))
                        .toList());
    }

    /** Tells whether cells count up from 0 or 1, each after the same word or none. */
    static boolean isSeries(List<String> cells) {
        Set<String> words = new HashSet<>();
        Set<Integer> offsets = new HashSet<>();
        for (int i = 0; i < cells.size(); i++) {
            Matcher parts = NUMBERED.matcher(cells.get(i));
            if (!parts.matches()) {
                return false;
            }
            words.add(parts.group(1));
            offsets.add(Integer.parseInt(parts.group(2)) - i);
        }
        return words.size() == 1 && (offsets.equals(Set.of(0)) || offsets.equals(Set.of(1)));
    }

    private static boolean isNumber(String cell) {
        return Row.isNothing(cell) || CellNumbers.isNumber(cell);
    }

    /** Returns the first column that is not empty. */
    private int left() {
        return IntStream.iterate(0, column -> column + 1)
                .filter(column ->
                        rows.stream().anyMatch(row -> !row.cell(column).isEmpty()))
                .findFirst()
                .orElseThrow();
    }

    private static List<String> from(Row row, int column) {
        List<String> cells = row.cells();
        return cells.subList(Math.min(column, cells.size()), cells.size());
    }

    /** Tells whether the last row has numbers after its label, as times always have. */
    private boolean hasNumbers() {
        return from(rows.get(rows.size() - 1), left() + 1).stream().allMatch(SheetMatrix::isNumber);
    }

    private boolean hasHeader(SheetMatrix other) {
        int left = left();
        String corner = rows.get(0).cell(left);
        List<String> rest = from(rows.get(0), left + 1);
        if (corner.isEmpty()) {
            return true;
        }
        if (!hasNumbers()) {
            return other.hasNumbers() && rows.size() > other.rows.size() - (other.hasHeader(this) ? 1 : 0);
        }
        if (!rest.stream().allMatch(SheetMatrix::isNumber)) {
            return true;
        }
        boolean cornerIsNoJob = HeadingWord.JOB.is(corner) || corner.equals(label);
        if (cornerIsNoJob && !NumberText.hasDigit(corner) && isSeries(rest)) {
            return true;
        }
        // A row such as 0, 1, 2 could be a route, but hardly also the same job's times.
        List<String> whole = from(rows.get(0), left);
        return rows.size() > 1 && isSeries(whole) && whole.equals(from(other.rows.get(0), other.left()));
    }

    private List<Row> body(SheetMatrix other) {
        return hasHeader(other) ? rows.subList(1, rows.size()) : rows;
    }

    private List<String> firstColumn(SheetMatrix other) {
        int left = left();
        return body(other).stream().map(row -> row.cell(left)).toList();
    }

    private boolean hasRowLabels(SheetMatrix other) {
        List<String> first = firstColumn(other);
        boolean wordsPrecedeNumbers = hasNumbers() && !first.stream().allMatch(SheetMatrix::isNumber);
        if (wordsPrecedeNumbers || (hasHeader(other) && cornerHeadsLabels())) {
            return true;
        }
        List<String> othersFirst = other.firstColumn(this);
        boolean isShared =
                Set.copyOf(first).size() == first.size() && Set.copyOf(first).equals(Set.copyOf(othersFirst));
        boolean numbersTheJobs = first.size() > 2 && isSeries(first) && first.equals(othersFirst);
        return isShared && (!hasNumbers() || numbersTheJobs);
    }

    private boolean cornerHeadsLabels() {
        Row header = rows.get(0);
        String corner = header.cell(left());
        boolean precedesSeries = !NumberText.hasDigit(corner) && isSeries(from(header, left() + 1));
        boolean namesJobs = HeadingWord.JOB.names(corner) && !isSeries(from(header, left()));
        return corner.isEmpty() || precedesSeries || namesJobs;
    }

    /** Reads the cells below and beside the labels. Only the matrix of machines may hold names. */
    Matrix read(SheetMatrix other, boolean mayHoldNames, Reading reading) {
        List<Row> body = body(other);
        boolean hasRowLabels = hasRowLabels(other);
        int first = left() + (hasRowLabels ? 1 : 0);
        List<String> columnNames = hasHeader(other) ? from(rows.get(0), first) : List.of();
        CellNumbers numbers = new CellNumbers(
                sheet.origin(),
                sheet.delimiter(),
                visitor -> body.forEach(row -> from(row, first).forEach(visitor)));
        boolean holdsNames = mayHoldNames && hasNames(body, first);
        NameIndex machines = new NameIndex("machine", reading);
        List<Matrix.JobRow> jobs = new ArrayList<>();
        for (Row row : body) {
            String name = hasRowLabels ? row.cell(first - 1) : "";
            double[] values = new double[from(row, first).size()];
            for (int i = 0; i < values.length; i++) {
                String cell = row.cell(first + i);
                if (Row.isNothing(cell) || (i < columnNames.size() && HeadingWord.TOTAL.is(columnNames.get(i)))) {
                    values[i] = Double.NaN;
                } else {
                    values[i] = holdsNames
                            ? machines.numberOf(cell, row.line(), first + i)
                            : numbers.read(cell, row, first + i, "value");
                }
            }
            if (!HeadingWord.TOTAL.is(name)) {
                jobs.add(new Matrix.JobRow(row.line(), name, values, first));
            }
        }

        List<String> withoutTotal = columnNames.stream()
                .takeWhile(name -> !HeadingWord.TOTAL.is(name))
                .toList();
        Matrix matrix = new Matrix(reading, label, jobs, withoutTotal, machines.all());
        return hasJobsInColumns(withoutTotal) ? transposed(matrix) : matrix;
    }

    /** One word among many numbers is a typo, and no machine's name. */
    private static boolean hasNames(List<Row> body, int first) {
        List<String> cells =
                body.stream().flatMap(row -> from(row, first).stream()).toList();
        long words = cells.stream().filter(cell -> !isNumber(cell)).count();
        boolean isTypo = words == 1 && cells.size() > 3;
        return !isTypo && body.stream().anyMatch(row -> !isNumber(row.cell(first)));
    }

    private static boolean hasJobsInColumns(List<String> headings) {
        return !headings.isEmpty()
                && headings.stream()
                        .allMatch(heading -> heading.matches("(?i)j[ _]?\\d+")
                                || (HeadingWord.JOB.names(heading) && !HeadingWord.TASK.names(heading)));
    }

    private static Matrix transposed(Matrix matrix) {
        List<Matrix.JobRow> jobs = new ArrayList<>();
        for (String job : matrix.columnNames()) {
            int column = jobs.size();
            double[] values =
                    matrix.rows().stream().mapToDouble(row -> row.at(column)).toArray();
            jobs.add(new Matrix.JobRow(0, job, values, 0));
        }
        List<String> steps = matrix.rows().stream()
                .map(Matrix.JobRow::name)
                .filter(name -> !name.isEmpty())
                .toList();
        return new Matrix(matrix.reading(), matrix.label(), jobs, steps, matrix.machineNames());
    }
}
