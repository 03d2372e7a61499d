package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jssp.plugin.internal.support.Numbers;

/**
 * The formulas that the outlier limits for a run and for an instance share. They work on the logarithms of the
 * makespans, as makespans are skewed and vary in proportion to their size. A margin is such a logarithm too.
 */
final class OutlierLimits {
    /** An algorithm that nearly always finds the optimum shows no variance, yet may miss it by a few percent. */
    static final double LEAST_MARGIN = StrictMath.log(1.1);

    /** A wider margin would let a doubled makespan through. Only a wide spread of many values raises this cap. */
    static final double USUAL_CAP = StrictMath.log(1.5);

    /** From so many degrees of freedom on, a standard deviation is known well enough to be trusted. */
    static final int ENOUGH_FREEDOM = 9;

    /** Beyond so many degrees of freedom, Student's quantiles hardly change. */
    private static final int MOST_FREEDOM = 100;

    private static final double FALSE_ALARMS = 0.001;
    private static final int DIGITS = 4;

    private final double chance;
    private final double normalQuantile;
    private final Map<Integer, Double> studentQuantiles = new HashMap<>();

    /** Shares the chance of a false alarm among so many values, each of which is compared with a limit. */
    OutlierLimits(long values) {
        chance = FALSE_ALARMS / values;
        normalQuantile = Numbers.significant(NormalDistribution.of(0, 1).inverseSurvivalProbability(chance), DIGITS);
    }

    /** Returns the width of Student's one-sided prediction interval, which is infinite with no degree of freedom. */
    double predictionMargin(double deviation, int freedom) {
        if (freedom == 0) {
            return Double.POSITIVE_INFINITY;
        }
        return deviation * studentQuantiles.computeIfAbsent(Math.min(freedom, MOST_FREEDOM), this::studentQuantile);
    }

    private double studentQuantile(int freedom) {
        return Numbers.significant(TDistribution.of(freedom).inverseSurvivalProbability(chance), DIGITS);
    }

    /** Returns the widest margin above a mean: the usual cap, or more where a trusted deviation asks for it. */
    double cap(double deviation, int freedom) {
        return Math.max(USUAL_CAP, freedom < ENOUGH_FREEDOM ? 0 : normalQuantile * deviation);
    }

    static double bounded(double margin, double cap) {
        return Math.max(LEAST_MARGIN, Math.min(margin, cap));
    }

    /** Returns the factor that a margin stands for, times that of a tolerance in percent. */
    static BigDecimal factor(double margin, BigDecimal tolerance) {
        BigDecimal share = new BigDecimal(StrictMath.expm1(margin), new MathContext(DIGITS));
        return BigDecimal.ONE.add(share).multiply(BigDecimal.ONE.add(tolerance.movePointLeft(2)));
    }

    static double log(double makespan) {
        return StrictMath.log(Math.max(1, makespan));
    }
}
