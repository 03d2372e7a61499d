package org.jssp.plugin.internal.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Nemenyi's test of all pairs of algorithms by their mean ranks, as Demšar (2006) describes it.
 *
 * @param significance for all pairs together
 */
public record Nemenyi(FriedmanRanking ranking, double significance) {
    private static final NormalDistribution NORMAL = NormalDistribution.of(0, 1);
    private static final double WIDEST = 8;
    private static final int STEPS = 320;

    /** Returns the least difference between two mean ranks that is significant. */
    public double criticalDifference() {
        int algorithms = ranking.meanRanks().size();
        return criticalValue(algorithms, significance)
                * Math.sqrt(algorithms * (algorithms + 1.0) / (6 * ranking.instances()));
    }

    /** The studentised range for infinitely many degrees of freedom, over the root of 2. */
    static double criticalValue(int algorithms, double significance) {
        double low = 0;
        double high = 2 * WIDEST;
        while (high - low > 1e-7) {
            double middle = (low + high) / 2;
            if (chanceOfRangeWithin(middle, algorithms) < 1 - significance) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return Numbers.significant(low / Math.sqrt(2), 5);
    }

    /** Integrates over the place of the highest of some normal values. All others must lie within the range below it. */
    private static double chanceOfRangeWithin(double range, int values) {
        double step = 2 * WIDEST / STEPS;
        double chance = 0;
        for (int i = 0; i <= STEPS; i++) {
            double highest = i * step - WIDEST;
            chance += values
                    * NORMAL.density(highest)
                    * StrictMath.pow(NORMAL.probability(highest - range, highest), values - 1)
                    * step;
        }
        return chance;
    }

    /** Returns the algorithms' indexes, from the best mean rank to the worst. */
    public List<Integer> order() {
        return IntStream.range(0, ranking.meanRanks().size())
                .boxed()
                .sorted(Comparator.comparing(ranking.meanRanks()::get))
                .toList();
    }

    /**
     * Returns the largest groups of two or more that the test cannot tell apart, each from its best algorithm to its worst. Unless
     * Friedman's test shows some difference, all are one group.
     */
    public List<List<Integer>> groups() {
        List<Integer> order = order();
        double reach = ranking.p() <= significance ? criticalDifference() : Double.POSITIVE_INFINITY;
        List<List<Integer>> groups = new ArrayList<>();
        int end = 0;
        for (int first = 0; first < order.size(); first++) {
            int endBefore = end;
            while (end < order.size()
                    && ranking.meanRanks().get(order.get(end))
                                    - ranking.meanRanks().get(order.get(first))
                            < reach) {
                end++;
            }
            if (end > endBefore && end - first > 1) {
                groups.add(order.subList(first, end));
            }
        }
        return groups;
    }
}
