package org.jssp.plugin.internal.workflow;

import static org.jssp.plugin.internal.table.Table.Entry.number;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.gate.BaselineUpdate;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.report.Findings;
import org.jssp.plugin.internal.report.ResultTables;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Words;
import org.jssp.plugin.internal.table.PlainText;
import org.jssp.plugin.internal.table.Table;

/** What the console shows of an experiment. */
record ConsoleSummary(Console console) {
    private static final int MOST_LINES = 200;

    void plan(Experiment experiment) {
        console.info(experiment.name() + ": a dry run of " + Numbers.count(experiment.runs(), "run")
                + ", so nothing is run or gated");
        PlainText.lines(Table.of(
                        List.of("Instance", "Algorithm", "Runs"),
                        experiment.cells().stream()
                                .map(cell -> List.of(
                                        text(cell.benchmark().name()), text(cell.label()), number(cell.runs())))))
                .forEach(console::info);
    }

    void results(Analysis analysis, Verdict verdict, Path page) {
        show(ResultTables.summary(analysis.contests()));
        if (analysis.contests().size() > 1) {
            show(ResultTables.standings(analysis));
        }
        Findings.of(analysis).ifPresent(console::info);
        verdict.gains().forEach(console::info);

        console.info(verdict.headline());
        console.info("Report: " + page);
    }

    /** Shows every row, as each may be a loss that is about to be accepted. */
    void oldBesideNew(List<BaselineUpdate.Row> rows) {
        if (rows.stream().anyMatch(row -> row.before().isPresent())) {
            List<String> titles =
                    List.of("Instance", "Algorithm", "Old mean", "New mean", "Change", "Old worst", "New worst");
            PlainText.lines(Table.of(titles, rows.stream().map(ConsoleSummary::oldBesideNew)))
                    .forEach(console::info);
        } else if (!rows.isEmpty()) {
            console.info("New in the baseline: "
                    + Words.some(rows.stream().map(BaselineUpdate.Row::id).toList()) + ".");
        }
    }

    private static List<Table.Entry> oldBesideNew(BaselineUpdate.Row row) {
        Optional<Sample> before = row.before();
        return List.of(
                text(row.id().instance()),
                text(row.id().algorithm()),
                number(before.map(old -> Numbers.fixed(old.mean(), 2)).orElse("")),
                number(Numbers.fixed(row.now().mean(), 2)),
                number(before.map(old -> Numbers.signedPercent(
                                row.now().percentAbove(old).doubleValue()))
                        .orElse("new")),
                number(before.map(old -> Integer.toString(old.worst())).orElse("")),
                number(row.now().worst()));
    }

    private void show(Table table) {
        PlainText.lines(table).stream().limit(MOST_LINES + 1).forEach(console::info);
        if (table.rows().size() > MOST_LINES) {
            console.info("The report has " + Numbers.count(table.rows().size() - MOST_LINES, "more row") + ".");
        }
    }
}
