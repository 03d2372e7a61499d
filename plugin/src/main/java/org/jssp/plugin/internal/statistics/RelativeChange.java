package org.jssp.plugin.internal.statistics;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/** How one sample differs from another on the same instance. {@code percent} is the change of the mean. */
public record RelativeChange(Sample now, Sample before, BigDecimal percent) {
    public RelativeChange(Sample now, Sample before) {
        this(now, before, now.percentAbove(before));
    }

    /** Returns the mean of the changes in percent, so each instance has the same weight. */
    public static BigDecimal mean(List<RelativeChange> changes) {
        return Numbers.mean(changes.stream().map(RelativeChange::percent).toList());
    }

    /** Returns Vargha and Delaney's A: the chance that a value now exceeds one before. A tie counts half. */
    public double effect() {
        double[] ranks = Ranks.of(Stratum.pooled(now.asDoubles(), before.asDoubles()));
        double rankSum = Arrays.stream(ranks, 0, now.size()).sum();
        double wins = rankSum - now.size() * (now.size() + 1.0) / 2;
        return wins / now.size() / before.size();
    }

    /** Returns the runs for the Mann-Whitney test. */
    public Stratum ranks() {
        return Stratum.ofRanks(now.asDoubles(), before.asDoubles());
    }
}
