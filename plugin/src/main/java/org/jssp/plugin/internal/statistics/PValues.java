package org.jssp.plugin.internal.statistics;

import org.jssp.plugin.internal.support.Numbers;

/** What all tests do to their p. */
final class PValues {
    private PValues() {}

    /** The last bits of a distribution function may differ between machines, and the results must not. */
    static double rounded(double p) {
        return Numbers.significant(p, 6);
    }
}
