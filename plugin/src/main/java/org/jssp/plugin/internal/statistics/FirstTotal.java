package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;

/** The total score of the first of two groups. */
final class FirstTotal implements Statistic {

    /**
     * The moments of the first group's total, summed over strata.
     *
     * @param excess how far the observed total lies above its mean
     * @param variance the variance over all shuffles
     * @param varianceWithReplacement the variance if each score could be drawn many times
     * @param highestScore the most that a score lies above the mean of its stratum
     */
    private record Moments(double excess, double variance, double varianceWithReplacement, double highestScore) {
        static Moments of(List<Stratum> strata) {
            return strata.stream().map(Moments::of).reduce(new Moments(0, 0, 0, 0), Moments::plus);
        }

        static Moments of(Stratum stratum) {
            double[] scores = stratum.scores();
            DoubleSummaryStatistics all = Arrays.stream(scores).summaryStatistics();
            double excess = 0;
            double squares = 0;
            for (int run = 0; run < scores.length; run++) {
                double deviation = scores[run] - all.getAverage();
                excess += run < stratum.sizeOf(0) ? deviation : 0;
                squares += deviation * deviation;
            }
            double withReplacement = squares * stratum.sizeOf(0) / scores.length;
            return new Moments(
                    excess,
                    withReplacement * stratum.sizeOf(1) / (scores.length - 1),
                    withReplacement,
                    all.getMax() - all.getAverage());
        }

        Moments plus(Moments other) {
            return new Moments(
                    excess + other.excess,
                    variance + other.variance,
                    varianceWithReplacement + other.varianceWithReplacement,
                    Math.max(highestScore, other.highestScore));
        }
    }

    @Override
    public double of(double[] totals) {
        return totals[0];
    }

    @Override
    public double standardScore(List<Stratum> strata) {
        Moments moments = Moments.of(strata);
        return moments.variance() == 0 ? 0 : moments.excess() / Math.sqrt(moments.variance());
    }

    /** Bernstein's inequality, which also holds for draws without replacement (Hoeffding 1963, theorem 4). */
    @Override
    public double upperBound(List<Stratum> strata) {
        Moments moments = Moments.of(strata);
        double excess = Math.max(0, moments.excess());
        double spread = moments.varianceWithReplacement() + moments.highestScore() * excess / 3;
        return StrictMath.exp(-excess * excess / (2 * spread));
    }

    /**
     * Counts by {@link DeficitCount}, which drops deficits above the observed one, and so is quickest for a small p.
     */
    @Override
    public OptionalDouble count(List<Stratum> strata) {
        double observed = 0;
        double range = 0;
        for (Stratum stratum : strata) {
            double[] scores = stratum.scores();
            double[] descending = descending(stratum);
            for (int run = 0; run < stratum.sizeOf(0); run++) {
                observed += descending[run] - scores[run];
                range += descending[run] - descending[descending.length - 1];
            }
        }
        return new DeficitCount(observed, Rounding.RELATIVE_TOLERANCE * range).chance(strata);
    }

    static double[] descending(Stratum stratum) {
        double[] ascending = stratum.scores();
        Arrays.sort(ascending);
        double[] descending = new double[ascending.length];
        Arrays.setAll(descending, place -> ascending[ascending.length - 1 - place]);
        return descending;
    }
}
