package org.jssp.plugin.internal.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.Metric;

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

    /**
     * Returns a figure to 60 digits. That is exact wherever it can equal a limit, which has fewer.
     *
     * @param bestKnown needed for a gap
     */
    public BigDecimal figure(Metric metric, Optional<Integer> bestKnown) {
        return switch (metric) {
            case BEST -> BigDecimal.valueOf(best());
            case WORST -> BigDecimal.valueOf(worst());
            case MEDIAN -> new BigDecimal(quantile(0.5));
            case MEAN -> sum.divide(BigDecimal.valueOf(size()), PRECISE);
            case STD_DEV ->
                size() < 2
                        ? BigDecimal.ZERO
                        : spread.divide(BigDecimal.valueOf((long) size() * (size() - 1)), PRECISE)
                                .sqrt(PRECISE);
            case BEST_GAP -> new Sample(best()).percentAbove(new Sample(bestKnown.orElseThrow()));
            case MEAN_GAP -> percentAbove(new Sample(bestKnown.orElseThrow()));
        };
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
