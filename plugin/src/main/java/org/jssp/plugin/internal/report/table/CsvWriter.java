package org.jssp.plugin.internal.report.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Writes tables as CSV. */
public final class CsvWriter {
    private static final CSVFormat FORMAT =
            CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();

    private CsvWriter() {}

    /** Takes the rows as a stream, as a table of all runs can be long. */
    public static <T> String of(TableLayout<T> layout, Stream<T> things) {
        StringBuilder out = new StringBuilder();
        append(layout.headings().stream().map(Table.Entry::text).toList(), out);
        things.forEachOrdered(thing -> append(layout.row(thing), out));
        return out.toString();
    }

    private static void append(List<Table.Entry> row, StringBuilder out) {
        try {
            FORMAT.printRecord(out, row.stream().map(CsvWriter::guarded).toArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A spreadsheet would run text that begins like a formula; after an apostrophe it does not. */
    private static String guarded(Table.Entry entry) {
        String text = entry.text();
        boolean looksLikeFormula = !text.isEmpty() && "=+-@\t\r".indexOf(text.charAt(0)) >= 0;
        return looksLikeFormula && !entry.isNumber() ? "'" + text : text;
    }
}
