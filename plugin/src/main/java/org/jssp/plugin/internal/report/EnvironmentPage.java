package org.jssp.plugin.internal.report;

import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.run.Machine;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;

/** What depends on the machine, kept apart so that the other pages are the same bytes everywhere. */
final class EnvironmentPage {
    private EnvironmentPage() {}

    static String of(Analysis analysis) {
        Page page = new Page("Environment", "");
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
