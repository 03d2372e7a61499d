package org.jssp.plugin.internal.statistics;

import org.jssp.plugin.internal.support.Numbers;

/** Keeps floating-point errors out of the results of the tests. */
final class Rounding {
    /** Sums that differ by less than this share of their size count as equal. */
    static final double RELATIVE_TOLERANCE = 1e-11;

    private Rounding() {}

    /** Rounds a p-value or a quantile, as the last bits of a distribution function may differ between machines. */
    static double toSixDigits(double value) {
        return Numbers.significant(value, 6);
    }
}
