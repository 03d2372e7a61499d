package org.jssp.plugin.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a table for the console. */
public final class PlainText {
    private PlainText() {}

    public static List<String> lines(Table table) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(table.columns().stream()
                                .map(Table.Column::title)
                                .toList()),
                        table.rows().stream()
                                .map(row -> row.stream()
                                        .map(entry -> entry.isNumber()
                                                ? entry.text().replace("†", "")
                                                : entry.text().replaceAll("\\p{Cc}", " "))
                                        .toList()))
                .toList();
        int[] widths = IntStream.range(0, table.columns().size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElseThrow())
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> {
                            String padding = " ".repeat(widths[i] - row.get(i).length());
                            return table.columns().get(i).numeric() ? padding + row.get(i) : row.get(i) + padding;
                        })
                        .collect(joining("  "))
                        .stripTrailing())
                .toList();
    }
}
