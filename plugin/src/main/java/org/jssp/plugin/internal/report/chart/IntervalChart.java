package org.jssp.plugin.internal.report.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;

/** Estimates with their confidence intervals, one below the other. */
public final class IntervalChart {
    private static final double WHISKER = 5;

    private IntervalChart() {}

    public static String of(List<Series<ConfidenceInterval>> all, String title, List<ReferenceLine> lines) {
        DoubleStream ends = all.stream()
                .flatMapToDouble(series ->
                        DoubleStream.of(series.data().low(), series.data().high()));
        Axis values =
                Axis.linear(title, DoubleStream.concat(ends, lines.stream().mapToDouble(ReferenceLine::value)), 1e-6);
        List<String> labels = all.stream().map(series -> series.style().label()).toList();
        double rowHeight = Math.max(22, Math.min(60, 220.0 / all.size()));
        Plot plot = new Plot(values, Axis.rows("", labels, 1), Plot.WIDTH, rowHeight * all.size(), false);
        lines.forEach(plot::verticalLine);
        for (int row = 0; row < all.size(); row++) {
            draw(plot, all.get(row), plot.y(row));
        }
        return plot.finish(title + ", with 95% confidence intervals");
    }

    private static void draw(Plot plot, Series<ConfidenceInterval> series, double y) {
        ConfidenceInterval interval = series.data();
        SvgStyle ink = SvgStyle.PLAIN.stroke(SvgStyle.INK).strokeWidth(1.4);
        double low = plot.x(interval.low());
        double high = plot.x(interval.high());
        plot.svg.line(low, y, high, y, ink);
        plot.svg.line(low, y - WHISKER, low, y + WHISKER, ink);
        plot.svg.line(high, y - WHISKER, high, y + WHISKER, ink);
        series.style()
                .mark(plot.svg, plot.x(interval.estimate()), y, series.style().label() + ": " + interval.asText(2));
    }
}
