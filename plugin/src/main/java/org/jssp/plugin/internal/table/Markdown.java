package org.jssp.plugin.internal.table;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Writes text and tables as GitHub's Markdown. */
public final class Markdown {
    private static final Pattern SPECIAL = Pattern.compile("[\\\\`*_\\[\\]|~#$@!]|:(?=\\S)|(?<=www)\\.");

    private Markdown() {}

    public static String escape(String text) {
        return SPECIAL.matcher(text)
                .replaceAll("\\\\$0")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replaceAll("[\\p{Cc}\\v]", " ");
    }

    public static String of(Table table) {
        return line(table.columns().stream().map(column -> escape(column.title())))
                + line(table.columns().stream().map(column -> column.numeric() ? "---:" : "---"))
                + table.rows().stream()
                        .map(row -> line(row.stream().map(Markdown::entry)))
                        .collect(joining());
    }

    private static String entry(Table.Entry entry) {
        return entry.tone() == Table.Tone.BEST || entry.tone() == Table.Tone.BAD
                ? "**" + escape(entry.text()) + "**"
                : escape(entry.text());
    }

    private static String line(Stream<String> cells) {
        return cells.collect(joining(" | ", "| ", " |\n"));
    }
}
