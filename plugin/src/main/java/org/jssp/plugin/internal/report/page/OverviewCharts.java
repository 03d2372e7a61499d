package org.jssp.plugin.internal.report.page;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.report.chart.CriticalDifferenceDiagram;
import org.jssp.plugin.internal.report.chart.DistributionCharts;
import org.jssp.plugin.internal.report.chart.IntervalChart;
import org.jssp.plugin.internal.report.chart.LineCharts;
import org.jssp.plugin.internal.report.chart.Series;
import org.jssp.plugin.internal.report.chart.SeriesStyle;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.study.analysis.AlgorithmRanking;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.InstanceResults;
import org.jssp.plugin.internal.study.analysis.SharedInstances;

/** The charts across instances: the ranks, the means, the progress, the distribution of the gaps, and the effect of each axis of a grid. */
record OverviewCharts(ReportData report) {
    private static final int MOST_CURVES = 14;

    /** A setting of an algorithm that the spec gives several values. */
    private record GridAxis(String algorithm, String setting) {
        boolean holds(AlgorithmVariant variant) {
            return variant.algorithmName().equals(algorithm) && variant.axes().containsKey(setting);
        }

        String valueOf(AlgorithmVariant variant) {
            return requireNonNull(variant.axes().get(setting));
        }

        String otherValuesOf(AlgorithmVariant variant) {
            return variant.axes().entrySet().stream()
                    .filter(other -> !other.getKey().equals(setting))
                    .map(other -> other.getKey() + "=" + other.getValue())
                    .collect(joining(", "));
        }
    }

    List<HtmlPage.Figure> figures() {
        Set<GridAxis> axes = new LinkedHashSet<>();
        for (AlgorithmVariant variant : variants()) {
            variant.axes().keySet().forEach(setting -> axes.add(new GridAxis(variant.algorithmName(), setting)));
        }
        SharedInstances ground = SharedInstances.of(report.results());
        List<HtmlPage.Figure> figures = new ArrayList<>();
        report.results().ranking().map(this::criticalDifference).ifPresent(figures::add);
        if (ground.withGaps().instances().size() > 1) {
            figures.add(meanGaps(ground.withGaps()));
        }
        for (Effort effort : EnumSet.of(Effort.EVALUATIONS, report.effort())) {
            figures.addAll(new AnytimeFigures(report, effort).figures());
        }
        if (!instances().isEmpty()) {
            figures.add(gapDistribution());
        }
        axes.forEach(axis -> figures.add(alongAxis(axis)));
        return figures;
    }

    private HtmlPage.Figure criticalDifference(AlgorithmRanking ranking) {
        String cut = ranking.labels().size() > AlgorithmRanking.MOST_FOR_ALL_PAIRS
                ? " Only the best " + AlgorithmRanking.MOST_FOR_ALL_PAIRS + " are drawn."
                : "";
        String caption =
                "Mean ranks, the best on the left. A bar joins algorithms that Wilcoxon's signed ranks, with Holm's correction, cannot tell apart at 0.05."
                        + cut;
        return report.files().figure("critical difference", CriticalDifferenceDiagram.of(ranking), caption, false);
    }

    private HtmlPage.Figure meanGaps(SharedInstances ground) {
        List<Series<ConfidenceInterval>> intervals = ground.byMeanGap().stream()
                .limit(MOST_CURVES)
                .map(label -> new Series<>(
                        requireNonNull(report.styles().get(label)),
                        ground.intervalOfMeanGap(label).orElseThrow()))
                .toList();
        String caption = "Mean gaps with their 95% confidence intervals, for instances like these "
                + ground.instances().size() + ".";
        return report.files()
                .figure("mean gaps", IntervalChart.of(intervals, "Mean gap (%)", List.of()), caption, false);
    }

    /** Returns those that have gaps. */
    private List<InstanceResults> instances() {
        return report.results().instances().stream()
                .filter(InstanceResults::hasGaps)
                .toList();
    }

    private List<AlgorithmVariant> variants() {
        return instances().stream()
                .flatMap(instance -> instance.cells().stream())
                .map(cell -> cell.cell().variant())
                .toList();
    }

