package org.jssp.plugin.internal.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;
import org.jssp.plugin.internal.support.Numbers;

/**
 * The Mann-Whitney test of two samples. It is exact for small samples, ties included, which the library's test is not;
 * for larger ones it takes the normal approximation, corrected for ties and continuity.
 */
public final class RankSum {
    /** The exact distribution takes time in the square of this: the smaller size times the total size. */
    private static final int LARGEST_EXACT = 800;

    private final int first;
    private final int second;
    /** The ranks of the first sample, then of the second. Tied values share their mean rank. */
    private final double[] ranks;

    private final double excess;
    private final double variance;

    public RankSum(Sample first, Sample second) {
        this(
                first.values().asDoubleStream().toArray(),
                second.values().asDoubleStream().toArray());
    }

    public RankSum(double[] firstValues, double[] secondValues) {
        first = firstValues.length;
        second = secondValues.length;
        ranks = new NaturalRanking(TiesStrategy.AVERAGE)
                .apply(DoubleStream.concat(Arrays.stream(firstValues), Arrays.stream(secondValues))
                        .toArray());
        double middle = (ranks.length + 1) / 2.0;
        excess = Arrays.stream(ranks, 0, first).sum() - first * middle;
        variance = Arrays.stream(ranks)
                        .map(rank -> (rank - middle) * (rank - middle))
                        .sum()
                * first
                * second
                / ranks.length
                / (ranks.length - 1);
    }

    /** Returns the smallest p that samples of these sizes can give: that of two that do not overlap. */
    public static double smallestP(int first, int second) {
        return new RankSum(
                        IntStream.range(second, second + first).asDoubleStream().toArray(),
                        IntStream.range(0, second).asDoubleStream().toArray())
                .pGreater();
    }

    /** Returns Vargha and Delaney's A: the chance that a value of the first sample exceeds one of the second. */
    public double effect() {
        return 0.5 + excess / first / second;
    }

    /** Returns the one-sided p for the first sample being the larger. */
    public double pGreater() {
        return tail(1);
    }

    public double pLess() {
        return tail(-1);
    }

    public double pTwoSided() {
        return Math.min(1, 2 * Math.min(pGreater(), pLess()));
    }

    private double tail(int direction) {
        if (variance == 0) {
            return 1;
        }
        return (long) Math.min(first, second) * ranks.length <= LARGEST_EXACT
                ? rounded(exactTail(direction))
                : normalTail((direction * excess - 0.5) / Math.sqrt(variance));
    }

    /** Counts the ways to pick the smaller sample's ranks, by their sum. Doubled, all ranks are whole. */
    private double exactTail(int direction) {
        int picks = Math.min(first, second);
        double[][] ways = new double[picks + 1][2 * picks * ranks.length + 1];
        ways[0][0] = 1;
        for (double rank : ranks) {
            int doubled = (int) (2 * rank);
            for (int picked = picks; picked > 0; picked--) {
                for (int sum = doubled; sum < ways[picked].length; sum++) {
                    ways[picked][sum] += ways[picked - 1][sum - doubled];
                }
            }
        }
        int side = picks == first ? direction : -direction;
        double[] bySum = ways[picks];
        return IntStream.range(0, bySum.length)
                        .filter(sum -> side * (sum - picks * (ranks.length + 1)) >= 2 * direction * excess)
                        .mapToDouble(sum -> bySum[sum])
                        .sum()
                / Arrays.stream(bySum).sum();
    }

    /** Van Elteren's test across strata: the one-sided p for the first samples being the larger, or with -1 the smaller. */
    public static double stratified(List<RankSum> strata, int direction) {
        double total = 0;
        double totalVariance = 0;
        for (RankSum stratum : strata) {
            double weight = 1.0 / (stratum.ranks.length + 1);
            total += weight * stratum.excess;
            totalVariance += weight * weight * stratum.variance;
        }
        return totalVariance == 0 ? 1 : normalTail(direction * total / Math.sqrt(totalVariance));
    }

    private static double normalTail(double z) {
        return rounded(NormalDistribution.of(0, 1).survivalProbability(z));
    }

    /** The last bits of a distribution function may differ between machines, and the results must not. */
    static double rounded(double p) {
        return Numbers.significant(p, 6);
    }
}
