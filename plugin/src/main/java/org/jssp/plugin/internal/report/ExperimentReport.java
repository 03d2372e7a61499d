package org.jssp.plugin.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.report.data.CsvExports;
import org.jssp.plugin.internal.report.data.JUnitXml;
import org.jssp.plugin.internal.report.data.ResultsJson;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.report.page.BaselineSection;
import org.jssp.plugin.internal.report.page.EnvironmentPage;
import org.jssp.plugin.internal.report.page.HistorySection;
import org.jssp.plugin.internal.report.page.HtmlPage;
import org.jssp.plugin.internal.report.page.OverrunsSection;
import org.jssp.plugin.internal.report.page.RecordsSection;
import org.jssp.plugin.internal.report.page.ReportData;
import org.jssp.plugin.internal.report.page.ReportFiles;
import org.jssp.plugin.internal.report.page.ReportSection;
import org.jssp.plugin.internal.report.page.ReproductionSection;
import org.jssp.plugin.internal.report.page.ResultsSection;
import org.jssp.plugin.internal.report.page.VerdictSection;
import org.jssp.plugin.internal.report.summary.MainTable;
import org.jssp.plugin.internal.report.summary.ResultTables;
import org.jssp.plugin.internal.report.table.LatexWriter;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.gate.Verdict;

/** All the files of one experiment. */
public final class ExperimentReport {
    /** The first page answers, from the top: did it pass, what is better, and then the detail. */
    private static final List<ReportSection> SECTIONS = List.of(
            new VerdictSection(),
            new RecordsSection(),
            new OverrunsSection(),
            new BaselineSection(),
            new HistorySection(),
            new ResultsSection(),
            new ReproductionSection());

    private ExperimentReport() {}

    /** Writes the experiment's folder, and brings the list of experiments up to date. Returns the first page. */
    public static Path write(ExperimentResults results, Verdict verdict, OutputFolder output) {
        String folder = results.experiment().name() + "/";
        output.edit(editor -> {
            editor.clear(folder);
            ReportFiles files = new ReportFiles(editor, folder);
            ReportData report = ReportData.of(results, verdict, files);
            files.write(
                    EnvironmentPage.FILE,
                    EnvironmentPage.of(report, output.root().resolve(folder)));
            writeFirstPage(report);
            writeExports(results, verdict, files);
            ExperimentIndex.write(editor);
        });
        return output.root().resolve(folder + "index.html");
    }

    /** Fails before the runs if the reports could not be written after them. */
    public static void checkWritable(List<Experiment> experiments, OutputFolder output) {
        List<String> pages = new ArrayList<>(List.of("index.html"));
        experiments.forEach(experiment -> pages.add(experiment.name() + "/index.html"));
        output.checkWritable(pages);
    }

    private static void writeFirstPage(ReportData report) {
        HtmlPage page = new HtmlPage(report.experiment().title(), "");
        SECTIONS.forEach(section -> section.addTo(page, report));
        report.files().write("index.html", page.render());
    }

    private static void writeExports(ExperimentResults results, Verdict verdict, ReportFiles files) {
        files.write("runs.csv", CsvExports.runs(results));
        files.write("timings.csv", CsvExports.timings(results));
        files.write("summary.csv", CsvExports.summary(results));
        files.write("summary.md", MarkdownSummary.of(results, verdict));
        String latexLegend = "% " + ResultTables.LEGEND.replace("†", "Dagger") + "\n";
        files.write("summary.tex", latexLegend + LatexWriter.of(ResultTables.summary(results.instances())));
        new MainTable(results, Effort.of(results.experiment())).files().forEach(files::write);
        files.write("junit.xml", JUnitXml.of(results.experiment(), verdict));
        files.write("results.json", out -> ResultsJson.write(results, verdict, out));
    }
}
