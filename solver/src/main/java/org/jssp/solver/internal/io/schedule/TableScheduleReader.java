package org.jssp.solver.internal.io.schedule;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.io.table.CsvSheet;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Headers;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.io.text.TextFile;

/** Reads a schedule from a table in CSV, Markdown or a workbook. */
final class TableScheduleReader implements ScheduleReader {
    @Override
    public Optional<CheckedSchedule> read(TextFile file, Request request) {
        if (!file.bytes().isWorkbook()) {
            return find(CsvSheet.readingsOf(file), request.options()).map(table -> ScheduleTable.check(table, request));
        }
        List<HeadedTable> tables = Workbook.sheetsOf(file.bytes(), null).stream()
                .map(sheet -> find(List.of(sheet), request.options()))
                .flatMap(Optional::stream)
                .toList();
        List<HeadedTable> timed = tables.stream()
                .filter(table -> !table.candidates(Term.START).isEmpty()
                        || !table.candidates(Term.END).isEmpty())
                .toList();
        List<HeadedTable> found = timed.isEmpty() ? tables : timed;
        if (found.size() != 1) {
            throw file.fault(
                    0,
                    found.isEmpty()
                            ? "holds no schedule. Expected a table with the columns job, step and start"
                            : "has " + found.size()
                                    + " sheets that could be the schedule. Save the one to check as CSV");
        }
        return Optional.of(ScheduleTable.check(found.get(0), request));
    }

    /** Of the headings that the user has named for the instance, only those count that this table has too. */
    private static Optional<HeadedTable> find(List<Sheet> sheets, ReadOptions options) {
        return Headers.find(sheets, options)
                .filter(table -> !table.sample().isEmpty()
                        && (table.hasRowsOfItsWidth()
                                || !table.candidates(Term.START).isEmpty()))
                .filter(table -> !table.has("machines") || !table.has("jobs"))
                .map(HeadedTable::withoutAbsentColumns);
    }
}
