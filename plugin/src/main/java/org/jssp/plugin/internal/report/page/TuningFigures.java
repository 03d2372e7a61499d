package org.jssp.plugin.internal.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jssp.plugin.internal.report.chart.CandidateCharts;
import org.jssp.plugin.internal.report.chart.IntervalChart;
import org.jssp.plugin.internal.report.chart.ReferenceLine;
import org.jssp.plugin.internal.report.chart.Series;
import org.jssp.plugin.internal.report.chart.SeriesStyle;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.racing.Candidate;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.study.tuning.CandidateValues;
import org.jssp.plugin.internal.study.tuning.TestOutcome;
import org.jssp.plugin.internal.study.tuning.TuningResults;
import org.jssp.plugin.internal.support.Numbers;

/** The figures of a tuning's report. */
record TuningFigures(TuningResults results, ReportFiles files) {
    private static final int MOST_DRAWN = 1000;
    private static final int MOST_INTERVALS = 40;

    /** How far the marks of one option lie apart, so that they do not hide each other. */
    private static final double JITTER = 0.5;

    HtmlPage.Figure race() {
        int end = results.racing().trials().size();
        List<CandidateCharts.Mark> marks = drawn().stream()
                .map(candidate -> mark(
                        candidate,
                        candidate.runsAtEntry(),
                        candidate.runsAtExit().orElse(end)))
                .toList();
        return files.figure(
                "race",
                CandidateCharts.race(marks),
                "Each line is a candidate, from its first run until it was dropped. Lower is better. Point at one for its settings.",
                true);
    }

    List<HtmlPage.Figure> bySetting() {
        List<HtmlPage.Figure> figures = new ArrayList<>();
        List<Candidate> drawn = drawn();
        for (int i = 0; i < results.plan().dimensions().size(); i++) {
            int dimension = i;
            List<Candidate> withIt = drawn.stream()
                    .filter(candidate ->
                            candidate.isInSpace() && candidate.point().has(dimension))
                    .toList();
            if (!withIt.isEmpty()) {
                String name = results.plan().dimensions().get(i).name();
                figures.add(files.figure("by-" + name, chartOf(i, withIt), "The result against " + name + ".", false));
            }
        }
        return figures;
    }

    private String chartOf(int index, List<Candidate> candidates) {
        Dimension dimension = results.plan().dimensions().get(index);
        if (dimension instanceof Dimension.Range range) {
            return CandidateCharts.alongRange(
                    range.name(),
                    Numbers.toDouble(range.low()),
                    Numbers.toDouble(range.high()),
                    range.isLogarithmic(),
                    dots(
                            candidates,
                            candidate -> Numbers.toDouble(
                                    range.valueAt(candidate.point().at(index)))));
        }
        int entered = results.racing().candidates().size();
        return CandidateCharts.byOption(
                dimension.name(),
                ((Dimension.Choice) dimension).options(),
                dots(
                        candidates,
                        candidate ->
                                candidate.point().at(index) + JITTER * ((double) candidate.number() / entered - 0.5)));
    }

    private List<CandidateCharts.Mark> dots(List<Candidate> candidates, ToDoubleFunction<Candidate> place) {
        return candidates.stream()
                .map(candidate -> mark(candidate, place.applyAsDouble(candidate), place.applyAsDouble(candidate)))
                .toList();
    }

    /** Of very many candidates, an even sample is drawn. */
    private List<Candidate> drawn() {
        List<Candidate> all = results.racing().costs().candidates();
        int every = 1 + all.size() / MOST_DRAWN;
        return all.stream()
                .filter(candidate -> candidate.number() % every == 0 || roleOf(candidate) != CandidateCharts.Role.OTHER)
                .toList();
    }

    private CandidateCharts.Mark mark(Candidate candidate, double from, double to) {
        double cost = results.racing()
                .costs()
                .percentAbove(candidate, results.racing().winner());
        String tooltip = new CandidateValues(results.plan(), candidate).describe() + ": " + Numbers.signedPercent(cost)
                + " in " + Numbers.count(candidate.runs(), "run");
        return new CandidateCharts.Mark(roleOf(candidate), from, to, cost, candidate.runs(), tooltip);
    }

    private CandidateCharts.Role roleOf(Candidate candidate) {
        if (candidate.equals(results.racing().winner())) {
            return CandidateCharts.Role.WINNER;
        }
        return candidate.hasOwnSettings() ? CandidateCharts.Role.OWN : CandidateCharts.Role.OTHER;
    }

    /** Returns none if no interval is known. */
    List<HtmlPage.Figure> gains(TestOutcome.Measured test) {
        List<Series<ConfidenceInterval>> rows = new ArrayList<>();
        if (test.instances().size() > 1 && test.instances().size() <= MOST_INTERVALS) {
            test.instances()
                    .forEach(instance -> ConfidenceInterval.ofMean(instance.gains())
                            .ifPresent(gain -> rows.add(new Series<>(
                                    new SeriesStyle(instance.benchmark().name(), 0), gain))));
        }
        test.gain().ifPresent(gain -> rows.add(new Series<>(new SeriesStyle("Mean", 2), gain.interval())));
        if (rows.isEmpty()) {
            return List.of();
        }
        String chart =
                IntervalChart.of(rows, "Gain of the winner (%)", List.of(new ReferenceLine("No gain", 0, false)));
        return List.of(files.figure(
                "test-gains", chart, "The gain on the test instances, with 95% confidence intervals.", false));
    }
}
