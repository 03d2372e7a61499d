package org.jssp.plugin.internal.report;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.chart.Pen;
import org.jssp.plugin.internal.gate.Change;
import org.jssp.plugin.internal.gate.Check;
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
    private static final int MOST_OPEN_ROWS = 12;
    private static final int MOST_CHECKS_SHOWN = 1000;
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
    private final ReportFiles files = new ReportFiles();
    private final Map<String, Pen> pens = new LinkedHashMap<>();
    private final Page page;
    private final boolean inline;

    private ExperimentReport(Analysis analysis, Verdict verdict) {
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
        Map<String, String> texts = new TreeMap<>();
        new ExperimentReport(analysis, verdict).render().forEach((path, text) -> texts.put(folder + path, text));
        output.clear(folder);
        output.write(texts);
        ExperimentIndex.write(output);
        return output.root().resolve(folder + "index.html");
    }

    private Map<String, String> render() {
        addVerdict();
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
        files.texts.putAll(Map.of(
                "index.html",
                page.render(),
                "results.json",
                ResultsJson.of(analysis, verdict),
                "runs.csv",
                Exports.runs(analysis),
                "timings.csv",
                Exports.timings(analysis),
                "summary.csv",
                Exports.summary(analysis),
                "summary.md",
                Exports.markdown(analysis, verdict),
                "summary.tex",
                "% " + ResultTables.MARKS.replace("†", "Dagger") + "\n"
                        + Latex.of(ResultTables.summary(analysis.contests())),
                "junit.xml",
                Exports.junit(experiment, verdict),
                "environment.html",
                EnvironmentPage.of(analysis)));
        return files.texts;
    }

    private void addVerdict() {
        page.banner(verdict.passed(), verdict.headline());
        verdict.warnings().stream().limit(MOST_CHECKS_SHOWN).forEach(page::warning);
        if (verdict.checks().size() > MOST_OPEN_ROWS) {
            if (!verdict.passed()) {
                page.table(VerdictTables.checks(
                        verdict.misses().stream().limit(MOST_CHECKS_SHOWN).toList()));
            }
            page.table(
                    VerdictTables.checks(verdict.checks().stream()
                            .filter(Check::passed)
                            .limit(MOST_CHECKS_SHOWN)
                            .toList()),
                    "The checks that held");
        } else if (!verdict.checks().isEmpty()) {
            page.table(VerdictTables.checks(verdict.checks()));
        }
        if (verdict.checks().size() > MOST_CHECKS_SHOWN) {
            page.note("Each table stops at 1,000 checks. results.json has them all.");
        }
        if (!verdict.changes().isEmpty()) {
            page.section("baseline", "Against the baseline");
            addChanges();
            page.note(
                    "One-sided Mann-Whitney tests, and van Elteren's test across instances, under Holm's correction. A is the chance that a run is longer than one of the baseline."
                            + (verdict.isBehindBaseline() ? " To accept the change, run " + Verdict.ACCEPT + "." : ""));
        }
    }

    /** Of many comparisons, only those with something to tell stand open. */
    private void addChanges() {
        List<Change> all = verdict.changes();
        List<Change> open = all.stream()
                .filter(change -> all.size() <= MOST_OPEN_ROWS
                        || !change.check().passed()
                        || change.isGain()
                        || !change.settings().isEmpty())
                .toList();
        if (!open.isEmpty()) {
            page.table(VerdictTables.changes(open));
        }
        if (open.size() < all.size()) {
            page.table(VerdictTables.changes(all), "All " + all.size() + " comparisons");
        }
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
            files.texts.put(linkTo(contest.benchmark()), own.render());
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
