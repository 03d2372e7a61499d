package org.jssp.solver.internal.io.shop.table;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.HeaderFinder;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Finds the table of a sheet, and chooses its layout: one of {@link JobRows}, or {@link LongTable}. */
final class LayoutDetector {
    private LayoutDetector() {}

    /** Adds the next row to the header, if the table is complete only with it. */
    static Optional<HeadedTable> find(List<Sheet> sheets, ReadOptions options) {
        return HeaderFinder.find(sheets, options)
                .or(() -> HeaderFinder.findByShape(sheets, options))
                .map(table -> isComplete(table)
                        ? table
                        : table.withSecondHeaderRow()
                                .filter(LayoutDetector::isComplete)
                                .orElse(table));
    }

    static NamedInstance read(HeadedTable table, Reading file) {
        Reading reading = file.in(table.origin());
        return ofJobs(table)
                .map(layout -> JobRows.read(table, layout, reading))
                .orElseGet(() -> LongTable.read(table, reading));
    }

    /** Tells whether the table has what some layout needs. */
    static boolean isComplete(HeadedTable table) {
        return ofJobs(table).isPresent()
                || LongTable.missingColumn(table).isEmpty()
                || !MachineColumns.of(table).isEmpty();
    }

    private static Optional<JobRows.Layout> ofJobs(HeadedTable table) {
        return WideTable.of(table).or(() -> RouteColumns.of(table));
    }
}
