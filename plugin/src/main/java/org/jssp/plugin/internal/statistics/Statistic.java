package org.jssp.plugin.internal.statistics;

import java.util.List;
import java.util.OptionalDouble;

/** What a {@link PermutationTest} measures of a shuffle. The higher it is, the more the groups differ. */
interface Statistic {
    /** Counting gives up after so many steps, which take some milliseconds. */
    long MOST_STEPS = 1_000_000;

    /** Returns the statistic, given each group's total score over all strata. */
    double of(double[] totals);

    /** Returns p, the exact share of shuffles that reach the observed value, or nothing if there are too many. */
    OptionalDouble count(List<Stratum> strata);

    /** Returns a proven upper bound on p. */
    default double upperBound(List<Stratum> strata) {
        return 1;
    }

    /** Returns how many standard deviations the observed value lies above its mean; infinity if unknown. */
    default double standardScore(List<Stratum> strata) {
        return Double.POSITIVE_INFINITY;
    }
}
