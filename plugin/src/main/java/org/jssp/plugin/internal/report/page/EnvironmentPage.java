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
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.run.Computer;
import org.jssp.plugin.internal.study.analysis.CellSummary;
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
        HtmlPage page = new HtmlPage("Environment", "");
        Path spec = results.experiment().file().toAbsolutePath().normalize();
        page.meta("jssp-spec", URLEncoder.encode(Folders.pathFrom(folder, spec), UTF_8));
        page.navigateTo("← " + results.experiment().title(), "index.html");
        page.paragraph(
                "Written at " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + " on: " + Computer.DESCRIPTION + ".");
        Set<String> computers = new LinkedHashSet<>();
        results.cells().forEach(cell -> computers.addAll(cell.runs().machines()));
        page.table(new TableLayout<String>()
                .text("The runs were made on", name -> name)
                .of(computers));
        new TimesSection().addTo(page, report);
        page.section("pace", "The pace of each cell");
        page.table(new TableLayout<CellSummary>()
                .text("Instance", cell -> cell.benchmark().name())
                .text("Algorithm", CellSummary::label)
                .number(
                        "Seconds per run",
                        cell -> Numbers.fixed(seconds(cell) / cell.cell().runs(), 3))
                .integer(
                        "Evaluations per run",
                        cell -> Math.round(evaluations(cell) / cell.cell().runs()))
                .integer(
                        "Evaluations per second", cell -> Math.round(evaluations(cell) / Math.max(1e-9, seconds(cell))))
                .number("Seconds to load, not counted", EnvironmentPage::loadSeconds)
                .of(results.cells().stream()
                        .filter(cell -> !cell.cell().isImported())
                        .toList())
                .withoutEmptyColumns());
        return page.render();
    }

    private static String loadSeconds(CellSummary cell) {
        double all = cell.runs().loadSeconds();
        return all == 0 ? "" : Numbers.fixed(all / cell.cell().runs(), 3);
    }

    private static double seconds(CellSummary cell) {
        return IntStream.rangeClosed(1, cell.cell().runs())
                .mapToDouble(cell.runs()::seconds)
                .sum();
    }

    private static double evaluations(CellSummary cell) {
        return IntStream.rangeClosed(1, cell.cell().runs())
                .mapToDouble(cell.runs()::evaluations)
                .sum();
    }
}
