package org.jssp.plugin.internal.chart;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jssp.plugin.internal.support.Numbers;

/** An axis that begins and ends on round ticks. */
record Scale(String title, double low, double high, List<Tick> ticks) {
    /** A labelled place. */
    record Tick(double value, String label) {}

    /** Covers the values in steps of 1, 2 or 5 times a power of ten, none smaller than {@code finest}. */
    static Scale linear(String title, DoubleStream values, double finest) {
        DoubleSummaryStatistics range = values.summaryStatistics();
        boolean flat = !(range.getMax() - range.getMin() > 1e-9 * Math.max(1e-9, Math.abs(range.getMax())));
        double middle = range.getCount() == 0 ? 0 : range.getMin();
        double margin = Math.max(1, Math.abs(middle) * 1e-6);
        double min = flat ? (middle == 0 ? 0 : middle - margin) : range.getMin();
        double max = flat ? middle + margin : range.getMax();
        BigDecimal step = roundStep(Math.max(finest, max / 6 - min / 6));
        long first = (long) Math.floor(min / step.doubleValue());
        long last = (long) Math.ceil(max / step.doubleValue());
        List<Tick> ticks = LongStream.rangeClosed(first, last)
                .mapToObj(i -> step.multiply(BigDecimal.valueOf(i)))
                .map(value -> new Tick(value.doubleValue(), label(value, step)))
                .toList();
        return new Scale(
                title, ticks.get(0).value(), ticks.get(ticks.size() - 1).value(), ticks);
    }

    /** Puts the labels at 0, 1, 2 and so on. */
    static Scale categories(String title, List<String> labels) {
        return new Scale(
                title,
                -0.5,
                labels.size() - 0.5,
                IntStream.range(0, labels.size())
                        .filter(i -> i % ((labels.size() + 9) / 10) == 0)
                        .mapToObj(i -> new Tick(i, labels.get(i)))
                        .toList());
    }

    static BigDecimal roundStep(double atLeast) {
        BigDecimal power = BigDecimal.ONE.scaleByPowerOfTen((int) Math.floor(StrictMath.log10(atLeast)));
        return IntStream.of(1, 2, 5, 10, 20)
                .mapToObj(factor -> power.multiply(BigDecimal.valueOf(factor)))
                .filter(step -> step.doubleValue() >= atLeast)
                .findFirst()
                .orElseThrow();
    }

    private static String label(BigDecimal value, BigDecimal step) {
        double size = step.doubleValue();
        if (value.signum() != 0 && (size >= 1e10 || size < 1e-6)) {
            return value.stripTrailingZeros().toString();
        }
        int zeros = value.signum() == 0 ? 0 : size >= 5e5 ? 6 : size >= 5e3 ? 3 : 0;
        return Numbers.trimmed(value.movePointLeft(zeros)).toPlainString() + (zeros == 6 ? "M" : zeros == 3 ? "k" : "");
    }

    /** Returns where a value lies, from 0 to 1. Values beyond the ends lie on them. */
    double share(double value) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    int longestLabel() {
        return ticks.stream().mapToInt(tick -> tick.label().length()).max().orElse(0);
    }
}
