package org.jssp.solver.internal.io.schedule;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.literal.Literal;
import org.jssp.solver.internal.io.literal.ObjectTables;
import org.jssp.solver.internal.io.table.CsvSheet;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.HeaderFinder;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.TextFile;

/** Reads a schedule from a table in CSV, Markdown or a workbook. */
record TableScheduleReader(TextFile file, ScheduleRequest request) {
    private static final Pattern BETWEEN_FIELDS = Pattern.compile(
            "\\h*[,;|\t]\\h*|(?<=[:=]\\h{0,3}[^\\h:=]{1,50}|\\d)\\h+(?=\\p{L}[\\p{L}_]*(?:\\h(?i:time|id))?\\h*[:=])");
    private static final Pattern FIELD =
            Pattern.compile("[-*•\\h]*(\\p{L}[\\p{L}_\\h]*?)(?:\\h*[:=]\\h*|\\h+(?=-?\\d))(.+)");

    boolean hasPlainHeader() {
        return !file.bytes().isWorkbook()
                && find(CsvSheet.readingsOf(file))
                        .filter(table -> table.headings().stream().noneMatch(heading -> heading.matches(".*[=:{].*")))
                        .isPresent();
    }

    /** Reads lines such as {@code Job: 9, Operation: 1, Start time: 119} as a table. */
    private Optional<HeadedTable> ofLabelledRows() {
        if (file.beginning()
                .lines()
                .limit(Sheet.FIRST_ROWS)
                .noneMatch(line -> fieldsIn(line, 0).isPresent())) {
            return Optional.empty();
        }
        List<String> lines = file.whole().lines().toList();
        List<Literal> rows = IntStream.range(0, lines.size())
                .mapToObj(i -> fieldsIn(lines.get(i), i + 1))
                .flatMap(Optional::stream)
                .toList();
        return Optional.of(
                ObjectTables.asTable(rows, file.origin(), request.options()).withoutAbsentColumns());
    }

    private static Optional<Literal> fieldsIn(String text, int line) {
        Map<String, Literal> fields = new LinkedHashMap<>();
        for (String part : text.length() > 500 || !NumberText.hasLetter(text)
                ? new String[0]
                : BETWEEN_FIELDS.split(text.strip())) {
            Matcher field = FIELD.matcher(part);
            if (!field.matches() || fields.put(field.group(1), new Literal.Text(line, field.group(2))) != null) {
                return Optional.empty();
            }
        }
        boolean isOperation = fields.keySet().stream().anyMatch(HeadingWord.JOB::names)
                && fields.keySet().stream()
                        .anyMatch(key -> HeadingWord.START.occursIn(key) || HeadingWord.END.names(key));
        return isOperation ? Optional.of(new Literal.Members(line, fields)) : Optional.empty();
    }

    Optional<CheckedSchedule> read() {
        if (!file.bytes().isWorkbook()) {
            return ofLabelledRows()
                    .or(() -> find(CsvSheet.readingsOf(file)))
                    .map(table -> new ScheduleTable(table, request).check());
        }
        List<HeadedTable> tables = new Workbook(file.bytes())
                .chosen(null).stream()
                        .map(sheet -> find(List.of(sheet)))
                        .flatMap(Optional::stream)
                        .toList();
        List<HeadedTable> timed = tables.stream()
                .filter(table -> hasColumn(table, HeadingWord.START) || hasColumn(table, HeadingWord.END))
                .toList();
        List<HeadedTable> found = timed.isEmpty() ? tables : timed;
        if (found.isEmpty()) {
            throw file.fault(0, "holds no schedule. Expected a table with the columns job, step and start");
        }
        if (found.size() > 1) {
            throw file.fault(
                    0, "has " + found.size() + " sheets that could be the schedule. Save the one to check as CSV");
        }
        return Optional.of(new ScheduleTable(found.get(0), request).check());
    }

    private static boolean hasColumn(HeadedTable table, HeadingWord term) {
        return !table.candidates(term).isEmpty();
    }

    /** Of the headings that the user has named for the instance, only those count that this table has too. */
    private Optional<HeadedTable> find(List<Sheet> sheets) {
        return HeaderFinder.find(sheets, request.options())
                .filter(table -> !table.sample().isEmpty())
                .filter(table -> table.hasRowsOfItsWidth() || hasColumn(table, HeadingWord.START))
                .filter(table -> !table.has("machines") || !table.has("jobs"))
                .map(HeadedTable::withoutAbsentColumns);
    }
}
