package org.jssp.plugin.internal.report;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.chart.Svg;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.table.Table;

/** An HTML page, built block by block. It has no script and no inline style, which strict servers forbid. */
final class Page {
    private static final Template TEMPLATE = Mustache.compiler()
            .withEscaper(Svg::escape)
            .emptyStringIsFalse(true)
            .compile(Resources.text(Page.class, "page.mustache"));
    static final String STYLE = Resources.text(Page.class, "style.css");

    /** A chart, and the address of its own file. */
    record Figure(String svg, String caption, String href, boolean wide) {}

    record Link(String text, String href) {}

    private final String title;
    private final String root;
    private final List<Map<String, String>> meta = new ArrayList<>();
    private final List<Link> navigation = new ArrayList<>();
    private final List<Map<String, Object>> blocks = new ArrayList<>();

    /** Takes the way from the page to the folder that holds the style sheet: empty, or {@code ../}. */
    Page(String title, String root) {
        this.title = title;
        this.root = root;
    }

    String root() {
        return root;
    }

    /** Adds a fact for programs, which no reader sees. */
    void meta(String name, String content) {
        meta.add(Map.of("name", name, "content", content));
    }

    void navigateTo(String text, String href) {
        navigation.add(new Link(text, href));
    }

    /** Begins a section, which the page's navigation lists. */
    void section(String id, String heading) {
        navigateTo(heading, "#" + id);
        add("section", Map.of("id", id, "text", heading));
    }

    void heading(String text) {
        add("heading", Map.of("text", text));
    }

    void banner(boolean passed, String text) {
        add("banner", Map.of("tone", passed ? "good" : "bad", "text", text));
    }

    void paragraph(String text) {
        add("paragraph", Map.of("tone", "plain", "text", text));
    }

    void note(String text) {
        add("paragraph", Map.of("tone", "note", "text", text));
    }

    void warning(String text) {
        add("paragraph", Map.of("tone", "warning", "text", text));
    }

    void code(String text) {
        add("code", Map.of("text", text));
    }

    void links(List<Link> links) {
        add("links", Map.of("items", links.stream().map(Page::view).toList()));
    }

    void table(Table table) {
        table(table, "");
    }

    /** A table with a summary is folded away under it. */
    void table(Table table, String summary) {
        List<Table.Column> columns = table.columns();
        add(
                "table",
                Map.of(
                        "summary",
                        summary,
                        "columns",
                        columns.stream()
                                .map(column -> Map.of("text", column.title(), "classes", column.numeric() ? "n" : ""))
                                .toList(),
                        "rows",
                        table.rows().stream()
                                .map(row -> Map.of(
                                        "cells",
                                        IntStream.range(0, row.size())
                                                .mapToObj(i -> view(row.get(i), columns.get(i)))
                                                .toList()))
                                .toList()));
    }

    private static Map<String, String> view(Table.Entry entry, Table.Column column) {
        String tone =
                entry.tone() == Table.Tone.PLAIN ? "" : entry.tone().name().toLowerCase(Locale.ROOT);
        return Map.of(
                "text",
                entry.text(),
                "href",
                entry.link(),
                "classes",
                ((column.numeric()
                                        ? "n "
                                        : entry.text().length() > 40
                                                ? "long "
                                                : entry.text().contains(" ") ? "words " : "")
                                + tone)
                        .strip());
    }

    private static Map<String, String> view(Link link) {
        return Map.of("text", link.text(), "href", link.href());
    }

    void figures(List<Figure> figures) {
        add(
                "figures",
                Map.of(
                        "items",
                        figures.stream()
                                .map(figure -> Map.of(
                                        "svg",
                                        figure.svg(),
                                        "caption",
                                        figure.caption(),
                                        "href",
                                        root + figure.href(),
                                        "wide",
                                        figure.wide()))
                                .toList()));
    }

    private void add(String kind, Map<String, Object> content) {
        blocks.add(Map.of(kind, content));
    }

    String render() {
        return TEMPLATE.execute(Map.of(
                "title",
                title,
                "root",
                root,
                "meta",
                meta,
                "navigation",
                navigation.stream().map(Page::view).toList(),
                "blocks",
                blocks,
                "version",
                Resources.version()));
    }
}
