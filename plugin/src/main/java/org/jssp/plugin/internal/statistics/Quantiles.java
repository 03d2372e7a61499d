package org.jssp.plugin.internal.statistics;

import java.util.function.IntToDoubleFunction;

/** Quantiles by linear interpolation, as R and NumPy give them by default. */
public final class Quantiles {
    private Quantiles() {}

    /**
     * Returns the quantile at a share from 0 to 1. {@code sorted} gives the value at each index, in ascending order.
     */
    public static double of(IntToDoubleFunction sorted, int size, double share) {
        double place = share * (size - 1);
        int below = (int) place;
        double lower = sorted.applyAsDouble(below);
        double upper = sorted.applyAsDouble(Math.min(below + 1, size - 1));
        return lower + (place - below) * (upper - lower);
    }
}
