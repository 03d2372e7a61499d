package org.jssp.plugin.internal.report.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BinaryOperator;
import org.jssp.plugin.internal.report.chart.AnytimeCharts;
import org.jssp.plugin.internal.report.chart.Series;
import org.jssp.plugin.internal.study.analysis.AnytimeProfile;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.SharedInstances;
import org.jssp.plugin.internal.support.Numbers;

/** The two charts of how the results improve as the effort grows, across instances. */
record AnytimeFigures(ReportData report, Effort effort) {
    /** The writer is given the name and the SVG of each chart, and returns the path of its file, or empty text. */
    List<HtmlPage.Figure> figures(BinaryOperator<String> writer) {
        SharedInstances shared = SharedInstances.of(report.results()).withGaps();
        List<String> traced = shared.byMeanGap().stream()
                .filter(label -> shared.cellsOf(label).stream().anyMatch(cell -> effort.hasCurves(cell.runs())))
                .toList();
        if (traced.isEmpty()) {
            return List.of();
        }
        List<String> drawn = traced.stream().limit(InstanceCharts.MOST_OVERLAID).toList();
        List<Series<AnytimeProfile>> series = new ArrayList<>();
        AnytimeProfile.of(shared, drawn, effort)
                .forEach((label, profile) -> series.add(new Series<>(report.styleOf(label), profile)));

        String against = "by " + effort.title().toLowerCase(Locale.ROOT);
        String scope = ", across " + Numbers.count(shared.instances().size(), "instance") + ".";
        String cut = series.size() < traced.size() ? " Only the best " + series.size() + " algorithms are drawn." : "";
        cut += InstanceCharts.describeUntraced(shared.labels(), traced, effort);
        String goals = AnytimeProfile.GOALS.stream().map(Numbers::plain).collect(joining(", "));
        String title = shared.hasBestKnownThroughout() ? "Mean gap (%)" : "Mean gap to the best found (%)";
        String gaps = AnytimeCharts.meanGaps(series, effort, title);
        String gapsCaption = "The mean gap so far" + scope + " Lower is better." + cut;
        String shares = AnytimeCharts.goalsReached(series, effort);
        String sharesCaption = "The share of runs that have reached a gap, averaged over the gaps of " + goals + "%"
                + scope + " Higher is better." + cut;
        return List.of(
                new HtmlPage.Figure(gaps, gapsCaption, writer.apply("convergence " + against, gaps), false),
                new HtmlPage.Figure(shares, sharesCaption, writer.apply("gaps reached " + against, shares), false));
    }
}
