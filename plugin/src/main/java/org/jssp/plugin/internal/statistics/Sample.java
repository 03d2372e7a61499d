package org.jssp.plugin.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.solver.internal.model.TimeScale;

/** The makespans of a cell, or its evaluations. Its figures are in the unit of the instance's file. Its sums are exact, so that a figure can be held against a limit without rounding. */
public final class Sample {
    private static final MathContext PRECISE = new MathContext(60);

    private final TimeScale scale;
    private final long[] sorted;
    private final BigDecimal sum;

    public Sample(int... makespans) {
        this(TimeScale.WHOLE, makespans);
    }

    /** Takes the makespans as algorithms see them. */
    public Sample(TimeScale scale, int... makespans) {
        this(scale, widened(makespans));
    }

    public static Sample ofCounts(long... counts) {
        return new Sample(TimeScale.WHOLE, counts.clone());
    }

    /** Keeps the array. */
    private Sample(TimeScale scale, long[] values) {
        this.scale = scale;
        sorted = values;
        Arrays.sort(sorted);
        BigDecimal total = BigDecimal.ZERO;
        for (long value : sorted) {
            total = total.add(BigDecimal.valueOf(value));
        }
        sum = total;
    }

    private static long[] widened(int[] values) {
        long[] wide = new long[values.length];
        Arrays.setAll(wide, run -> values[run]);
        return wide;
    }

    public int size() {
        return sorted.length;
    }

    public TimeScale scale() {
        return scale;
    }

    /** Returns this with figures in the whole numbers that algorithms see. */
    public Sample inWholeNumbers() {
        return scale.equals(TimeScale.WHOLE) ? this : ofCounts(sorted);
    }

    /** Returns the makespans in ascending order, as algorithms see them. */
    public IntStream values() {
        return Arrays.stream(sorted).mapToInt(Math::toIntExact);
    }

    /** The same for counts of any size. */
    public double[] asDoubles() {
        double[] values = new double[size()];
        Arrays.setAll(values, run -> (double) sorted[run]);
        return values;
    }

    /** Returns the lowest value as algorithms see it. */
    public long lowest() {
        return sorted[0];
    }

    public long highest() {
        return sorted[size() - 1];
    }

    /** Returns the values in ascending order, as algorithms see them. */
    public LongStream longValues() {
        return Arrays.stream(sorted);
    }

    public BigDecimal best() {
        return scale.toTime(sorted[0]);
    }

    public BigDecimal worst() {
        return scale.toTime(sorted[size() - 1]);
    }

    public double mean() {
        return sum.doubleValue() / scale.toScaled(BigDecimal.valueOf(size())).doubleValue();
    }

    /** Takes how many decimals to show beyond those of the durations. */
    public String meanAsText(int moreDecimals) {
        return Numbers.fixed(mean(), scale.decimals() + moreDecimals);
    }

    /** Interpolates linearly between the two nearest values. */
    public double quantile(double share) {
        return scale.toTime(Quantiles.of(i -> (double) sorted[i], size(), share));
    }

    public boolean hasSameValuesAs(Sample other) {
        return Arrays.equals(sorted, other.sorted);
    }

    public boolean varies() {
        return sorted[0] != sorted[size() - 1];
    }

    public BigDecimal median() {
        return Numbers.trimmed(scale.toTime(new BigDecimal(Quantiles.of(i -> (double) sorted[i], size(), 0.5))));
    }

    public BigDecimal exactMean() {
        return scale.toTime(sum.divide(BigDecimal.valueOf(size()), PRECISE));
    }

    /** Returns the sample standard deviation, and 0 for a single run. */
    public BigDecimal standardDeviation() {
        if (size() < 2) {
            return BigDecimal.ZERO;
        }
        BigDecimal squares = Arrays.stream(sorted)
                .mapToObj(value -> BigDecimal.valueOf(value).pow(2))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        BigDecimal spread = squares.multiply(BigDecimal.valueOf(size())).subtract(sum.pow(2));
        BigDecimal variance = spread.divide(BigDecimal.valueOf((long) size() * (size() - 1)), PRECISE);
        return scale.toTime(variance.sqrt(PRECISE));
    }

    /** Returns how far this mean lies above the other, in percent. Only an instance with no work has a mean of 0. */
    public BigDecimal percentAbove(Sample other) {
        BigDecimal theirs = other.sum.multiply(BigDecimal.valueOf(size()));
        return sum.multiply(BigDecimal.valueOf(other.size()))
                .subtract(theirs)
                .movePointRight(2)
                .divide(theirs.max(BigDecimal.ONE), PRECISE);
    }
}