    private static DoubleStream gaps(InstanceResults instance, CellSummary cell) {
        return cell.sample().values().asDoubleStream().map(instance.gap());
    }

    private String gapTitle() {
        boolean allAreKnown = instances().stream().allMatch(InstanceResults::hasBestKnown);
        return allAreKnown ? "Gap to the best known (%)" : "Gap to the best known or found (%)";
    }

    private HtmlPage.Figure gapDistribution() {
        List<Series<double[]>> curves = report.styles().values().stream()
                .map(this::sortedGaps)
                .filter(series -> series.data().length > 0)
                .sorted(Comparator.comparingDouble(OverviewCharts::mean))
                .limit(MOST_CURVES)
                .toList();
        String cut =
                report.styles().size() > MOST_CURVES ? " Only the best " + MOST_CURVES + " algorithms are drawn." : "";
        String svg = DistributionCharts.cumulativeGaps(curves, gapTitle());
        return report.files()
                .figure("gaps", svg, "The share of all runs that end within each gap. Higher is better." + cut, false);
    }

    private Series<double[]> sortedGaps(SeriesStyle style) {
        DoubleStream.Builder all = DoubleStream.builder();
        for (InstanceResults instance : instances()) {
            report.results()
                    .find(instance, style.label())
                    .ifPresent(cell -> gaps(instance, cell).forEach(all));
        }
        return new Series<>(style, all.build().sorted().toArray());
    }

    private static double mean(Series<double[]> series) {
        return Arrays.stream(series.data()).average().orElseThrow();
    }

    /** Draws a line for each setting of the grid's other axes, or one for all of them if there are many. */
    private HtmlPage.Figure alongAxis(GridAxis axis) {
        List<AlgorithmVariant> variants =
                variants().stream().filter(axis::holds).toList();
        List<String> points = variants.stream().map(axis::valueOf).distinct().toList();
        boolean pooled = variants.stream().map(axis::otherValuesOf).distinct().count() > InstanceCharts.MOST_OVERLAID;
        List<Series<List<double[]>>> series = new ArrayList<>();
        for (Map.Entry<String, List<DoubleStream.Builder>> line :
                valuesByLine(axis, points, pooled).entrySet()) {
            List<double[]> values = line.getValue().stream()
                    .map(point -> point.build().toArray())
                    .toList();
            series.add(new Series<>(new SeriesStyle(line.getKey(), series.size()), values));
        }
        String svg = LineCharts.alongAxis(
                axis.setting(), points, instances().size() == 1 ? "Makespan (time units)" : gapTitle(), series);
        String caption = axis.algorithm() + " against " + axis.setting() + ": median and quartiles of all runs.";
        return report.files().figure("grid " + axis.algorithm() + " " + axis.setting(), svg, caption, false);
    }

    /** Gathers, for each line and each point of the axis, the makespans on one instance, or the gaps on several. */
    private Map<String, List<DoubleStream.Builder>> valuesByLine(GridAxis axis, List<String> points, boolean pooled) {
        Map<String, List<DoubleStream.Builder>> lines = new LinkedHashMap<>();
        List<InstanceResults> instances = instances();
        for (InstanceResults instance : instances) {
            for (CellSummary cell : instance.cells()) {
                AlgorithmVariant variant = cell.cell().variant();
                if (!axis.holds(variant)) {
                    continue;
                }
                String label = pooled || variant.axes().size() == 1 ? axis.algorithm() : axis.otherValuesOf(variant);
                List<DoubleStream.Builder> line = lines.computeIfAbsent(
                        label,
                        unused -> Stream.generate(DoubleStream::builder)
                                .limit(points.size())
                                .toList());
                DoubleStream values = instances.size() == 1
                        ? cell.sample()
                                .values()
                                .asDoubleStream()
                                .map(cell.sample().scale()::toTime)
                        : gaps(instance, cell);
                values.forEach(line.get(points.indexOf(axis.valueOf(variant))));
            }
        }
        return lines;
    }
}
