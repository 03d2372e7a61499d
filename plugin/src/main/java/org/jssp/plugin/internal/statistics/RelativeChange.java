package org.jssp.plugin.internal.statistics;

import java.math.BigDecimal;
import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/** How one sample differs from another on the same instance. Each change in percent, and each mean of such changes, comes from here.
 * @param percent the change of the mean
 */
public record RelativeChange(Sample now, Sample before, BigDecimal percent) {
    public RelativeChange(Sample now, Sample before) {
        this(now, before, now.percentAbove(before));
    }

    /** Returns the mean of the changes in percent, so each instance has the same weight. */
    public static BigDecimal mean(List<RelativeChange> changes) {
        return Numbers.mean(changes.stream().map(RelativeChange::percent).toList());
    }

    /** Returns Vargha and Delaney's A: the chance that a run of now is longer than one of before. A tie counts half. */
    public double effect() {
        double[] earlier = before.asDoubles();
        int below = 0;
        int notAbove = 0;
        double wins = 0;
        for (double value : now.asDoubles()) {
            while (below < earlier.length && earlier[below] < value) {
                below++;
            }
            while (notAbove < earlier.length && earlier[notAbove] <= value) {
                notAbove++;
            }
            wins += (below + notAbove) / 2.0;
        }
        return wins / now.size() / before.size();
    }

    /** Returns the runs for the Mann-Whitney test. */
    public Stratum ranks() {
        return Stratum.ofRanks(now.asDoubles(), before.asDoubles());
    }
}
