package org.jssp.plugin.internal.report.page;

import java.util.List;
import org.jssp.plugin.internal.report.summary.ComparisonSummary;
import org.jssp.plugin.internal.report.summary.MainTable;
import org.jssp.plugin.internal.report.summary.MeanMatrix;
import org.jssp.plugin.internal.report.summary.ReferenceTable;
import org.jssp.plugin.internal.report.summary.ResultTables;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.support.Numbers;

/** The makespans: across all instances, and then instance by instance. */
public final class ResultsSection implements ReportSection {
    private static final int MOST_INLINE_INSTANCES = 3;
    private static final int MOST_INLINE_OPERATIONS = 2500;

    @Override
    public void addTo(HtmlPage page, ReportData report) {
        ExperimentResults results = report.results();
        page.section("results", "Results");

        List<HtmlPage.Figure> overview = new OverviewCharts(report).figures();
        if (results.instances().size() == 1) {
            addReferences(page, results);
            linkToTimes(page, results);
            new InstanceDetail(results.instances().get(0), report).addTo(page, overview);
            return;
        }

        boolean inline = fitsOnOnePage(results);
        addMainTable(page, results);
        page.table(ResultTables.standings(results));
        page.figures(overview);
        results.ranking().ifPresent(ranking -> {
            page.heading("Tests across the instances");
            page.tableFoldedIfLong(ResultTables.pairs(ranking), "Each pair of algorithms");
            page.note(
                    "Two-sided Wilcoxon signed-rank tests of the instances' means, with Holm's correction. Friedman's test of whether the algorithms differ at all gives "
                            + Numbers.pEquals(ranking.test().p()) + ".");
        });
        page.heading("Mean makespan");
        page.table(new MeanMatrix(results, instance -> linkTo(instance, report, inline)).table());
        if (report.styles().size() > 1) {
            page.note(ResultTables.LEGEND);
        }
        addReferences(page, results);
        for (InstanceResults instance : results.instances()) {
            String link = linkTo(instance.benchmark(), report, inline);
            if (inline) {
                page.section(link.substring(1), instance.benchmark().name());
                new InstanceDetail(instance, report).addTo(page, List.of());
            } else {
                report.files().write(link, pageOf(instance, report).render());
            }
        }
    }

    private static void addMainTable(HtmlPage page, ExperimentResults results) {
        MainTable table = new MainTable(results, Effort.of(results.experiment()));
        page.table(table.shown());
        page.note(table.legend());
        linkToTimes(page, results);
    }

    private static void linkToTimes(HtmlPage page, ExperimentResults results) {
        if (!results.experiment().dependsOnClock()) {
            page.links(List.of(new HtmlPage.Link(
                    "Times, and charts against time, are on a page of their own", EnvironmentPage.FILE + "#times")));
        }
    }

    private static boolean fitsOnOnePage(ExperimentResults results) {
        long operations = results.instances().stream()
                .mapToLong(instance -> instance.benchmark().instance().operations())
                .sum();
        return results.instances().size() <= MOST_INLINE_INSTANCES && operations <= MOST_INLINE_OPERATIONS;
    }

    private static String linkTo(BenchmarkInstance instance, ReportData report, boolean inline) {
        String stem = report.files().stemOf(instance);
        return inline ? "#instance-" + stem : "instances/" + stem + ".html";
    }

    private static void addReferences(HtmlPage page, ExperimentResults results) {
        if (!results.experiment().references().isEmpty()) {
            page.paragraph("Beside the published figures, as measured / published:");
            page.table(ReferenceTable.of(results));
        }
    }

    private static HtmlPage pageOf(InstanceResults instance, ReportData report) {
        HtmlPage page = new HtmlPage(instance.benchmark().name(), "../");
        page.navigateTo("← " + report.experiment().title(), "../index.html");
        if (!instance.pairs().isEmpty()) {
            page.paragraph(ComparisonSummary.on(instance));
        }
        new InstanceDetail(instance, report).addTo(page, List.of());
        return page;
    }
}
