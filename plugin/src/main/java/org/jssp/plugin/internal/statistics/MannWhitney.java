package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/**
 * The Mann-Whitney test of two samples. It is exact, ties included, for small samples and for those in which most values
 * are equal, which the library's test is not. Otherwise it takes the normal approximation, corrected for ties and
 * continuity.
 */
public final class MannWhitney {
    /** What a one-sided test looks for in the first sample. */
    public enum Side {
        GREATER,
        LESS;

        private Side opposite() {
            return this == GREATER ? LESS : GREATER;
        }

        /** Returns how far a value lies toward this side. */
        private double toward(double value) {
            return this == GREATER ? value : -value;
        }
    }

    /** Allows the exact distribution up to 20 runs a side, and for more where most runs tie. */
    private static final double MOST_EXACT_STEPS = 800 * 800;

    private final int first;
    private final int second;
    /** The ranks of the first sample, then of the second. Tied values share their mean rank. */
    private final double[] ranks;

    private final double excess;
    private final double variance;

    public MannWhitney(Sample first, Sample second) {
        this(first.asDoubles(), second.asDoubles());
    }

    public MannWhitney(double[] firstValues, double[] secondValues) {
        first = firstValues.length;
        second = secondValues.length;
        ranks = new NaturalRanking(TiesStrategy.AVERAGE)
                .apply(DoubleStream.concat(Arrays.stream(firstValues), Arrays.stream(secondValues))
                        .toArray());
        double middle = (ranks.length + 1) / 2.0;
        excess = Arrays.stream(ranks, 0, first).sum() - first * middle;
        double squares = Arrays.stream(ranks)
                .map(rank -> (rank - middle) * (rank - middle))
                .sum();
        variance = squares * first * second / ranks.length / (ranks.length - 1);
    }

    /** Returns the smallest p that samples of these sizes can give: that of two that do not overlap. */
    public static double smallestP(int first, int second) {
        double[] higher =
                IntStream.range(second, second + first).asDoubleStream().toArray();
        double[] lower = IntStream.range(0, second).asDoubleStream().toArray();
        return new MannWhitney(higher, lower).pGreater();
    }

    /** Returns Vargha and Delaney's A: the chance that a value of the first sample exceeds one of the second. */
    public double effect() {
        return 0.5 + excess / first / second;
    }

    /** Returns the one-sided p for the first sample being the larger. */
    public double pGreater() {
        return p(Side.GREATER);
    }

    public double pLess() {
        return p(Side.LESS);
    }

    public double pTwoSided() {
        return Math.min(1, 2 * Math.min(pGreater(), pLess()));
    }

    public double p(Side side) {
        if (variance == 0) {
            return 1;
        }
        double commonest = commonestRank();
        double[] others = Arrays.stream(ranks).filter(rank -> rank != commonest).toArray();
        double picks = Math.min(Math.min(first, second), others.length);
        if (others.length * picks * picks * ranks.length <= MOST_EXACT_STEPS) {
            return PValues.rounded(exactTail(side, commonest, others));
        }
        return normalTail((side.toward(excess) - 0.5) / Math.sqrt(variance));
    }

    /** Returns the rank of the value that most runs have. */
    private double commonestRank() {
        int[] counts = new int[2 * ranks.length + 1];
        int commonest = 0;
        for (double rank : ranks) {
            int doubled = (int) (2 * rank);
            if (++counts[doubled] > counts[commonest]) {
                commonest = doubled;
            }
        }
        return commonest / 2.0;
    }

    /** The smaller sample takes some of the other ranks, and is filled up with the commonest. Doubled, all ranks are whole. */
    private double exactTail(Side side, double commonest, double[] others) {
        int size = Math.min(first, second);
        Side sideOfSmaller = size == first ? side : side.opposite();
        double[][] ways = waysToPick(others, Math.min(size, others.length));
        double tail = 0;
        for (int picked = 0; picked < ways.length; picked++) {
            double chance = chanceOfOnePick(picked, others.length, size);
            double offset = 2 * commonest * (size - picked) - size * (ranks.length + 1.0);
            for (int sum = 0; sum < ways[picked].length; sum++) {
                if (sideOfSmaller.toward(sum + offset) >= side.toward(2 * excess)) {
                    tail += chance * ways[picked][sum];
                }
            }
        }
        return tail;
    }

    /** Counts the ways to pick some of the ranks: by how many, and by their doubled sum. */
    private double[][] waysToPick(double[] among, int most) {
        double[][] ways = new double[most + 1][];
        Arrays.setAll(ways, picked -> new double[2 * picked * ranks.length + 1]);
        ways[0][0] = 1;
        for (int i = 0; i < among.length; i++) {
            int doubled = (int) (2 * among[i]);
            for (int picked = Math.min(most, i + 1); picked > 0; picked--) {
                for (int sum = 0; sum < ways[picked - 1].length; sum++) {
                    ways[picked][sum + doubled] += ways[picked - 1][sum];
                }
            }
        }
        return ways;
    }

    /** Returns the chance that, of some runs, just the given few fall into a sample of this size. */
    private double chanceOfOnePick(int picked, int among, int size) {
        double chance = 1;
        for (int i = 0; i < among; i++) {
            int freePlaces = i < picked ? size - i : ranks.length - size - (i - picked);
            chance *= Math.max(0, freePlaces) / (double) (ranks.length - i);
        }
        return chance;
    }

    /** Van Elteren's test across strata: the one-sided p for all first samples together. */
    public static double stratified(List<MannWhitney> strata, Side side) {
        double total = 0;
        double totalVariance = 0;
        for (MannWhitney stratum : strata) {
            double weight = 1.0 / (stratum.ranks.length + 1);
            total += weight * stratum.excess;
            totalVariance += weight * weight * stratum.variance;
        }
        return totalVariance == 0 ? 1 : normalTail(side.toward(total) / Math.sqrt(totalVariance));
    }

    private static double normalTail(double z) {
        return PValues.rounded(NormalDistribution.of(0, 1).survivalProbability(z));
    }
}
