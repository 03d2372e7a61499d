package org.jssp.plugin.internal.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes tables as CSV. */
public final class Csv {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private Csv() {}

    /** Takes the rows as a stream, as a table of all runs can be long. */
    public static String of(List<String> titles, Stream<List<Table.Entry>> rows) {
        StringBuilder out = new StringBuilder();
        Stream.concat(Stream.of(titles.stream().map(Table.Entry::text).toList()), rows)
                .forEachOrdered(row -> {
                    try {
                        FORMAT.printRecord(out, row.stream().map(Csv::guarded).toArray());
                    } catch (IOException e) {
                        throw new UncheckedIOException(e);
                    }
                });
        return out.toString();
    }

    public static String of(Table table) {
        return of(table.columns().stream().map(Table.Column::title).toList(), table.rows().stream());
    }

    /** A spreadsheet would run text that begins like a formula; after an apostrophe it does not. */
    private static String guarded(Table.Entry entry) {
        return !entry.isNumber()
                        && !entry.text().isEmpty()
                        && "=+-@\t\r".indexOf(entry.text().charAt(0)) >= 0
                ? "'" + entry.text()
                : entry.text();
    }
}
