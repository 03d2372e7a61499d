package org.jssp.plugin.internal.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.Computer;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Numbers;

/** What depends on the machine, kept apart so that the other pages are the same bytes everywhere. */
public final class EnvironmentPage {
    public static final String FILE = "environment.html";
    private static final Pattern SPEC = Pattern.compile("<meta name=\"jssp-spec\" content=\"([^\"]*)\">");

    private EnvironmentPage() {}

    /** Returns the spec that the report in a folder was made from, if the report says. */
    public static Optional<Path> specOf(Path folder) {
        try (Stream<String> lines = Files.lines(folder.resolve(FILE))) {
            return lines.map(SPEC::matcher)
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(meta -> folder.resolve(URLDecoder.decode(meta.group(1), UTF_8))
                            .normalize());
        } catch (IOException | UncheckedIOException | IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    public static String of(ReportData report, Path folder) {
        ExperimentResults results = report.results();
        HtmlPage page = new HtmlPage("Environment");
        Path spec = results.experiment().file().toAbsolutePath().normalize();
        page.addMeta("jssp-spec", URLEncoder.encode(Folders.pathFrom(folder, spec), UTF_8));
        page.navigateTo("← " + results.experiment().title(), "index.html");
        page.paragraph(
                "Written at " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + " on: " + Computer.DESCRIPTION + ".");
        Set<String> computers = new LinkedHashSet<>();
        results.cells().forEach(cell -> computers.addAll(cell.runs().machines()));
        TableLayout<String> layout = new TableLayout<String>().text("The runs were made on", name -> name);
        page.table(layout.of(computers));
        new TimesSection(report).addTo(page);
        page.section("pace", "The pace of each cell");
        page.table(paceTable(results));
        return page.render();
    }

    private static Table paceTable(ExperimentResults results) {
        List<Totals> rows = results.cells().stream()
                .filter(cell -> !cell.cell().isImported())
                .map(cell -> Totals.of(cell.runs()))
                .toList();
        return new TableLayout<Totals>()
                .text("Instance", row -> row.cell.benchmark().name())
                .text("Algorithm", row -> row.cell.label())
                .number("Seconds per run", row -> row.perRun(row.seconds))
                .integer("Evaluations per run", row -> Math.round(row.evaluations / row.cell.runs()))
                .integer("Evaluations per second", row -> Math.round(row.evaluations / Math.max(1e-9, row.seconds)))
                .number("Seconds to load, not counted", row -> row.loadSeconds == 0 ? "" : row.perRun(row.loadSeconds))
                .of(rows)
                .withoutEmptyColumns();
    }

    /** The sums over a cell's runs. */
    private record Totals(ExperimentCell cell, double seconds, double evaluations, double loadSeconds) {
        static Totals of(CellRuns runs) {
            double seconds = IntStream.rangeClosed(1, runs.cell().runs())
                    .mapToDouble(runs::seconds)
                    .sum();
            double evaluations =
                    Arrays.stream(runs.allEvaluations()).asDoubleStream().sum();
            return new Totals(runs.cell(), seconds, evaluations, runs.loadSeconds());
        }

        String perRun(double totalSeconds) {
            return Numbers.fixed(totalSeconds / cell.runs(), 3);
        }
    }
}
