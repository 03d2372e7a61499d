package org.jssp.plugin.internal.report.chart;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.TimeScale;

/** Charts of how makespans are spread. The samples hold whole numbers; the scale gives the unit of the labels. */
public final class DistributionCharts {
    private static final String MAKESPAN = "Makespan (time units)";

    /** The classes of a histogram. */
    private record Bins(double from, long width, int count) {
        static Bins covering(DoubleSummaryStatistics range, int runs) {
            double wanted = Math.max(8, Math.min(32, 3 * Math.sqrt(runs)));
            long width = Axis.roundStep(Math.max(1, (range.getMax() - range.getMin()) / wanted))
                    .longValue();
            // Bins of one value are centred on it.
            double from = Math.floor(range.getMin() / width) * width - (width == 1 ? 0.5 : 0);
            return new Bins(from, width, (int) ((range.getMax() - from) / width) + 1);
        }

        double start(int bin) {
            return from + bin * width;
        }

        int[] frequencies(Sample sample) {
            int[] frequencies = new int[count];
            sample.values().forEach(value -> frequencies[(int) ((value - from) / width)]++);
            return frequencies;
        }
    }

    private DistributionCharts() {}

    private static DoubleSummaryStatistics range(List<Series<Sample>> all) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        for (Series<Sample> series : all) {
            range.accept(series.data().best().doubleValue());
            range.accept(series.data().worst().doubleValue());
        }
        return range;
    }

    /** Tukey's box plots, one below the other. */
    public static String boxes(List<Series<Sample>> all, List<ReferenceLine> lines, TimeScale scale) {
        List<ReferenceLine> shown = ReferenceLine.near(lines, range(all));
        double rowHeight = Math.max(22, Math.min(110, 220.0 / all.size()));
        Axis makespans = Axis.ofTime(MAKESPAN, ReferenceLine.span(shown, range(all)), scale);

        Plot plot = Plot.ofRows(makespans, all, rowHeight);
        shown.forEach(plot::verticalLine);
        for (int row = 0; row < all.size(); row++) {
            box(plot, all.get(row), plot.y(row), Math.min(18, rowHeight * 0.3), scale);
        }
        return plot.finish("Box plots of the makespans");
    }

    private static void box(Plot plot, Series<Sample> series, double y, double half, TimeScale scale) {
        Sample sample = series.data();
        double lower = sample.quantile(0.25);
        double median = sample.quantile(0.5);
        double upper = sample.quantile(0.75);
        double reach = 1.5 * (upper - lower);
        IntPredicate inside = value -> value >= lower - reach && value <= upper + reach;
        IntSummaryStatistics whiskers = sample.values().filter(inside).summaryStatistics();

        SeriesStyle style = series.style();
        SvgStyle stroke = SvgStyle.PLAIN.stroke(style.colour()).strokeWidth(1.5);
        plot.svg.line(plot.x(whiskers.getMin()), y, plot.x(lower), y, stroke);
        plot.svg.line(plot.x(upper), y, plot.x(whiskers.getMax()), y, stroke);
        String tooltip = style.label() + ": quartiles "
                + DoubleStream.of(lower, median, upper)
                        .map(scale::toTime)
                        .mapToObj(Numbers::plain)
                        .collect(joining(", "));
        double width = Math.max(1, plot.x(upper) - plot.x(lower));
        plot.svg.rect(plot.x(lower), y - half, width, 2 * half, style.fill(0.3).and(stroke), tooltip);
        plot.svg.line(plot.x(median), y - half, plot.x(median), y + half, stroke.strokeWidth(3));
        sample.values()
                .filter(inside.negate())
                .map(outlier -> (int) Math.round(plot.x(outlier)))
                .distinct()
                .forEach(x -> plot.svg.dot(x, y, 2.4, style.fill(0.8), ""));
    }

    /** Overlaid histograms with common bins, like the paper's Figure 5. */
    public static String histogram(List<Series<Sample>> all, List<ReferenceLine> lines, TimeScale scale) {
        DoubleSummaryStatistics range = range(all);
        Bins bins = Bins.covering(range, all.get(0).data().size());
        List<int[]> frequencies =
                all.stream().map(series -> bins.frequencies(series.data())).toList();
        int highest = frequencies.stream().flatMapToInt(Arrays::stream).max().orElseThrow();
        List<ReferenceLine> shown = ReferenceLine.near(lines, range);
        DoubleStream makespans = DoubleStream.concat(
                ReferenceLine.span(shown, range), DoubleStream.of(bins.start(0), bins.start(bins.count())));
        Plot plot =
                new Plot(Axis.ofTime(MAKESPAN, makespans, scale), Axis.linear("Runs", DoubleStream.of(0, highest), 1));
        double opacity = all.size() > 3 ? 0.12 : 0.3;
        for (int i = 0; i < all.size(); i++) {
            SeriesStyle style = all.get(i).style();
            int[] ofSeries = frequencies.get(i);
            plot.svg.path(outline(plot, bins, ofSeries), style.fill(opacity).and(style.stroke()), style.label());
            int tallest = IntStream.range(0, bins.count())
                    .boxed()
                    .max(Comparator.comparingInt(bin -> ofSeries[bin]))
                    .orElseThrow();
            style.mark(plot.svg, plot.x(bins.start(tallest) + bins.width() / 2.0), plot.y(ofSeries[tallest]), "");
            plot.legend(style);
        }
        shown.forEach(plot::verticalLine);
        return plot.finish("Histogram of the makespans");
    }

    /** Draws one outline around each group of neighbouring bars. */
    private static String outline(Plot plot, Bins bins, int[] frequencies) {
        StringBuilder outline = new StringBuilder();
        for (int bin = 0; bin < bins.count(); bin++) {
            if (frequencies[bin] == 0) {
                continue;
            }
            if (bin == 0 || frequencies[bin - 1] == 0) {
                outline.append('M').append(plot.point(bins.start(bin), 0));
            }
            outline.append('V').append(Svg.at(plot.y(frequencies[bin])));
            outline.append('H').append(Svg.at(plot.x(bins.start(bin + 1))));
            if (bin == bins.count() - 1 || frequencies[bin + 1] == 0) {
                outline.append('V').append(Svg.at(plot.y(0)));
            }
        }
        return outline.toString();
    }

    /** The share of runs that end within each gap. Each series holds its gaps in ascending order. */
    public static String cumulativeGaps(List<Series<double[]>> all, String title) {
        DoubleStream allGaps = all.stream().map(Series::data).flatMapToDouble(Arrays::stream);
        Axis gaps = Axis.linear(title, DoubleStream.concat(DoubleStream.of(0), allGaps), 0.001);
        Plot plot = new Plot(gaps, Axis.linear("Runs within the gap (%)", DoubleStream.of(0, 100), 1));
        for (Series<double[]> series : all) {
            SeriesStyle style = series.style();
            double[] sorted = series.data();
            plot.svg.path(staircase(plot, gaps, sorted), style.line(), style.label());
            for (int marker = 0; marker < 3; marker++) {
                int run = (int) (sorted.length * (0.2 + 0.3 * marker + 0.02 * (style.index() % 7)));
                style.mark(plot.svg, plot.x(sorted[run]), plot.y(100.0 * (run + 1) / sorted.length), "");
            }
            plot.legend(style);
        }
        return plot.finish("Cumulative distribution of the gaps");
    }

    /** Returns the outline of the cumulative distribution. Values that fall on one pixel share a step. */
    private static String staircase(Plot plot, Axis gaps, double[] sorted) {
        StringBuilder outline = new StringBuilder("M" + plot.point(gaps.low(), 0));
        for (int i = 0; i < sorted.length; i++) {
            if (i == sorted.length - 1 || Math.round(plot.x(sorted[i + 1])) > Math.round(plot.x(sorted[i]))) {
                outline.append('H').append(Svg.at(plot.x(sorted[i])));
                outline.append('V').append(Svg.at(plot.y(100.0 * (i + 1) / sorted.length)));
            }
        }
        return outline + "H" + Svg.at(plot.x(gaps.high()));
    }
}
