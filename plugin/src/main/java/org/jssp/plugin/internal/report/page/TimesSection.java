package org.jssp.plugin.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.report.summary.EffortSummary;
import org.jssp.plugin.internal.report.summary.MainTable;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.SharedInstances;

/**
 * The main table and the charts with time as the effort, for a report that does not otherwise depend on the clock.
 * They get files of their own only under a budget. Without one, all files but environment.html and timings.csv must be
 * the same bytes on every machine.
 */
record TimesSection(ReportData report) {
    private static final String FOLDER = "timings/";

    void addTo(HtmlPage page) {
        if (report.experiment().dependsOnClock()) {
            return;
        }
        page.section("times", "Results beside their times");
        SharedInstances shared = SharedInstances.of(report.results());
        if (shared.labels().size() > 1) {
            page.paragraph(EffortSummary.of(shared, Effort.TIME));
        }
        MainTable table = new MainTable(report.results(), Effort.TIME);
        page.table(table.shown());
        page.note(table.legend());

        List<HtmlPage.Link> links = new ArrayList<>();
        boolean writesFiles = report.experiment().hasBudget();
        table.files().forEach((name, text) -> {
            if (writesFiles) {
                links.add(new HtmlPage.Link(name, write(name, text)));
            } else {
                page.foldedCode(text, name);
            }
        });
        page.links(links);
        List<HtmlPage.Figure> figures = new ArrayList<>();
        for (AnytimeFigures.Chart chart : new AnytimeFigures(report, Effort.TIME).charts()) {
            String path = writesFiles ? write(chart.name().replace(' ', '-') + ".svg", chart.svg()) : "";
            figures.add(new HtmlPage.Figure(chart.svg(), chart.caption(), path, false));
        }
        page.figures(figures);
    }

    private String write(String name, String text) {
        report.files().write(FOLDER + name, text);
        return FOLDER + name;
    }
}
