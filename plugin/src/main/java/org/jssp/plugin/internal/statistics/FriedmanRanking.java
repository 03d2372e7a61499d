package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.List;

/**
 * Mean ranks of algorithms across instances, and Friedman's test of whether they differ at all.
 *
 * @param meanRanks by algorithm; 1 is the best
 */
public record FriedmanRanking(List<Double> meanRanks, int instances, double p) {
    /** Ranks the algorithms. Each array holds their mean makespans on one instance. */
    public static FriedmanRanking of(List<double[]> means, double significance) {
        List<Stratum> strata =
                means.stream().map(Ranks::of).map(Stratum::ofSingles).toList();
        double[] rankSums = new double[means.get(0).length];
        strata.forEach(stratum -> stratum.addTo(rankSums));
        List<Double> meanRanks =
                Arrays.stream(rankSums).mapToObj(sum -> sum / means.size()).toList();
        return new FriedmanRanking(
                meanRanks, means.size(), new PermutationTest(strata, new SquaredTotals()).p(significance));
    }

    /** Returns the algorithms' indexes, from the best mean rank to the worst. */
    public List<Integer> order() {
        return Ranks.order(meanRanks.size(), meanRanks::get);
    }
}
