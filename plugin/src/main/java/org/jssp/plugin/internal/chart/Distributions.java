package org.jssp.plugin.internal.chart;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.support.Numbers;

/** Charts of how makespans are spread. */
public final class Distributions {
    private static final String MAKESPAN = "Makespan (time units)";

    private Distributions() {}

    private static DoubleSummaryStatistics range(List<Series<Sample>> all) {
        return all.stream()
                .flatMapToDouble(series ->
                        DoubleStream.of(series.data().best(), series.data().worst()))
                .summaryStatistics();
    }

    /** Tukey's box plots, one below the other. */
    public static String boxes(List<Series<Sample>> all, List<Marker> markers) {
        List<Marker> shown = Marker.near(markers, range(all));
        double rowHeight = Math.max(22, Math.min(110, 220.0 / all.size()));
        Plot plot = new Plot(
                Scale.linear(MAKESPAN, Marker.span(shown, range(all)), 1),
                Plot.rows("", all.stream().map(series -> series.pen().label()).toList(), 1),
                Plot.WIDTH,
                rowHeight * all.size(),
                false);
        shown.forEach(marker -> plot.mark(marker, true));
        for (int row = 0; row < all.size(); row++) {
            box(plot, all.get(row), plot.y(row), Math.min(18, rowHeight * 0.3));
        }
        return plot.finish("Box plots of the makespans");
    }

    private static void box(Plot plot, Series<Sample> series, double y, double half) {
        Sample sample = series.data();
        double lower = sample.quantile(0.25);
        double upper = sample.quantile(0.75);
        IntPredicate inside = value -> value >= lower - 1.5 * (upper - lower) && value <= upper + 1.5 * (upper - lower);
        IntSummaryStatistics whiskers = sample.values().filter(inside).summaryStatistics();
        String stroke = "stroke=\"" + series.pen().colour() + "\" stroke-width=\"1.5\"";
        plot.svg.line(plot.x(whiskers.getMin()), y, plot.x(lower), y, stroke);
        plot.svg.line(plot.x(upper), y, plot.x(whiskers.getMax()), y, stroke);
        plot.svg.rect(
                plot.x(lower),
                y - half,
                Math.max(1, plot.x(upper) - plot.x(lower)),
                2 * half,
                series.pen().fill(0.3) + " " + stroke,
                series.pen().label() + ": quartiles " + Numbers.plain(lower) + ", "
                        + Numbers.plain(sample.quantile(0.5)) + ", " + Numbers.plain(upper));
        plot.svg.line(
                plot.x(sample.quantile(0.5)),
                y - half,
                plot.x(sample.quantile(0.5)),
                y + half,
                stroke.replace("1.5", "3"));
        sample.values()
                .filter(inside.negate())
                .map(value -> (int) Math.round(plot.x(value)))
                .distinct()
                .forEach(x -> plot.svg.dot(x, y, 2.4, series.pen().fill(0.8), ""));
    }

    /** Overlaid histograms with common bins, like the paper's Figure 5. */
    public static String histogram(List<Series<Sample>> all, List<Marker> markers) {
        DoubleSummaryStatistics range = range(all);
        double wanted = Math.max(8, Math.min(32, 3 * Math.sqrt(all.get(0).data().size())));
        long width = Scale.roundStep(Math.max(1, (range.getMax() - range.getMin()) / wanted))
                .longValue();
        // Bins of one value are centred on it.
        double from = Math.floor(range.getMin() / width) * width - (width == 1 ? 0.5 : 0);
        int bins = (int) ((range.getMax() - from) / width) + 1;
        List<int[]> counts = all.stream()
                .map(series -> {
                    int[] count = new int[bins];
                    series.data().values().forEach(value -> count[(int) ((value - from) / width)]++);
                    return count;
                })
                .toList();
        List<Marker> shown = Marker.near(markers, range);
        Plot plot = new Plot(
                Scale.linear(
                        MAKESPAN,
                        DoubleStream.concat(Marker.span(shown, range), DoubleStream.of(from, from + bins * width)),
                        1),
                Scale.linear(
                        "Runs",
                        DoubleStream.concat(
                                DoubleStream.of(0),
                                counts.stream().flatMapToInt(Arrays::stream).asDoubleStream()),
                        1));
        for (int i = 0; i < all.size(); i++) {
            StringBuilder outline = new StringBuilder();
            int[] count = counts.get(i);
            for (int bin = 0; bin < bins; bin++) {
                if (count[bin] > 0) {
                    outline.append(bin == 0 || count[bin - 1] == 0 ? "M" + plot.point(from + bin * width, 0) : "")
                            .append('V')
                            .append(Svg.at(plot.y(count[bin])))
                            .append('H')
                            .append(Svg.at(plot.x(from + (bin + 1) * width)))
                            .append(bin == bins - 1 || count[bin + 1] == 0 ? "V" + Svg.at(plot.y(0)) : "");
                }
            }
            Pen pen = all.get(i).pen();
            plot.svg.path(outline.toString(), pen.fill(all.size() > 3 ? 0.12 : 0.3) + " " + pen.stroke(), pen.label());
            plot.legend(pen);
        }
        shown.forEach(marker -> plot.mark(marker, true));
        return plot.finish("Histogram of the makespans");
    }

    /** The share of runs that end within each gap. Each series holds its gaps in ascending order. */
    public static String cumulativeGaps(List<Series<double[]>> all, String title) {
        Scale gaps = Scale.linear(
                title,
                DoubleStream.concat(
                        DoubleStream.of(0), all.stream().flatMapToDouble(series -> Arrays.stream(series.data()))),
                0.001);
        Plot plot = new Plot(gaps, Scale.linear("Runs within the gap (%)", DoubleStream.of(0, 100), 1));
        for (Series<double[]> series : all) {
            double[] sorted = series.data();
            StringBuilder outline = new StringBuilder("M" + plot.point(gaps.low(), 0));
            for (int i = 0; i < sorted.length; i++) {
                if (i == sorted.length - 1 || Math.round(plot.x(sorted[i + 1])) > Math.round(plot.x(sorted[i]))) {
                    outline.append('H')
                            .append(Svg.at(plot.x(sorted[i])))
                            .append('V')
                            .append(Svg.at(plot.y(100.0 * (i + 1) / sorted.length)));
                }
            }
            plot.svg.path(
                    outline + "H" + Svg.at(plot.x(gaps.high())),
                    series.pen().line(),
                    series.pen().label());
            plot.legend(series.pen());
        }
        return plot.finish("Cumulative distribution of the gaps");
    }
}
