package org.jssp.plugin.internal.report.table;

import java.util.List;
import java.util.stream.IntStream;

/** A table, in no particular output format. */
public record Table(List<Column> columns, List<List<Entry>> rows) {
    /** The most rows that a page shows of one table. The data files have all rows. */
    public static final int MOST_SHOWN_ROWS = 1000;

    /** A column. Numbers are set flush right. */
    public record Column(String title, boolean numeric) {}

    /** How an entry stands out. */
    public enum Tone {
        PLAIN,
        QUIET,
        BEST,
        GOOD,
        BAD
    }

    /**
     * The content of one cell.
     *
     * @param isNumber whether the plugin wrote the text as a number, so that it needs no guard in a spreadsheet
     * @param link a relative address, or empty
     */
    public record Entry(String text, boolean isNumber, Tone tone, String link) {
        public static Entry text(String text) {
            return new Entry(text, false, Tone.PLAIN, "");
        }

        public static Entry number(String text) {
            return new Entry(text, true, Tone.PLAIN, "");
        }

        public Entry in(Tone newTone) {
            return new Entry(text, isNumber, newTone, link);
        }

        public Entry linkedTo(String address) {
            return new Entry(text, isNumber, tone, address);
        }
    }

    public Table firstRows(int most) {
        return new Table(columns, rows.subList(0, Math.min(most, rows.size())));
    }

    /** Drops the columns that are empty in every row. */
    public Table withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(this::hasContent)
                .boxed()
                .toList();
        List<List<Entry>> shorterRows =
                rows.stream().map(row -> pick(row, kept)).toList();
        return new Table(pick(columns, kept), shorterRows);
    }

    private boolean hasContent(int column) {
        return rows.stream().anyMatch(row -> !row.get(column).text().isEmpty());
    }

    private static <T> List<T> pick(List<T> items, List<Integer> indexes) {
        return indexes.stream().map(items::get).toList();
    }
}
