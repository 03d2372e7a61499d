package org.jssp.plugin.internal.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Contest;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.chart.Distributions;
import org.jssp.plugin.internal.chart.Pen;
import org.jssp.plugin.internal.chart.Series;
import org.jssp.plugin.internal.chart.Trends;

/** The charts across instances: the distribution of the gaps, and the effect of each axis of a grid. */
record OverviewCharts(Analysis analysis, Map<String, Pen> pens, ReportFiles files) {
    private static final int MOST_CURVES = 14;

    /** A run's gap is to the best known makespan, or where there is none, to the best that the experiment found. */
    private DoubleStream gaps(Contest contest, Measured cell) {
        double best = Math.max(
                1,
                contest.benchmark()
                        .bestKnown()
                        .orElseGet(() -> contest.cells().stream()
                                .mapToInt(each -> each.sample().best())
                                .min()
                                .orElseThrow()));
        return cell.sample().values().mapToDouble(makespan -> 100 * (makespan - best) / best);
    }

    private String gapTitle() {
        return analysis.contests().stream()
                        .allMatch(contest -> contest.benchmark().bestKnown().isPresent())
                ? "Gap to the best known (%)"
                : "Gap to the best known or found (%)";
    }

    List<Page.Figure> figures() {
        List<Series<double[]>> curves = pens.values().stream()
                .map(pen -> new Series<>(
                        pen,
                        analysis.contests().stream()
                                .flatMapToDouble(contest -> analysis.find(contest, pen.label()).stream()
                                        .flatMapToDouble(cell -> gaps(contest, cell)))
                                .sorted()
                                .toArray()))
                .sorted(Comparator.comparingDouble(
                        curve -> Arrays.stream(curve.data()).average().orElseThrow()))
                .limit(MOST_CURVES)
                .toList();
        List<Page.Figure> figures = new ArrayList<>(List.of(files.figure(
                "gaps",
                Distributions.cumulativeGaps(curves, gapTitle()),
                "The share of all runs that end within each gap. Higher is better."
                        + (curves.size() < pens.size()
                                ? " Only the best " + MOST_CURVES + " algorithms are drawn."
                                : ""),
                false)));
        analysis.cells().stream()
                .map(cell -> cell.cell().variant())
                .flatMap(variant -> variant.axes().keySet().stream().map(axis -> List.of(variant.family(), axis)))
                .distinct()
                .forEach(grid -> figures.add(alongAxis(grid.get(0), grid.get(1))));
        return figures;
    }

    /** Draws a line for each setting of the grid's other axes, or one for all of them if there are many. */
    private Page.Figure alongAxis(String family, String axis) {
        boolean single = analysis.contests().size() == 1;
        List<Variant> variants = analysis.cells().stream()
                .map(cell -> cell.cell().variant())
                .filter(variant ->
                        variant.family().equals(family) && variant.axes().containsKey(axis))
                .toList();
        List<String> points = variants.stream()
                .map(variant -> requireNonNull(variant.axes().get(axis)))
                .distinct()
                .toList();
        Function<Variant, String> others = variant -> variant.axes().entrySet().stream()
                .filter(other -> !other.getKey().equals(axis))
                .map(other -> other.getKey() + "=" + other.getValue())
                .collect(joining(", "));
        boolean pooled = variants.stream().map(others).distinct().count() > InstanceSection.MOST_OVERLAID;
        Map<String, List<DoubleStream.Builder>> lines = new LinkedHashMap<>();
        analysis.contests()
                .forEach(contest -> contest.cells().stream()
                        .filter(cell -> cell.cell().variant().family().equals(family)
                                && cell.cell().variant().axes().containsKey(axis))
                        .forEach(cell -> {
                            Variant variant = cell.cell().variant();
                            DoubleStream.Builder values = lines.computeIfAbsent(
                                            pooled || variant.axes().size() == 1 ? family : others.apply(variant),
                                            unused -> Stream.generate(DoubleStream::builder)
                                                    .limit(points.size())
                                                    .toList())
                                    .get(points.indexOf(variant.axes().get(axis)));
                            (single ? cell.sample().values().asDoubleStream() : gaps(contest, cell)).forEach(values);
                        }));
        List<Series<List<double[]>>> series = new ArrayList<>();
        lines.forEach((label, values) -> series.add(new Series<>(
                new Pen(label, series.size()),
                values.stream().map(builder -> builder.build().toArray()).toList())));
        return files.figure(
                "grid " + family + " " + axis,
                Trends.alongAxis(axis, points, single ? "Makespan (time units)" : gapTitle(), series),
                family + " against " + axis + ": median and quartiles of all runs.",
                false);
    }
}
