package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/**
 * The runs on one instance, as a {@link PermutationTest} sees them: a score for each, and the groups that they belong to.
 * The scores of the first group come first.
 */
public final class Stratum {
    private final double[] scores;
    private final int[] groupSizes;
    private final int distinctScores;

    private Stratum(double[] scores, int... groupSizes) {
        double[] sorted = scores.clone();
        Arrays.sort(sorted);
        int distinct = 1;
        for (int place = 1; place < sorted.length; place++) {
            distinct += sorted[place] > sorted[place - 1] ? 1 : 0;
        }
        distinctScores = distinct;
        this.scores = scores;
        this.groupSizes = groupSizes;
    }

    /** The ranks of Mann and Whitney's test. They are scaled as in van Elteren's, so that strata of any size add up. */
    public static Stratum ofRanks(double[] first, double[] second) {
        double[] ranks = Ranks.of(pooled(first, second));
        Arrays.setAll(ranks, run -> ranks[run] / (ranks.length + 1));
        return new Stratum(ranks, first.length, second.length);
    }

    /**
     * Scores whose first total rises with the relative change from the second mean to the first. The base is the mean of all
     * runs, which no shuffle changes.
     */
    public static Stratum ofRelativeChange(double[] first, double[] second) {
        double[] values = pooled(first, second);
        DoubleSummaryStatistics all = Arrays.stream(values).summaryStatistics();
        double weight = (1.0 / first.length + 1.0 / second.length) / Math.max(1, all.getAverage());
        Arrays.setAll(values, run -> weight * (values[run] - all.getMin()));
        return new Stratum(values, first.length, second.length);
    }

    /** A group for each score. With two of them, a shuffle flips the sign of their difference. */
    static Stratum ofSingles(double... scores) {
        int[] ones = new int[scores.length];
        Arrays.fill(ones, 1);
        return new Stratum(scores, ones);
    }

    private static double[] pooled(double[] first, double[] second) {
        double[] all = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, all, first.length, second.length);
        return all;
    }

    Stratum negated() {
        return new Stratum(Arrays.stream(scores).map(score -> -score).toArray(), groupSizes);
    }

    /** Returns a copy. */
    double[] scores() {
        return scores.clone();
    }

    int size() {
        return scores.length;
    }

    int groups() {
        return groupSizes.length;
    }

    int sizeOf(int group) {
        return groupSizes[group];
    }

    /** Tells whether a shuffle can change anything. */
    boolean varies() {
        return distinctScores > 1;
    }

    int distinctScores() {
        return distinctScores;
    }

    /** Adds each group's scores to its total. */
    void addTo(double[] totals) {
        int run = 0;
        for (int group = 0; group < groupSizes.length; group++) {
            for (int end = run + groupSizes[group]; run < end; run++) {
                totals[group] += scores[run];
            }
        }
    }
}
