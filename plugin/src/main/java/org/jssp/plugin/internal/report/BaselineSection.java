package org.jssp.plugin.internal.report;

import static java.util.Objects.requireNonNull;
import static org.jssp.plugin.internal.table.Table.Entry.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jssp.plugin.internal.chart.IntervalChart;
import org.jssp.plugin.internal.chart.ReferenceLine;
import org.jssp.plugin.internal.chart.Series;
import org.jssp.plugin.internal.chart.SeriesStyle;
import org.jssp.plugin.internal.gate.BaselineComparison;
import org.jssp.plugin.internal.gate.Check;
import org.jssp.plugin.internal.gate.Measure;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.table.Table;
import org.jssp.plugin.internal.table.TableLayout;

/** How the results stand against the baseline. */
final class BaselineSection implements ReportSection {
    private static final int MOST_DRAWN = 20;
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
        changes(all, report).ifPresent(figure -> page.figures(List.of(figure)));
        String advice = advice(report.verdict(), command -> command)
                .map(text -> " " + text)
                .orElse("");
        page.note(
                "One-sided Mann-Whitney tests, and van Elteren's test across instances, under Holm's correction. A is the chance that a run is longer than one of the baseline."
                        + advice);
    }

    private static String subjectOf(BaselineComparison comparison) {
        return comparison.check().algorithm()
                + (comparison.evidence().measure() == Measure.EVALUATIONS ? ", evaluations" : "");
    }

    /** Of many, it draws the misses, then the tests across instances, then the largest losses. */
    private static Optional<HtmlPage.Figure> changes(List<BaselineComparison> all, ReportData report) {
        List<BaselineComparison> drawable = all.stream()
                .filter(row -> row.evidence().measure() == Measure.MAKESPANS
                        && row.evidence().interval().isPresent())
                .toList();
        Comparator<Check> mostTellingFirst = Comparator.comparing(Check::status)
                .thenComparing(check -> !check.instance().equals(Check.ALL))
                .thenComparing(Comparator.comparingDouble(Check::actual).reversed());
        List<Series<ConfidenceInterval>> rows = drawable.stream()
                .sorted(Comparator.comparing(BaselineComparison::check, mostTellingFirst))
                .limit(MOST_DRAWN)
                .map(row -> new Series<>(
                        styleOf(row.check(), report), row.evidence().interval().orElseThrow()))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        String svg =
                IntervalChart.of(rows, "Change of the mean (%)", List.of(new ReferenceLine("the baseline", 0, false)));
        String cut =
                rows.size() < drawable.size() ? " Only " + rows.size() + " of " + drawable.size() + " are drawn." : "";
        String caption =
                "The change from the baseline, with its 95% confidence interval. Unlike the gate, an interval does not allow for the number of comparisons."
                        + cut;
        return Optional.of(report.files().figure("baseline changes", svg, caption, false));
    }

    private static SeriesStyle styleOf(Check check, ReportData report) {
        String instance = check.instance().equals(Check.ALL) ? "all" : check.instance();
        return new SeriesStyle(
                instance + " / " + check.algorithm(),
                requireNonNull(report.styles().get(check.algorithm())).index());
    }

    private static boolean isNews(BaselineComparison comparison) {
        return !comparison.check().passed()
                || comparison.isGain()
                || !comparison.changedSettings().isEmpty();
    }

    private static Table tableOf(List<BaselineComparison> comparisons) {
        return new TableLayout<BaselineComparison>()
                .text("Instance", row -> row.check().instanceInWords())
                .text("Algorithm", BaselineSection::subjectOf)
                .number(
                        "Baseline mean",
                        row -> Numbers.fixed(
                                row.evidence().baselineMean(), row.evidence().decimals() + 1))
                .number(
                        "Mean",
                        row -> Numbers.fixed(
                                row.evidence().mean(), row.evidence().decimals() + 1))
                .number("Change", row -> Numbers.signedPercent(row.check().actual()))
                .number(
                        "95% interval",
                        row -> row.evidence()
                                .interval()
                                .filter(interval -> interval.low() < interval.high())
                                .map(interval -> interval.asText(2) + "%")
                                .orElse(""))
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
