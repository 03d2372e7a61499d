package org.jssp.plugin.internal.statistics;

import java.util.List;
import java.util.OptionalDouble;

/** What a {@link PermutationTest} measures of a shuffle. The higher it is, the more the groups differ. */
interface Statistic {
    /** Counting gives up after so many steps, which take some milliseconds. */
    long MOST_STEPS = 1_000_000;

    /** Takes the total score of each group, over all strata. */
    double of(double[] totals);

    /** Returns the exact share of all shuffles that reach the observed value, or nothing if they are too many to count. */
    OptionalDouble count(List<Stratum> strata);

    /** Returns a value that this share is proven not to exceed. */
    default double upperBound(List<Stratum> strata) {
        return 1;
    }

    /** Returns how many standard deviations the observed value lies above its mean, or infinity if that is not known. */
    default double standardScore(List<Stratum> strata) {
        return Double.POSITIVE_INFINITY;
    }
}
