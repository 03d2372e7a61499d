package org.jssp.plugin.internal.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jssp.plugin.internal.support.Numbers;

/** A 95% confidence interval by Student's t. Where several samples enter it, its degrees of freedom are Welch and Satterthwaite's. */
public record ConfidenceInterval(double estimate, double low, double high) {
    private static final double TAIL = 0.025;

    /** The last bits of a distribution function may differ between machines, and the results must not. */
    private static final int DIGITS = 6;

    /** What a sample's mean adds to the variance of an estimate. */
    private record Term(double variance, int size) {
        static Term of(double[] values, double weight) {
            double mean = mean(values);
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return new Term(weight * weight * squares / (values.length - 1) / values.length, values.length);
        }
    }

    /** The values of one cell, now and in the baseline. */
    @SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
    public record Change(double[] now, double[] before) {}

    /** Returns nothing for a single value, as do the others. */
    public static Optional<ConfidenceInterval> ofMean(double... values) {
        return around(mean(values), List.of(Term.of(values, 1)));
    }

    /** The mean of some changes, each in percent of its mean before. Its variance is by the delta method, as both means are uncertain. */
    public static Optional<ConfidenceInterval> ofMeanChange(List<Change> changes) {
        double total = 0;
        List<Term> terms = new ArrayList<>();
        for (Change change : changes) {
            double before = mean(change.before());
            double ratio = mean(change.now()) / before;
            double weight = 100 / before / changes.size();
            total += 100 * (ratio - 1);
            terms.add(Term.of(change.now(), weight));
            terms.add(Term.of(change.before(), weight * ratio));
        }
        return around(total / changes.size(), terms);
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static Optional<ConfidenceInterval> around(double estimate, List<Term> terms) {
        double variance = terms.stream().mapToDouble(Term::variance).sum();
        if (!Double.isFinite(variance)) {
            return Optional.empty();
        }
        double margin = 0;
        if (variance > 0) {
            double freedom = variance
                    * variance
                    / terms.stream()
                            .mapToDouble(term -> term.variance() * term.variance() / (term.size() - 1))
                            .sum();
            margin = Numbers.significant(TDistribution.of(freedom).inverseSurvivalProbability(TAIL), DIGITS)
                    * Math.sqrt(variance);
        }
        return Optional.of(new ConfidenceInterval(estimate, estimate - margin, estimate + margin));
    }

    public ConfidenceInterval map(DoubleUnaryOperator unit) {
        return new ConfidenceInterval(unit.applyAsDouble(estimate), unit.applyAsDouble(low), unit.applyAsDouble(high));
    }

    public String asText(int decimals) {
        return Numbers.fixed(low, decimals) + " to " + Numbers.fixed(high, decimals);
    }
}
