package org.jssp.plugin.internal.spec.cell;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.CsvSheet;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;

/** A table of how long the runs took that made some schedules. A row's numbers are read only when it is asked for. */
final class TimingTable {
    private static final Pattern IN_SECONDS =
            Pattern.compile("(?i)[^\\p{L}:]*(\\de[-+]?\\d+\\h*)?(s|secs?|seconds?)?\\.?");
    private static final Pattern GROUPED = Pattern.compile("[1-9]\\d{0,2}([.,'’_\\h])\\d{3}(\\1\\d{3}){0,4}");
    private static final Pattern MAY_HAVE_DECIMALS = Pattern.compile("\\d{1,3}[.,]000");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,18}(\\.\\d{0,20})?([eE]\\+?\\d{1,2})?");
    private static final Pattern RUN_NUMBER = Pattern.compile("(?i)seed|run");
    private static final double MOST_SECONDS = 1e9;

    private enum Column {
        INSTANCE("instances?( ?name)?"),
        SECONDS("seconds?( s)?|secs?|(run|wall|cpu)? ?time (in )?(s|secs?|seconds)"),
        FILE("(schedule )?file( ?name)?|path"),
        EVALUATIONS("evaluations?|evals");

        private final Pattern headings;

        Column(String headings) {
            this.headings = Pattern.compile(headings, Pattern.CASE_INSENSITIVE);
        }

        List<Integer> in(Row header) {
            return IntStream.range(0, header.width())
                    .filter(column -> isNamedBy(header.cell(column)))
                    .boxed()
                    .toList();
        }

        private boolean isNamedBy(String heading) {
            return headings.matcher(heading.replaceAll("[^\\p{L}\\d]+", " ").strip())
                    .matches();
        }
    }

    private final HeadedTable table;
    private final Map<Column, Integer> columns = new EnumMap<>(Column.class);
    private final List<Row> rows = new ArrayList<>();
    private final CellNumbers times;
    private final CellNumbers counts;

    private TimingTable(Sheet sheet, Row header) {
        table = HeadedTable.at(sheet, header, ReadOptions.NONE);
        for (Column column : Column.values()) {
            List<Integer> found = column.in(header);
            if (found.size() > 1) {
                String name = column.name().toLowerCase(Locale.ROOT);
                throw table.faultInHeader("has more than one column for the " + name + ". Keep one");
            }
            found.forEach(index -> columns.put(column, index));
        }
        times = CellNumbers.of(table, List.of(indexOf(Column.SECONDS)));
        counts = CellNumbers.of(table, List.of(indexOf(Column.SECONDS), indexOf(Column.EVALUATIONS)));
        sheet.refuseTooManyRows();
        table.read(this::add);
        sortByRun(header);
    }

    /** Reads CSV, Markdown or a workbook. Titles and empty rows may precede the header. */
    static TimingTable read(TextFile file, @Nullable Charset encoding) {
        file.prepareForData(encoding);
        boolean isWorkbook = file.bytes().isWorkbook();
        List<Sheet> sheets = isWorkbook ? new Workbook(file.bytes()).chosen(null) : CsvSheet.readingsOf(file);
        List<Sheet> headed =
                sheets.stream().filter(sheet -> headerOf(sheet).isPresent()).toList();
        if (headed.isEmpty()) {
            throw missingHeader(file, sheets);
        }
        if (isWorkbook && headed.size() > 1) {
            throw file.fault(0, "has " + headed.size() + " sheets that could be the timings. Save one as CSV");
        }
        return new TimingTable(headed.get(0), headerOf(headed.get(0)).orElseThrow());
    }

    private static Optional<Row> headerOf(Sheet sheet) {
        return sheet.firstRows().stream()
                .filter(row -> !Column.INSTANCE.in(row).isEmpty()
                        && !Column.SECONDS.in(row).isEmpty())
                .findFirst();
    }

    private static InputException missingHeader(TextFile file, List<Sheet> sheets) {
        String fix = "Name the columns 'instance' and 'seconds', and optionally 'file' and 'evaluations'";
        for (Sheet sheet : sheets) {
            for (Row row : sheet.firstRows()) {
                boolean hasInstance = !Column.INSTANCE.in(row).isEmpty();
                if (hasInstance || !Column.SECONDS.in(row).isEmpty()) {
                    return HeadedTable.at(sheet, row, ReadOptions.NONE)
                            .faultInHeader("has no column '" + (hasInstance ? "seconds" : "instance") + "'. " + fix);
                }
            }
        }
        return file.fault(0, "has no header. " + fix);
    }

    /** Without 'file', rows go with files in order. So a column that numbers the runs puts them in that order. */
    private void sortByRun(Row header) {
        IntStream.range(0, header.width())
                .filter(column -> RUN_NUMBER.matcher(header.cell(column)).matches())
                .filter(column -> rows.stream().allMatch(row -> row.cell(column).matches("\\d{1,18}")))
                .findFirst()
                .ifPresent(column -> rows.sort(Comparator.comparingLong(row -> Long.parseLong(row.cell(column)))));
    }

    private void add(Row row) {
        if (!cell(row, Column.INSTANCE).isEmpty()) {
            rows.add(row);
        } else if (CellNumbers.isNumber(cell(row, Column.SECONDS))) {
            throw fault(row, "has no instance. Fill it in, or remove the row");
        }
    }

    /** A column that the table lacks lies beyond the end of every row. */
    private int indexOf(Column column) {
        return columns.getOrDefault(column, Integer.MAX_VALUE);
    }

    private String cell(Row row, Column column) {
        return row.cell(indexOf(column));
    }

    List<Row> rows() {
        return rows;
    }

    String instance(Row row) {
        return Labels.tidy(cell(row, Column.INSTANCE));
    }

    /** Returns empty text if the row names no file. */
    String file(Row row) {
        return cell(row, Column.FILE);
    }

    double seconds(Row row) {
        table.refuseExtraCells(row);
        String text = cell(row, Column.SECONDS);
        int column = indexOf(Column.SECONDS);
        if (text.isEmpty()) {
            throw fault(row, "has no seconds. Fill them in");
        }
        boolean isStored = row.numericCells().get(column) || Row.whyBroken(text).isPresent();
        boolean isNumber = isStored
                || (CellNumbers.isNumber(text) && IN_SECONDS.matcher(text).matches());
        double seconds = isNumber ? times.read(text, row, column, "time") : Double.NaN;
        if (!(seconds >= 0 && seconds <= MOST_SECONDS)) {
            String problem = Origin.quote(text) + " is no number of seconds. ";
            throw table.fault(row, column, problem + "Write one from 0 to 1,000,000,000, such as 12.5");
        }
        return seconds;
    }

    /** Returns nothing if the row gives none. */
    OptionalLong evaluations(Row row) {
        String text = cell(row, Column.EVALUATIONS);
        int column = indexOf(Column.EVALUATIONS);
        if (Row.isNothing(text)) {
            return OptionalLong.empty();
        }
        if (MAY_HAVE_DECIMALS.matcher(text).matches()) {
            return OptionalLong.of(Math.round(counts.read(text, row, column, "count of evaluations")));
        }
        boolean isGrouped =
                !row.numericCells().get(column) && GROUPED.matcher(text).matches();
        String plain = isGrouped ? text.replaceAll("\\D", "") : text.replace(',', '.');
        double count = DECIMAL.matcher(plain).matches() ? Double.parseDouble(plain) : Double.NaN;
        if (!(count == Math.rint(count) && count < 1e15)) {
            String problem = Origin.quote(text) + " is no count of evaluations. ";
            throw table.fault(row, column, problem + "Write a whole number of up to 15 digits, such as 5000");
        }
        return OptionalLong.of((long) count);
    }

    Origin origin() {
        return table.origin();
    }

    /** Returns an error that begins with the row as it is written. */
    InputException fault(Row row, String what) {
        return table.fault(row, -1, "the row " + table.shown(row) + " " + what);
    }
}
