package org.jssp.plugin.internal.statistics;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.apache.commons.statistics.ranking.NaturalRanking;
import org.apache.commons.statistics.ranking.TiesStrategy;

/**
 * Mean ranks of algorithms across instances, and Friedman's test, corrected for ties.
 *
 * @param meanRanks by algorithm; 1 is the best
 */
public record FriedmanRanking(List<Double> meanRanks, int instances, double p) {

    /** Takes, for each instance, the mean makespan of each algorithm. */
    public static FriedmanRanking of(List<double[]> means) {
        int instances = means.size();
        int algorithms = means.get(0).length;
        double middle = (algorithms + 1) / 2.0;
        double[] rankSums = new double[algorithms];
        double within = 0;
        for (double[] ofInstance : means) {
            double[] ranks = new NaturalRanking(TiesStrategy.AVERAGE).apply(ofInstance);
            for (int i = 0; i < algorithms; i++) {
                rankSums[i] += ranks[i];
                within += (ranks[i] - middle) * (ranks[i] - middle);
            }
        }
        double between = 0;
        List<Double> meanRanks = new ArrayList<>();
        for (double sum : rankSums) {
            between += (sum - instances * middle) * (sum - instances * middle);
            meanRanks.add(sum / instances);
        }
        double p = within == 0
                ? 1
                : ChiSquaredDistribution.of(algorithms - 1).survivalProbability((algorithms - 1) * between / within);
        return new FriedmanRanking(List.copyOf(meanRanks), instances, PValues.rounded(p));
    }
}
