package org.jssp.plugin.internal.statistics;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** Friedman's test, followed by Conover's (1999) comparisons with the best algorithm, at a significance of 0.05. */
public final class ConoverComparisons {
    private static final double SIGNIFICANCE = 0.05;

    private ConoverComparisons() {}

    /** Returns the indexes of the worse algorithms, from two or more blocks with a makespan for each algorithm. */
    public static List<Integer> worseThanTheBest(List<double[]> blocks) {
        FriedmanRanking ranking = FriedmanRanking.of(blocks, SIGNIFICANCE);
        if (ranking.p() >= SIGNIFICANCE) {
            return List.of();
        }
        List<Double> meanRanks = ranking.meanRanks();
        double squares = 0;
        for (double[] block : blocks) {
            double[] ranks = Ranks.of(block);
            for (int i = 0; i < ranks.length; i++) {
                squares += (ranks[i] - meanRanks.get(i)) * (ranks[i] - meanRanks.get(i));
            }
        }
        double freedom = (blocks.size() - 1.0) * (meanRanks.size() - 1);
        double standardError = Math.sqrt(2 * squares / freedom / blocks.size());
        double best = Collections.min(meanRanks);
        double limit =
                new StudentEstimate(best, standardError, freedom).interval().high();
        return IntStream.range(0, meanRanks.size())
                .filter(i -> meanRanks.get(i) > limit)
                .boxed()
                .toList();
    }
}
