package org.jssp.plugin.internal.report.page;

import static java.util.Objects.requireNonNull;
import static org.jssp.plugin.internal.report.table.Table.Entry.text;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jssp.plugin.internal.report.chart.IntervalChart;
import org.jssp.plugin.internal.report.chart.ReferenceLine;
import org.jssp.plugin.internal.report.chart.Series;
import org.jssp.plugin.internal.report.chart.SeriesStyle;
import org.jssp.plugin.internal.report.table.Table;
import org.jssp.plugin.internal.report.table.TableLayout;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.study.gate.BaselineComparison;
import org.jssp.plugin.internal.study.gate.BaselineFindings;
import org.jssp.plugin.internal.study.gate.Check;
import org.jssp.plugin.internal.study.gate.Measure;
import org.jssp.plugin.internal.study.gate.Standing;
import org.jssp.plugin.internal.study.gate.Verdict;
import org.jssp.plugin.internal.support.Numbers;

/** How the results stand against the baseline. */
public final class BaselineSection implements ReportSection {
    private static final int MOST_DRAWN = 20;
    private static final int MOST_OPEN = 20;

    /** The misses, then the changes across instances, then the largest losses. Unchanged cells come last. */
    private static final Comparator<BaselineComparison> MOST_TELLING_FIRST = Comparator.comparing(
                    (BaselineComparison row) -> row.check().status())
            .thenComparing(row -> !row.isAcrossInstances())
            .thenComparing(BaselineComparison::isUnchanged)
            .thenComparingDouble(row -> -row.check().actual());

    /** A report is the same from Maven and from the command line, so it names the goal, which both have. */
    public static Optional<String> advice(Verdict verdict, UnaryOperator<String> asCode) {
        String overall = verdict.baseline().advisesOverall() ? BaselineFindings.OVERALL_ADVICE + " " : "";
        if (verdict.hasCellsMissingFromBaseline()) {
            return Optional.of(overall + "To add the missing cells and leave the others as they are, run "
                    + asCode.apply("mvn jssp:baseline -Djssp.onlyNew") + ".");
        }
        if (verdict.isBehindBaseline()) {
            return Optional.of(overall + "To accept the change, run " + asCode.apply("mvn jssp:baseline") + ".");
        }
        return Optional.empty();
    }

    /** Of many comparisons, only those with something to tell stand open. */
    @Override
    public void addTo(HtmlPage page, ReportData report) {
        List<BaselineComparison> all = report.verdict().baseline().comparisons();
        if (all.isEmpty()) {
            return;
        }
        page.section("baseline", "Against the baseline");
        List<BaselineComparison> sorted =
                all.stream().sorted(MOST_TELLING_FIRST).toList();
        List<BaselineComparison> open = all.size() <= HtmlPage.MOST_OPEN_ROWS
                ? all
                : sorted.stream()
                        .filter(BaselineSection::isNews)
                        .limit(MOST_OPEN)
                        .toList();
        if (!open.isEmpty()) {
            page.table(tableOf(open));
        }
        if (open.size() < all.size()) {
            List<BaselineComparison> folded =
                    sorted.stream().limit(Table.MOST_SHOWN_ROWS).toList();
            String scope = folded.size() < all.size() ? "The first " + Numbers.grouped(folded.size()) + " of " : "All ";
            page.foldedTable(
                    tableOf(folded), scope + Numbers.count(all.size(), "comparison") + ", the largest losses first");
        }
        changes(sorted, report).ifPresent(figure -> page.figures(List.of(figure)));
        String advice = advice(report.verdict(), command -> command)
                .map(text -> " " + text)
                .orElse("");
        page.note(method(requireNonNull(report.experiment().baseline())) + advice);
    }

    private static String method(BaselineRule rule) {
        String tests = rule.overall()
                ? "Each algorithm gets a permutation test of its mean change, and no cell is judged by itself."
                : "Each cell gets a Mann-Whitney test, and each algorithm a permutation test of its mean change, under Holm's correction.";
        return "The change over all instances is the mean of their changes. " + tests
                + " A low p shows a loss. A is the chance that a run is longer than one of the baseline.";
    }

    private static String subjectOf(BaselineComparison comparison) {
        return comparison.check().algorithm()
                + (comparison.evidence().measure() == Measure.EVALUATIONS ? ", evaluations" : "");
    }

