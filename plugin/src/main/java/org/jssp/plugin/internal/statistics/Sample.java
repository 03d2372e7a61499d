package org.jssp.plugin.internal.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The makespans of a cell. Its sums are exact, so that a figure can be held against a limit without rounding. */
public final class Sample {
    private static final MathContext PRECISE = new MathContext(60);

    private final int[] sorted;
    private final BigDecimal sum;
    /** The sample variance times n (n - 1). */
    private final BigDecimal spread;

    public Sample(int... makespans) {
        sorted = makespans.clone();
        Arrays.sort(sorted);
        sum = BigDecimal.valueOf(Arrays.stream(sorted).asLongStream().sum());
        BigDecimal squares = Arrays.stream(sorted)
                .mapToObj(value -> BigDecimal.valueOf((long) value * value))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        spread = squares.multiply(BigDecimal.valueOf(size())).subtract(sum.pow(2));
    }

    public int size() {
        return sorted.length;
    }

    /** Returns the makespans in ascending order. */
    public IntStream values() {
        return Arrays.stream(sorted);
    }

    public int best() {
        return sorted[0];
    }

    public int worst() {
        return sorted[size() - 1];
    }

    public double mean() {
        return sum.doubleValue() / size();
    }

    /** Interpolates linearly between the two nearest values. */
    public double quantile(double share) {
        return Quantiles.of(i -> sorted[i], size(), share);
    }

    public boolean hasSameValuesAs(Sample other) {
        return Arrays.equals(sorted, other.sorted);
    }

    /** Tells whether two or more runs all gave one value. */
    public boolean isConstant() {
        return size() > 1 && best() == worst();
    }

    public double median() {
        return quantile(0.5);
    }

    public BigDecimal exactMean() {
        return sum.divide(BigDecimal.valueOf(size()), PRECISE);
    }

    /** Returns the sample standard deviation, and 0 for a single run. */
    public BigDecimal standardDeviation() {
        if (size() < 2) {
            return BigDecimal.ZERO;
        }
        BigDecimal variance = spread.divide(BigDecimal.valueOf((long) size() * (size() - 1)), PRECISE);
        return variance.sqrt(PRECISE);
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
