package org.jssp.plugin.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table, in no particular output format. */
public record Table(List<Column> columns, List<List<Entry>> rows) {
    /** A column. Numbers are set flush right. */
    public record Column(String title, boolean numeric) {}

    /** How an entry stands out. */
    public enum Tone {
        PLAIN,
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

        public static Entry number(long value) {
            return number(Long.toString(value));
        }

        public Entry in(Tone newTone) {
            return new Entry(text, isNumber, newTone, link);
        }

        public Entry linkedTo(String address) {
            return new Entry(text, isNumber, tone, address);
        }
    }

    /** Takes a column for numeric if its first entry that is not empty is a number. */
    public static Table of(List<String> titles, Stream<List<Entry>> content) {
        List<List<Entry>> rows = content.toList();
        return new Table(
                IntStream.range(0, titles.size())
                        .mapToObj(i -> new Column(
                                titles.get(i),
                                rows.stream()
                                        .map(row -> row.get(i))
                                        .filter(entry -> !entry.text().isEmpty())
                                        .findFirst()
                                        .map(Entry::isNumber)
                                        .orElse(false)))
                        .toList(),
                rows);
    }

    /** Drops the columns that are empty in every row. */
    public Table withoutEmptyColumns() {
        List<Integer> kept = IntStream.range(0, columns.size())
                .filter(i -> rows.stream().anyMatch(row -> !row.get(i).text().isEmpty()))
                .boxed()
                .toList();
        return new Table(
                kept.stream().map(columns::get).toList(),
                rows.stream().map(row -> kept.stream().map(row::get).toList()).toList());
    }
}
