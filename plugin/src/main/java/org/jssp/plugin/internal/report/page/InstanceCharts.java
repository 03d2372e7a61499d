package org.jssp.plugin.internal.report.page;

import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jssp.plugin.internal.report.chart.DistributionCharts;
import org.jssp.plugin.internal.report.chart.IntervalChart;
import org.jssp.plugin.internal.report.chart.LineCharts;
import org.jssp.plugin.internal.report.chart.ReferenceLine;
import org.jssp.plugin.internal.report.chart.Series;
import org.jssp.plugin.internal.report.summary.RecordSchedule;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.spec.rule.Threshold;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.solver.internal.algorithm.ga.GeneticAlgorithm;
import org.jssp.solver.internal.model.TimeScale;
import org.jssp.solver.internal.run.Curve;

/** The charts of one instance. */
record InstanceCharts(InstanceResults instance, ReportData report) {
    static final int MOST_OVERLAID = 7;
    private static final int MOST_BOXES = 60;
    private static final int MOST_LIMITS = 3;

    private static final Map<String, String> AXES_OF_GA_CURVES = Map.of(
            GeneticAlgorithm.DIVERSITY, "Diversity (share of genes)",
            GeneticAlgorithm.NICHE_COUNT, "Mean niche count (individuals)");
    private static final Map<String, String> CAPTIONS_OF_GA_CURVES = Map.of(
            GeneticAlgorithm.DIVERSITY, "Diversity, the share of expressed genes in which two individuals differ",
            GeneticAlgorithm.NICHE_COUNT, "The mean niche count, by which sharing divides fitness");

    List<HtmlPage.Figure> figures() {
        List<CellSummary> listed = best(MOST_BOXES);
        List<CellSummary> overlaid = best(MOST_OVERLAID);
        List<ReferenceLine> lines = referenceLines();
        TimeScale scale = instance.benchmark().scale();
        Function<CellSummary, Sample> makespans = cell -> cell.sample().inWholeNumbers();
        String boxes = DistributionCharts.boxes(series(listed, makespans), lines, scale);
        String histogram = DistributionCharts.histogram(series(overlaid, makespans), lines, scale);

        List<HtmlPage.Figure> figures = new ArrayList<>();
        figures.add(figure("boxes", boxes, "Makespans: median, quartiles, and whiskers to 1.5 times the box."));
        figures.add(figure("histogram", histogram, "How many runs ended at each makespan."));
        List<Series<ConfidenceInterval>> means = new ArrayList<>();
        for (CellSummary cell : listed) {
            cell.intervalOfMean().ifPresent(mean -> means.add(new Series<>(report.styleOf(cell.label()), mean)));
        }
        if (!means.isEmpty()) {
            String svg = IntervalChart.of(means, "Mean makespan (time units)", List.of());
            figures.add(figure("means", svg, "Mean makespans with their 95% confidence intervals."));
        }
        for (Effort effort : EnumSet.of(Effort.EVALUATIONS, report.effort())) {
            convergence(overlaid, lines, effort).ifPresent(figures::add);
        }
        // The Gantt chart is written first, so that it keeps its file name if a recorded curve is named "gantt".
        HtmlPage.Figure gantt = report.files().gantt(fileName("gantt"), RecordSchedule.shortestOf(instance));
        Set<String> curves = new LinkedHashSet<>();
        overlaid.forEach(cell -> curves.addAll(cell.runs().seriesNames()));
        for (String name : curves) {
            recordedCurve(name, overlaid).ifPresent(figures::add);
        }
        figures.add(gantt);
        return figures;
    }

    /** Returns a sentence for a caption that names the algorithms without a curve, or empty text if there are none. */
    static String describeUntraced(List<String> all, List<String> traced, Effort effort) {
        List<String> untraced = all.stream().filter(not(traced::contains)).toList();
        String lead =
                " Left out, as they report no progress by " + effort.title().toLowerCase(Locale.ROOT);
        return untraced.isEmpty() ? "" : lead + ": " + Phrases.firstFew(untraced) + ".";
    }

    private Optional<HtmlPage.Figure> convergence(List<CellSummary> cells, List<ReferenceLine> lines, Effort effort) {
        List<CellSummary> drawn =
                cells.stream().filter(cell -> effort.hasCurves(cell.runs())).toList();
        if (drawn.isEmpty()) {
            return Optional.empty();
        }
        String svg = LineCharts.convergence(
                series(drawn, cell -> effort.curvesOf(cell.runs())),
                effort,
                style -> effort.endOf(instance.cell(style.label()).orElseThrow().runs()),
                lines,
                instance.benchmark().scale());
        String name = effort == Effort.TIME ? "convergence by seconds" : "convergence";
        String untraced = describeUntraced(labelsOf(cells), labelsOf(drawn), effort);
        return Optional.of(figure(name, svg, "The best makespan so far" + describeBand(drawn) + untraced));
    }

