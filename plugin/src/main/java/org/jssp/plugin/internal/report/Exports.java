package org.jssp.plugin.internal.report;

import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.chart.Svg;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Csv;
import org.jssp.plugin.internal.table.Markdown;
import org.jssp.plugin.internal.table.Table;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.NamedInstance;

/** The files for other programs: CSV, Markdown and JUnit XML. */
public final class Exports {
    private static final int MOST_ROWS_IN_SUMMARY = 200;

    private Exports() {}

    static String runs(Analysis analysis) {
        return eachRun(
                analysis,
                List.of("seed", "makespan"),
                (cell, run) -> Stream.of(
                        number(cell.cell().seed(run)), number(cell.runs().makespan(run))));
    }

    static String timings(Analysis analysis) {
        return eachRun(
                analysis,
                List.of("seconds", "evaluations"),
                (cell, run) -> Stream.of(
                        number(Numbers.fixed(cell.runs().seconds(run), 6)),
                        number(cell.runs().evaluations(run))));
    }

    private static String eachRun(
            Analysis analysis, List<String> titles, BiFunction<Measured, Integer, Stream<Table.Entry>> figures) {
        return Csv.of(
                Stream.concat(Stream.of("instance", "algorithm", "run"), titles.stream())
                        .toList(),
                analysis.cells().stream()
                        .flatMap(cell -> IntStream.rangeClosed(1, cell.cell().runs())
                                .mapToObj(run -> Stream.concat(
                                                Stream.of(
                                                        text(cell.cell()
                                                                .benchmark()
                                                                .name()),
                                                        text(cell.label()),
                                                        number(run)),
                                                figures.apply(cell, run))
                                        .toList())));
    }

    /** The summary with unrounded figures. */
    static String summary(Analysis analysis) {
        return Csv.of(
                Stream.concat(
                                Stream.of("instance", "algorithm", "runs"),
                                Arrays.stream(Metric.values()).map(Metric::key))
                        .toList(),
                analysis.cells().stream()
                        .map(cell -> Stream.concat(
                                        Stream.of(
                                                text(cell.cell().benchmark().name()),
                                                text(cell.label()),
                                                number(cell.cell().runs())),
                                        Arrays.stream(Metric.values())
                                                .map(metric -> number(cell.figure(metric)
                                                        .map(Numbers::plain)
                                                        .orElse(""))))
                                .toList()));
    }

    static String schedule(NamedInstance shop, Schedule schedule) {
        Instance instance = shop.instance();
        return Csv.of(
                List.of("job", "step", "machine", "start", "end"),
                IntStream.range(0, instance.jobs())
                        .boxed()
                        .flatMap(job -> IntStream.range(0, instance.steps(job))
                                .mapToObj(step -> List.of(
                                        text(shop.jobNames().get(job)),
                                        number(step + 1L),
                                        text(shop.machineNames().get(instance.machine(job, step))),
                                        number(schedule.start(job, step)),
                                        number((long) schedule.start(job, step) + instance.duration(job, step))))));
    }

    /** The verdict and the figures, short enough for a pull request. */
    public static String markdown(Analysis analysis, Verdict verdict) {
        List<String> parts = new ArrayList<>(List.of(
                "## " + Markdown.escape(analysis.experiment().title()) + "\n", "**" + verdict.headline() + "**\n"));
        if (!verdict.passed()) {
            parts.add(shortened(VerdictTables.checks(verdict.misses())));
        }
        VerdictSection.advice(verdict, command -> "`" + command + "`").ifPresent(advice -> parts.add(advice + "\n"));
        verdict.warnings().stream()
                .limit(MOST_ROWS_IN_SUMMARY)
                .forEach(warning -> parts.add("> Warning: " + Markdown.escape(warning) + "\n"));
        Stream.concat(verdict.notes().stream(), verdict.gains().stream())
                .limit(MOST_ROWS_IN_SUMMARY)
                .forEach(note -> parts.add("> Note: " + Markdown.escape(note) + "\n"));
        Findings.of(analysis).ifPresent(finding -> parts.add(Markdown.escape(finding) + "\n"));
        parts.add(shortened(ResultTables.summary(analysis.contests())));
        if (analysis.experiment().labels().size() > 1) {
            parts.add(ResultTables.MARKS + "\n");
        }
        return String.join("\n", parts);
    }

    private static String shortened(Table table) {
        int left = table.rows().size() - MOST_ROWS_IN_SUMMARY;
        return left <= 0
                ? Markdown.of(table)
                : Markdown.of(new Table(table.columns(), table.rows().subList(0, MOST_ROWS_IN_SUMMARY)))
                        + "\nThe report has " + Numbers.count(left, "more row") + ".\n";
    }

    /** A test case for each check. With no check, a skipped one says so, as CI servers refuse an empty suite. */
    static String junit(Experiment experiment, Verdict verdict) {
        String suite = attribute("jssp." + experiment.name());
        StringBuilder cases = new StringBuilder(
                verdict.checks().isEmpty()
                        ? "  <testcase classname=" + suite
                                + " name=\"gate\"><skipped message=\"Nothing was gated\"/></testcase>\n"
                        : "");
        Map<String, Integer> uses = new HashMap<>();
        for (Check check : verdict.checks()) {
            String name = check.where() + " / " + check.who() + ": " + check.metric();
            int use = uses.merge(name, 1, Integer::sum);
            String tag = check.status() == Check.Status.MISSED ? "failure" : "error";
            cases.append("  <testcase classname=")
                    .append(suite)
                    .append(" name=")
                    .append(attribute(use == 1 ? name : name + " (" + use + ")"))
                    .append(
                            check.passed()
                                    ? "/>\n"
                                    : "><" + tag + " message=" + attribute(check.detail()) + ">"
                                            + Svg.escape(check.message()) + "</" + tag + "></testcase>\n");
        }
        long errors = verdict.checks().stream()
                .filter(check -> check.status() == Check.Status.UNDECIDED)
                .count();
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuite name=" + suite + " tests=\""
                + Math.max(1, verdict.checks().size()) + "\" failures=\""
                + (verdict.misses().size() - errors) + "\" errors=\"" + errors + "\" skipped=\""
                + (verdict.checks().isEmpty() ? 1 : 0) + "\">\n" + cases + "</testsuite>\n";
    }

    private static String attribute(String text) {
        return "\"" + Svg.escape(text) + "\"";
    }
}
