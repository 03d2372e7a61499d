package org.jssp.solver.internal.io.shop.table;

import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Chooses the layout of a table: {@link WideTable}, {@link RouteTable} or {@link LongTable}. */
final class LayoutDetector {
    private LayoutDetector() {}

    static NamedInstance read(HeadedTable table, Reading file) {
        Reading reading = file.in(table.origin());
        return WideTable.of(table)
                .map(wide -> wide.read(reading))
                .or(() -> RouteColumns.of(table).map(columns -> new RouteTable(table, columns).read(reading)))
                .orElseGet(() -> LongTable.read(table, reading));
    }

    /** Tells whether the table has what some layout needs. */
    static boolean isComplete(HeadedTable table) {
        return WideTable.of(table).isPresent()
                || RouteColumns.of(table).isPresent()
                || LongTable.missingColumn(table).isEmpty();
    }

    /** Adds the next row to the header, if the table is complete only with it. */
    static HeadedTable withWholeHeader(HeadedTable table) {
        return isComplete(table)
                ? table
                : table.withSecondHeaderRow().filter(LayoutDetector::isComplete).orElse(table);
    }
}