    private static List<String> labelsOf(List<CellSummary> cells) {
        return cells.stream().map(CellSummary::label).toList();
    }

    private String fileName(String chart) {
        return report.files().stemOf(instance.benchmark()) + " " + chart;
    }

    private HtmlPage.Figure figure(String chart, String svg, String caption) {
        return report.files().figure(fileName(chart), svg, caption);
    }

    /** Returns the cells with the lowest means, in the order of the spec. */
    private List<CellSummary> best(int most) {
        Set<CellSummary> chosen =
                Set.copyOf(instance.ranked().stream().limit(most).toList());
        return instance.cells().stream().filter(chosen::contains).toList();
    }

    private <T> List<Series<T>> series(List<CellSummary> cells, Function<CellSummary, T> data) {
        return cells.stream()
                .map(cell -> new Series<>(report.styleOf(cell.label()), data.apply(cell)))
                .toList();
    }

    private static String describeBand(List<CellSummary> cells) {
        int traced =
                cells.stream().mapToInt(cell -> cell.runs().tracedRuns()).max().orElseThrow();
        boolean leavesRunsOut = cells.stream().anyMatch(cell -> cell.cell().runs() > traced);
        return ": median and quartiles of " + (leavesRunsOut ? "the first " : "") + Numbers.count(traced, "run") + ".";
    }

    private Optional<HtmlPage.Figure> recordedCurve(String name, List<CellSummary> cells) {
        List<CellSummary> drawn =
                cells.stream().filter(cell -> !curvesOf(cell, name).isEmpty()).toList();
        if (drawn.isEmpty()) {
            return Optional.empty();
        }
        List<ObjectNode> settings = cells.stream()
                .filter(cell -> !cell.runs().series(name).isEmpty())
                .map(cell -> cell.cell().variant().parameters())
                .toList();
        String unit = settings.stream().allMatch(each -> each.has("populationSize")) ? "Generation" : "Step";
        String axis = AXES_OF_GA_CURVES.getOrDefault(name, name);
        String svg =
                LineCharts.recorded(axis, unit, series(drawn, cell -> curvesOf(cell, name)), transitions(settings));
        return Optional.of(figure(name, svg, CAPTIONS_OF_GA_CURVES.getOrDefault(name, name) + describeBand(cells)));
    }

    private static List<Curve> curvesOf(CellSummary cell, String name) {
        return cell.runs().series(name).stream()
                .filter(curve -> !curve.points().isEmpty())
                .toList();
    }

    private static List<ReferenceLine> transitions(List<ObjectNode> settings) {
        return settings.stream()
                .filter(each ->
                        each.path("scaling").asText().equals("time-dependent") && each.has("transitionGeneration"))
                .map(each -> each.path("transitionGeneration").asInt())
                .distinct()
                .map(generation -> new ReferenceLine("transition generation " + generation, generation, false))
                .toList();
    }

    /** The best known makespan, and the tightest few thresholds as makespans. */
    private List<ReferenceLine> referenceLines() {
        BenchmarkInstance benchmark = instance.benchmark();
        List<Threshold> thresholds = report.experiment().thresholds().stream()
                .filter(each ->
                        !each.overall() && each.cells().get(0).benchmark().equals(benchmark))
                .filter(each -> each.metric().kind() == Metric.Kind.MAKESPAN
                        || each.metric().isGap())
                .toList();
        List<ReferenceLine> lines = new ArrayList<>();
        if (benchmark.bestKnown().isPresent()) {
            int best = benchmark.bestKnown().get();
            lines.add(new ReferenceLine("best known " + benchmark.scale().format(best), best, false));
        }
        Groups.inOrder(thresholds, InstanceCharts::describe).values().stream()
                .map(this::lineOf)
                .sorted(Comparator.comparingDouble(ReferenceLine::value))
                .limit(MOST_LIMITS)
                .forEach(lines::add);
        return lines;
    }

    private static String describe(Threshold threshold) {
        return threshold.metric().key() + " ≤ " + threshold.limitAsText();
    }

    /** Returns one line for equal thresholds. Its label names their algorithms, unless they apply to all. */
    private ReferenceLine lineOf(List<Threshold> equal) {
        Threshold threshold = equal.get(0);
        BigDecimal limit = threshold.limit();
        double makespan = threshold.metric().isGap()
                ? instance.benchmark().bestKnown().orElseThrow() * (1 + limit.doubleValue() / 100)
                : instance.benchmark().scale().toScaled(limit).doubleValue();
        String label = describe(threshold);
        if (equal.size() < instance.cells().size()) {
            label = equal.stream()
                    .map(each -> each.cells().get(0).variant().algorithmName())
                    .distinct()
                    .collect(joining(", ", "", ": " + label));
        }
        return new ReferenceLine(label, makespan, true);
    }
}