    private static Optional<HtmlPage.Figure> changes(List<BaselineComparison> sorted, ReportData report) {
        List<BaselineComparison> drawable = sorted.stream()
                .filter(row -> row.evidence().measure() == Measure.MAKESPANS)
                .filter(row -> Double.isFinite(row.check().actual()))
                .toList();
        List<Series<ConfidenceInterval>> rows = drawable.stream()
                .limit(MOST_DRAWN)
                .map(row -> new Series<>(styleOf(row.check(), report), intervalOf(row)))
                .toList();
        if (rows.isEmpty()) {
            return Optional.empty();
        }
        String svg =
                IntervalChart.of(rows, "Change of the mean (%)", List.of(new ReferenceLine("the baseline", 0, false)));
        String cut = rows.size() < drawable.size()
                ? " Only " + rows.size() + " of " + Numbers.grouped(drawable.size())
                        + " are drawn: the misses and the largest losses."
                : "";
        String caption =
                "The change from the baseline, with its 95% confidence interval where there are runs enough. Unlike the gate, an interval does not allow for the number of comparisons."
                        + cut;
        return Optional.of(report.files().figure("baseline changes", svg, caption, false));
    }

    /** A single run has no interval, and is drawn as a point. */
    private static ConfidenceInterval intervalOf(BaselineComparison row) {
        double change = row.check().actual();
        return row.evidence().interval().orElseGet(() -> new ConfidenceInterval(change, change, change));
    }

    private static SeriesStyle styleOf(Check check, ReportData report) {
        String instance = check.instance().equals(Check.ALL) ? "all" : check.instance();
        return new SeriesStyle(
                instance + " / " + check.algorithm(),
                requireNonNull(report.styles().get(check.algorithm())).index());
    }

    private static boolean isNews(BaselineComparison comparison) {
        return !comparison.check().passed()
                || comparison.isAcrossInstances()
                || comparison.standing() == Standing.BETTER
                || !comparison.changedSettings().isEmpty();
    }

    /** Across instances the means are left out, as the change is not theirs. */
    private static Table tableOf(List<BaselineComparison> comparisons) {
        return new TableLayout<BaselineComparison>()
                .text("Instance", row -> row.check().instanceInWords())
                .text("Algorithm", BaselineSection::subjectOf)
                .number("Baseline mean", row -> ofOneCell(row, row.evidence().baselineMean()))
                .number("Mean", row -> ofOneCell(row, row.evidence().mean()))
                .number("Change", row -> Numbers.signedPercent(row.check().actual()))
                .number(
                        "95% interval",
                        row -> row.evidence()
                                .interval()
                                .filter(interval -> interval.low() < interval.high())
                                .map(interval -> interval.asText(2) + "%")
                                .orElse(""))
                .number(
                        "p of a loss",
                        row -> row.isUnchanged() || row.evidence().p().isEmpty()
                                ? ""
                                : Numbers.probability(row.evidence().p().getAsDouble()))
                .number(
                        "Effect size A",
                        row -> row.isUnchanged()
                                ? ""
                                : Numbers.fixed(row.evidence().effect(), 2))
                .entry("Result", BaselineSection::result)
                .text("Changed settings", row -> String.join("; ", row.changedSettings()))
                .of(comparisons)
                .withoutEmptyColumns();
    }

    private static String ofOneCell(BaselineComparison row, double mean) {
        return row.isAcrossInstances() ? "" : Numbers.fixed(mean, row.evidence().decimals() + 2);
    }

    private static Table.Entry result(BaselineComparison comparison) {
        return switch (comparison.standing()) {
            case TOO_FEW_RUNS -> text("too few runs").in(Table.Tone.BAD);
            case WORSE -> text("worse").in(Table.Tone.BAD);
            case BETTER -> text("better").in(Table.Tone.GOOD);
            case HOLDS -> text(comparison.isUnchanged() ? "unchanged" : "holds");
            case HOLDS_WITH_OTHERS -> text(comparison.isUnchanged() ? "unchanged" : "judged together");
            case NOT_JUDGED ->
                text(comparison.isUnchanged() ? "unchanged" : "only shown").in(Table.Tone.QUIET);
        };
    }
}
