package org.jssp.plugin.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/**
 * Mean ranks of algorithms across instances, and Friedman's test, corrected for ties.
 *
 * @param meanRanks by algorithm; 1 is the best
 */
public record Friedman(List<Double> meanRanks, int instances, double p) {
    /** Takes, for each instance, the mean makespan of each algorithm. */
    public static Friedman of(List<double[]> means) {
        int algorithms = means.get(0).length;
        double middle = (algorithms + 1) / 2.0;
        List<double[]> ranks = means.stream()
                .map(row -> new NaturalRanking(TiesStrategy.AVERAGE).apply(row))
                .toList();
        double[] sums = IntStream.range(0, algorithms)
                .mapToDouble(algorithm ->
                        ranks.stream().mapToDouble(row -> row[algorithm]).sum())
                .toArray();
        double between = Arrays.stream(sums)
                .map(sum -> sum - means.size() * middle)
                .map(off -> off * off)
                .sum();
        double within = ranks.stream()
                .flatMapToDouble(Arrays::stream)
                .map(rank -> (rank - middle) * (rank - middle))
                .sum();
        double p = within == 0
                ? 1
                : ChiSquaredDistribution.of(algorithms - 1).survivalProbability((algorithms - 1) * between / within);
        return new Friedman(
                Arrays.stream(sums).mapToObj(sum -> sum / means.size()).toList(), means.size(), RankSum.rounded(p));
    }
}
