package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jssp.plugin.internal.spec.BaselineRule;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;

/**
 * Fails a cell for a single run far beyond all of the baseline's. A test of ranks cannot see that: to it, a few disasters
 * are only a few last places.
 *
 * @param runs of the whole experiment, among which the chance of a false alarm is shared
 */
record OutlierCheck(BaselineRule rule, long runs) {

    /** An algorithm that nearly always finds the optimum shows no variance, yet now and then misses it by a few percent. */
    private static final double LEAST_SHARE_BEYOND_THE_WORST = 0.1;

    private static final double FALSE_ALARMS = 0.001;

    /** Returns the longest makespan that is no outlier. */
    BigDecimal limit(Sample baseline) {
        Sample whole = baseline.inWholeNumbers();
        int worst = whole.worst().intValue();
        double beyond = Math.max(LEAST_SHARE_BEYOND_THE_WORST * worst, predictionMargin(whole));
        return baseline.scale()
                .toTime((long) (Math.ceil(worst + beyond) * (1 + Numbers.toDouble(rule.tolerance()) / 100)));
    }

    /** The width of Student's one-sided prediction interval. It is laid on the worst run, and not on the mean, as makespans are skewed. */
    private double predictionMargin(Sample baseline) {
        double deviation = Numbers.toDouble(baseline.standardDeviation());
        if (deviation == 0) {
            return 0;
        }
        double quantile = TDistribution.of(baseline.size() - 1.0).inverseSurvivalProbability(FALSE_ALARMS / runs);
        return Numbers.significant(quantile, 4) * deviation * Math.sqrt(1 + 1.0 / baseline.size());
    }

    /** Takes the makespans in the order of the runs, as algorithms see them. */
    Check check(CellId id, int[] makespans, Sample baseline) {
        BigDecimal limit = limit(baseline);
        List<BigDecimal> times =
                Arrays.stream(makespans).mapToObj(baseline.scale()::toTime).toList();
        BigDecimal worst = Collections.max(times);
        List<String> outliers = IntStream.range(0, makespans.length)
                .filter(i -> times.get(i).compareTo(limit) > 0)
                .mapToObj(i -> "run " + (i + 1) + " with " + times.get(i))
                .toList();
        String detail = "no outlier: the worst run, " + worst + ", is within the limit " + limit;
        if (!outliers.isEmpty()) {
            detail = Numbers.count(outliers.size(), "outlier") + " in " + Numbers.count(makespans.length, "run")
                    + ", far beyond the baseline's worst, " + baseline.worst() + ", and above the limit " + limit + ": "
                    + Phrases.firstFew(outliers);
        }
        return new Check(
                id.instance(),
                id.algorithm(),
                new Evidence.OfOutliers(baseline.worst()),
                limit,
                Numbers.toDouble(worst),
                Check.Status.passedIf(outliers.isEmpty()),
                detail);
    }
}
