package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Mean ranks of algorithms across instances, and Friedman's test of whether they differ at all.
 *
 * @param meanRanks by algorithm; 1 is the best
 */
public record FriedmanRanking(List<Double> meanRanks, int instances, double p) {
    /** Takes, for each instance, the mean makespan of each algorithm. */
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
        return IntStream.range(0, meanRanks.size())
                .boxed()
                .sorted(Comparator.comparing(meanRanks::get))
                .toList();
    }
}
