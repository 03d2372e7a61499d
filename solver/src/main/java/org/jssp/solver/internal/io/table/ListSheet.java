package org.jssp.solver.internal.io.table;

import java.util.List;
import java.util.function.Consumer;
import org.jssp.solver.internal.io.text.Origin;

/** Rows that are in memory already, such as the objects of a JSON list. */
public record ListSheet(Origin origin, List<Row> rows) implements Sheet {
    @Override
    public char delimiter() {
        return ',';
    }

    @Override
    public List<Row> firstRows() {
        return rows.subList(0, Math.min(FIRST_ROWS, rows.size()));
    }

    @Override
    public void read(int firstLine, Consumer<Row> consumer) {
        rows.stream().filter(row -> row.line() >= firstLine).forEach(consumer);
    }
}
