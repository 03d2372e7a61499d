package org.jssp.plugin.internal.report;

import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jssp.plugin.internal.gate.BaselineComparison;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;
import org.jssp.plugin.internal.table.TableLayout;

/** How the results stand against the baseline. */
final class BaselineSection implements ReportSection {
    /** A report is the same from Maven and from the command line, so it names the goal, which both have. */
    static Optional<String> advice(Verdict verdict, UnaryOperator<String> asCode) {
        if (verdict.hasCellsMissingFromBaseline()) {
            return Optional.of("To add the missing cells and leave the others as they are, run "
                    + asCode.apply("mvn jssp:baseline -Djssp.onlyNew") + ".");
        }
        if (verdict.isBehindBaseline()) {
            return Optional.of("To accept the change, run " + asCode.apply("mvn jssp:baseline") + ".");
        }
        return Optional.empty();
    }

    /** Of many comparisons, only those with something to tell stand open. */
    @Override
    public void addTo(HtmlPage page, ReportData report) {
        List<BaselineComparison> all = report.verdict().comparisons();
        if (all.isEmpty()) {
            return;
        }
        page.section("baseline", "Against the baseline");
        List<BaselineComparison> open = all.size() <= HtmlPage.MOST_OPEN_ROWS
                ? all
                : all.stream().filter(BaselineSection::isNews).toList();
        if (!open.isEmpty()) {
            page.table(tableOf(open));
        }
        if (open.size() < all.size()) {
            page.foldedTable(tableOf(all), "All " + all.size() + " comparisons");
        }
        String advice = advice(report.verdict(), command -> command)
                .map(text -> " " + text)
                .orElse("");
        page.note(
                "One-sided Mann-Whitney tests, and van Elteren's test across instances, under Holm's correction. A is the chance that a run is longer than one of the baseline."
                        + advice);
    }

    private static boolean isNews(BaselineComparison comparison) {
        return !comparison.check().passed()
                || comparison.isGain()
                || !comparison.changedSettings().isEmpty();
    }

    private static Table tableOf(List<BaselineComparison> comparisons) {
        return new TableLayout<BaselineComparison>()
                .text("Instance", row -> row.check().instanceInWords())
                .text("Algorithm", row -> row.check().algorithm())
                .number(
                        "Baseline mean",
                        row -> Numbers.fixed(
                                row.evidence().baselineMean(), row.evidence().decimals() + 1))
                .number(
                        "Mean",
                        row -> Numbers.fixed(
                                row.evidence().mean(), row.evidence().decimals() + 1))
                .number("Change", row -> Numbers.signedPercent(row.check().actual()))
                .number("p", row -> row.evidence().p().map(Numbers::probability).orElse(""))
                .number("Effect size A", row -> Numbers.fixed(row.evidence().effect(), 2))
                .entry("Result", BaselineSection::result)
                .text("Changed settings", row -> String.join("; ", row.changedSettings()))
                .of(comparisons)
                .withoutEmptyColumns();
    }

    private static Table.Entry result(BaselineComparison comparison) {
        return switch (comparison.check().status()) {
            case UNDECIDED -> text("too few runs").in(Table.Tone.BAD);
            case MISSED -> text("worse").in(Table.Tone.BAD);
            case PASSED -> comparison.isGain() ? text("better").in(Table.Tone.GOOD) : text("holds");
        };
    }
}
