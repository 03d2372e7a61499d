package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Words;

/**
 * Fails a cell for a single run far beyond all of the baseline's. A test of ranks cannot see that: to it, a few disasters
 * are only a few last places.
 *
 * @param runs of the whole experiment, among which the chance of a false alarm is shared
 */
record OutlierCheck(Experiment.BaselineRule rule, long runs) {
    static final String METRIC = "outliers";

    /** An algorithm that nearly always finds the optimum shows no variance, yet now and then misses it by a few percent. */
    private static final double LEAST_SHARE_BEYOND_THE_WORST = 0.1;

    private static final double FALSE_ALARMS = 0.001;

    /** Returns the longest makespan that is no outlier. */
    long limit(Sample baseline) {
        double beyond = Math.max(LEAST_SHARE_BEYOND_THE_WORST * baseline.worst(), predictionMargin(baseline));
        return (long) (Math.ceil(baseline.worst() + beyond) * (1 + Check.toDouble(rule.tolerance()) / 100));
    }

    /** The width of Student's one-sided prediction interval. It is laid on the worst run, and not on the mean, as makespans are skewed. */
    private double predictionMargin(Sample baseline) {
        double deviation = Check.toDouble(baseline.figure(Metric.STD_DEV, Optional.empty()));
        if (deviation == 0) {
            return 0;
        }
        double quantile = TDistribution.of(baseline.size() - 1.0).inverseSurvivalProbability(FALSE_ALARMS / runs);
        return Numbers.significant(quantile, 4) * deviation * Math.sqrt(1 + 1.0 / baseline.size());
    }

    /** Takes the makespans in the order of the runs. */
    Check check(Cell.Id id, int[] makespans, Sample baseline) {
        long limit = limit(baseline);
        int worst = Arrays.stream(makespans).max().orElseThrow();
        List<String> outliers = IntStream.range(0, makespans.length)
                .filter(i -> makespans[i] > limit)
                .mapToObj(i -> "run " + (i + 1) + " with " + makespans[i])
                .toList();
        String detail = outliers.isEmpty()
                ? "no outlier: the worst run, " + worst + ", is within the limit " + limit
                : Numbers.count(outliers.size(), "outlier") + " in " + Numbers.count(makespans.length, "run")
                        + ", far beyond the baseline's worst, " + baseline.worst() + ", and above the limit " + limit
                        + ": " + Words.some(outliers);
        return new Check(
                id.instance(),
                id.algorithm(),
                METRIC,
                BigDecimal.valueOf(limit),
                worst,
                outliers.isEmpty() ? Check.Status.PASSED : Check.Status.MISSED,
                detail,
                Map.of("baselineWorst", baseline.worst()));
    }
}
