package org.jssp.plugin.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.run.Machine;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;

/** What depends on the machine, kept apart so that the other pages are the same bytes everywhere. */
final class EnvironmentPage {
    static final String FILE = "environment.html";
    private static final Pattern SPEC = Pattern.compile("<meta name=\"jssp-spec\" content=\"([^\"]*)\">");

    private EnvironmentPage() {}

    /** Returns the spec that the report in a folder was made from, if the report says. */
    static Optional<Path> specOf(Path folder) {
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

    /** A relative path stays true when the project is moved. */
    private static String pathFrom(Path folder, Path spec) {
        Path absolute = spec.toAbsolutePath().normalize();
        Path path = Objects.equals(folder.getRoot(), absolute.getRoot()) ? folder.relativize(absolute) : absolute;
        return URLEncoder.encode(path.toString().replace(File.separatorChar, '/'), UTF_8);
    }

    static String of(Analysis analysis, Path folder) {
        Page page = new Page("Environment", "");
        page.meta("jssp-spec", pathFrom(folder, analysis.experiment().file()));
        page.navigateTo("← " + analysis.experiment().title(), "index.html");
        page.paragraph(
                "Written at " + Instant.now().truncatedTo(ChronoUnit.SECONDS) + " on: " + Machine.DESCRIPTION + ".");
        page.table(Table.of(
                List.of("The runs were made on"),
                analysis.cells().stream()
                        .flatMap(cell -> cell.runs().machines().stream())
                        .distinct()
                        .map(machine -> List.of(text(machine)))));
        page.table(Table.of(
                List.of("Instance", "Algorithm", "Seconds per run", "Evaluations per run", "Evaluations per second"),
                analysis.cells().stream().map(cell -> {
                    int runs = cell.cell().runs();
                    double seconds = IntStream.rangeClosed(1, runs)
                            .mapToDouble(cell.runs()::seconds)
                            .sum();
                    double evaluations = IntStream.rangeClosed(1, runs)
                            .mapToDouble(cell.runs()::evaluations)
                            .sum();
                    return List.of(
                            text(cell.cell().benchmark().name()),
                            text(cell.label()),
                            number(Numbers.fixed(seconds / runs, 3)),
                            number(Math.round(evaluations / runs)),
                            number(Math.round(evaluations / Math.max(1e-9, seconds))));
                })));
        return page.render();
    }
}
