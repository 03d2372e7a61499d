package org.jssp.plugin.internal.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** A value to draw across a chart: a limit, or a landmark such as the best known makespan. */
public record ReferenceLine(String label, double value, boolean isLimit) {
    /** Keeps the lines that lie near the data, so that a far one does not squeeze the data flat. */
    static List<ReferenceLine> near(List<ReferenceLine> lines, DoubleSummaryStatistics data) {
        double reach = Math.max(3 * (data.getMax() - data.getMin()), 0.15 * Math.abs(data.getMax()));
        return lines.stream()
                .filter(line -> line.value >= data.getMin() - reach && line.value <= data.getMax() + reach)
                .toList();
    }

    static DoubleStream span(List<ReferenceLine> lines, DoubleSummaryStatistics data) {
        return DoubleStream.concat(
                DoubleStream.of(data.getMin(), data.getMax()), lines.stream().mapToDouble(ReferenceLine::value));
    }
}
