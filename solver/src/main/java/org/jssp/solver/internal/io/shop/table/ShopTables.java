package org.jssp.solver.internal.io.shop.table;

import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Tells the layouts of a table apart. */
final class ShopTables {
    private ShopTables() {}

    static NamedInstance read(HeadedTable table, Reading reading) {
        return WideTable.read(table, reading)
                .or(() -> RouteTable.read(table, reading))
                .orElseGet(() -> LongTable.read(table, reading));
    }

    /** Tells whether the table has what some layout needs. */
    static boolean isComplete(HeadedTable table) {
        return WideTable.fits(table)
                || RouteColumns.of(table).isPresent()
                || LongTable.missingColumn(table).isEmpty();
    }

    /** Takes the next row into the header, if only that makes the table complete. */
    static HeadedTable withWholeHeader(HeadedTable table) {
        return isComplete(table)
                ? table
                : table.withSecondHeaderRow().filter(ShopTables::isComplete).orElse(table);
    }
}
