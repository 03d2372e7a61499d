package org.jssp.plugin.internal.report.page;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jssp.plugin.internal.report.summary.SettingsTable;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;

/** What was run, so that a reader can repeat it. */
record ReproductionSection(ReportData report) {
    private static final List<String> DATA = List.of("results.json", "runs.csv", "timings.csv", "junit.xml");

    void addTo(HtmlPage page) {
        Experiment experiment = report.experiment();
        ReportFiles files = report.files();
        page.section("repeat", "How to repeat it");
        page.paragraph("Run this spec with org.jssp:jssp-maven-plugin:" + Resources.version()
                + ". Each run's seed follows from the spec's seed, " + experiment.seed()
                + ", the instance's digest and the run's number; runs.csv lists them all.");
        page.code(experiment.text());
        Listing settings = files.table(SettingsTable.of(report.results()));
        page.tableFoldedIfLong(settings.withoutExhibit(), "All settings in force");
        page.tableFoldedIfLong(
                files.csvTable("instances", "", instancesTable(experiment)), "Instances, their authors and digests");
        List<CatalogueEntry> published = experiment.benchmarks().stream()
                .flatMap(benchmark -> benchmark.entry().stream())
                .toList();
        if (!published.isEmpty()) {
            boolean hasFlexible = published.stream().anyMatch(CatalogueEntry::isOfFlexibleCollection);
            String collections = hasFlexible ? "JSPLib and FJSPLib" : "JSPLib";
            page.note("The bounds of published instances are those of " + collections + " as of "
                    + published.get(0).asOf() + ".");
        }
        addFiles(page);
    }

    /** Lists the files that belong to no table or figure of the page. */
    private void addFiles(HtmlPage page) {
        page.section("files", "Files");
        Map<String, List<HtmlPage.Link>> uses = new LinkedHashMap<>();
        uses.put("A manuscript with the tables and figures", spaced(List.of("paper.tex", "references.bib")));
        if (report.results().instances().size() == 1) {
            uses.put(
                    "Tables of gaps and effort",
                    spaced(List.of(
                            "main-table.tex",
                            "main-table.md",
                            "main-table.csv",
                            "instance-table.tex",
                            "instance-table.md",
                            "instance-table.csv")));
        }
        uses.put("The summary of each cell", spaced(List.of("summary.tex", "summary.md", "summary.csv")));
        uses.put("For scripts and CI servers", spaced(DATA));
        uses.put("The date and the machines", List.of(HtmlPage.Link.to(EnvironmentPage.FILE, EnvironmentPage.FILE)));
        page.answersWithLinks(uses);
    }

    private List<HtmlPage.Link> spaced(List<String> paths) {
        return report.files().downloads(paths).stream()
                .flatMap(link -> Stream.of(HtmlPage.Link.none(", "), link))
                .skip(1)
                .toList();
    }

    private static String authorsOf(BenchmarkInstance benchmark) {
        return benchmark.entry().map(CatalogueEntry::authors).orElse("");
    }

    private static Table instancesTable(Experiment experiment) {
        Map<BenchmarkInstance, ExperimentCell> firstCells = new LinkedHashMap<>();
        experiment.cells().forEach(cell -> firstCells.putIfAbsent(cell.benchmark(), cell));
        return new TableLayout<ExperimentCell>()
                .text("Instance", cell -> cell.instanceName())
                .text("Authors", cell -> authorsOf(cell.benchmark()))
                .integer("Seed of run 1", cell -> cell.seed(1))
                .text("Digest (SHA-256)", cell -> cell.benchmark().digest())
                .of(firstCells.values())
                .withoutEmptyColumns();
    }
}
