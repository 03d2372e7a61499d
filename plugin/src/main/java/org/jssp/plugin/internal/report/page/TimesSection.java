package org.jssp.plugin.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.report.summary.EffortSummary;
import org.jssp.plugin.internal.report.summary.MainTable;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.SharedInstances;

/**
 * The main table and the charts with time for effort, for a report that is otherwise the same everywhere. They become files only
 * under a budget: a spec without one is promised the same bytes in every file but the two that are known to depend on the clock.
 */
final class TimesSection implements ReportSection {
    private static final String FOLDER = "timings/";

    @Override
    public void addTo(HtmlPage page, ReportData report) {
        if (report.experiment().dependsOnClock()) {
            return;
        }
        page.section("times", "Results beside their times");
        SharedInstances ground = SharedInstances.of(report.results());
        if (ground.labels().size() > 1) {
            page.paragraph(EffortSummary.of(ground, Effort.TIME));
        }
        MainTable table = new MainTable(report.results(), Effort.TIME);
        page.table(table.shown());
        page.note(table.legend());

        List<HtmlPage.Link> links = new ArrayList<>();
        table.files()
                .forEach((name, text) -> keep(report, name, text)
                        .ifPresentOrElse(
                                path -> links.add(new HtmlPage.Link(name, path)), () -> page.foldedCode(text, name)));
        page.links(links);
        page.figures(new AnytimeFigures(report, Effort.TIME)
                .charts().stream().map(chart -> figureOf(chart, report)).toList());
    }

    private static HtmlPage.Figure figureOf(AnytimeFigures.Chart chart, ReportData report) {
        String path = keep(report, chart.name().replace(' ', '-') + ".svg", chart.svg())
                .orElse("");
        return new HtmlPage.Figure(chart.svg(), chart.caption(), path, false);
    }

    private static Optional<String> keep(ReportData report, String name, String text) {
        if (!report.experiment().hasBudget()) {
            return Optional.empty();
        }
        report.files().write(FOLDER + name, text);
        return Optional.of(FOLDER + name);
    }
}
