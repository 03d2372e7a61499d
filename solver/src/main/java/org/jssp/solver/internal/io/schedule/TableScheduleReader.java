package org.jssp.solver.internal.io.schedule;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.io.table.CsvSheet;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.HeaderFinder;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.TextFile;

/** Reads a schedule from a table in CSV, Markdown or a workbook. */
record TableScheduleReader(TextFile file, ScheduleRequest request) {
    Optional<CheckedSchedule> read() {
        if (!file.bytes().isWorkbook()) {
            return find(CsvSheet.readingsOf(file)).map(table -> new ScheduleTable(table, request).check());
        }
        List<HeadedTable> tables = Workbook.sheetsOf(file.bytes(), null).stream()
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
