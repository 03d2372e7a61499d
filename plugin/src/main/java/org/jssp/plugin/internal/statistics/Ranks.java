package org.jssp.plugin.internal.statistics;

import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/** Ranks from 1, which tied values share. */
final class Ranks {
    private Ranks() {}

    static double[] of(double... values) {
        return new NaturalRanking(TiesStrategy.AVERAGE).apply(values);
    }
}
