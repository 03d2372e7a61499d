package org.jssp.plugin.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.chart.Pen;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.table.Latex;
import org.jssp.plugin.internal.table.Table;

/** All the files of one experiment. The first page answers, from the top: did it pass, what is better, and then the detail. */
public final class ExperimentReport {
    private static final int MOST_INLINE_INSTANCES = 3;
    private static final int MOST_INLINE_OPERATIONS = 2500;
    private static final int MOST_OPEN_ROWS = VerdictSection.MOST_OPEN_ROWS;
    private static final List<String> DOWNLOADS = List.of(
            "results.json",
            "runs.csv",
            "summary.csv",
            "summary.md",
            "summary.tex",
            "junit.xml",
            "timings.csv",
            "environment.html");

    private final Analysis analysis;
    private final Experiment experiment;
    private final Verdict verdict;
    private final ReportFiles files;
    private final Map<String, Pen> pens = new LinkedHashMap<>();
    private final Page page;
    private final boolean inline;

    private ExperimentReport(Analysis analysis, Verdict verdict, ReportFiles files) {
        this.files = files;
        this.analysis = analysis;
        this.verdict = verdict;
        experiment = analysis.experiment();
        experiment.labels().forEach(label -> pens.put(label, new Pen(label, pens.size())));
        page = new Page(experiment.title(), "");
        inline = analysis.contests().size() <= MOST_INLINE_INSTANCES
                && experiment.benchmarks().stream()
                                .mapToInt(benchmark -> benchmark.instance().operations())
                                .sum()
                        <= MOST_INLINE_OPERATIONS;
    }

    /** Writes the experiment's folder, and brings the list of experiments up to date. Returns the first page. */
    public static Path write(Analysis analysis, Verdict verdict, OutputFolder output) {
        String folder = analysis.experiment().name() + "/";
        output.edit(editor -> {
            editor.clear(folder);
            ReportFiles files = new ReportFiles(editor, folder);
            files.write(
                    EnvironmentPage.FILE,
                    EnvironmentPage.of(analysis, output.root().resolve(folder)));
            ExperimentReport report = new ExperimentReport(analysis, verdict, files);
            report.writePages();
            report.writeExports();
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

    private void writePages() {
        new VerdictSection(verdict, analysis.overruns(), files).addTo(page);
        page.section("results", "Results");
        Findings.of(analysis).ifPresent(page::paragraph);
        List<Page.Figure> overview = new OverviewCharts(analysis, pens, files).figures();
        if (analysis.contests().size() == 1) {
            addReferences();
            new InstanceSection(analysis.contests().get(0), experiment, pens, files).addTo(page, overview);
        } else {
            addComparison(overview);
            addReferences();
            analysis.contests().forEach(this::addInstance);
        }
        addRecipe();
        files.write("index.html", page.render());
    }

    private void writeExports() {
        files.write("runs.csv", Exports.runs(analysis));
        files.write("timings.csv", Exports.timings(analysis));
        files.write("summary.csv", Exports.summary(analysis));
        files.write("summary.md", Exports.markdown(analysis, verdict));
        files.write(
                "summary.tex",
                "% " + ResultTables.MARKS.replace("†", "Dagger") + "\n"
                        + Latex.of(ResultTables.summary(analysis.contests())));
        files.write("junit.xml", Exports.junit(experiment, verdict));
        files.write("results.json", out -> ResultsJson.write(analysis, verdict, out));
    }

    private void addComparison(List<Page.Figure> overview) {
        page.table(ResultTables.standings(analysis));
        page.figures(overview);
        page.heading("Mean makespan");
        page.table(ResultTables.matrix(analysis, this::linkTo));
        if (pens.size() > 1) {
            page.note(ResultTables.MARKS);
        }
    }

    private void addReferences() {
        if (!experiment.references().isEmpty()) {
            page.paragraph("Beside the published figures, as measured / published:");
            page.table(ResultTables.references(analysis));
        }
    }

    private String linkTo(Benchmark benchmark) {
        return inline ? "#instance-" + files.stemOf(benchmark) : "instances/" + files.stemOf(benchmark) + ".html";
    }

    private void addInstance(Contest contest) {
        InstanceSection section = new InstanceSection(contest, experiment, pens, files);
        if (inline) {
            page.section(
                    linkTo(contest.benchmark()).substring(1),
                    contest.benchmark().name());
            section.addTo(page, List.of());
        } else {
            Page own = new Page(contest.benchmark().name(), "../");
            own.navigateTo("← " + experiment.title(), "../index.html");
            if (!contest.pairs().isEmpty()) {
                own.paragraph(Findings.on(contest));
            }
            section.addTo(own, List.of());
            files.write(linkTo(contest.benchmark()), own.render());
        }
    }

    private void addRecipe() {
        page.section("repeat", "How to repeat it");
        page.paragraph("Run this spec with org.jssp:jssp-maven-plugin:" + Resources.version()
                + ". Each run's seed follows from the spec's seed, " + experiment.seed()
                + ", the instance's digest and the run's number; runs.csv lists them all.");
        page.code(experiment.text());
        Table settings = PlanTables.settings(experiment);
        page.table(settings, settings.rows().size() > MOST_OPEN_ROWS ? "All settings in force" : "");
        Table instances = PlanTables.instances(experiment);
        page.table(instances, instances.rows().size() > MOST_OPEN_ROWS ? "Instances, their authors and digests" : "");
        if (experiment.benchmarks().stream()
                .anyMatch(benchmark -> benchmark.entry().isPresent())) {
            page.note("The bounds of published instances are those of JSPLib as of August 2026.");
        }
        page.links(DOWNLOADS.stream().map(file -> new Page.Link(file, file)).toList());
    }
}
