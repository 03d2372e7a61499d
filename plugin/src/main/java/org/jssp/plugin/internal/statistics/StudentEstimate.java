package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;

/** An estimate whose error follows Student's t, with the degrees of freedom of Welch and Satterthwaite. */
public record StudentEstimate(double value, double standardError, double degreesOfFreedom) {
    private static final double TAIL = 0.025;

    /** What a sample's mean adds to the variance of an estimate. */
    record Term(double variance, int size) {
        static Term of(double[] values, double weight) {
            double mean = mean(values);
            double squares = Arrays.stream(values)
                    .map(value -> (value - mean) * (value - mean))
                    .sum();
            return new Term(weight * weight * squares / (values.length - 1) / values.length, values.length);
        }
    }

    /** Returns nothing if a sample has only one value, and so no variance. */
    static Optional<StudentEstimate> of(double value, List<Term> terms) {
        double variance = terms.stream().mapToDouble(Term::variance).sum();
        if (!Double.isFinite(variance)) {
            return Optional.empty();
        }
        double spread = terms.stream()
                .mapToDouble(term -> term.variance() * term.variance() / (term.size() - 1))
                .sum();
        return Optional.of(new StudentEstimate(value, Math.sqrt(variance), variance * variance / spread));
    }

    /**
     * Estimates the mean difference of paired runs, given by instance. The error comes from the runs, or from the
     * instances if the runs on each instance do not vary.
     */
    public static Optional<StudentEstimate> ofMeanDifference(List<double[]> byInstance) {
        double[] means = byInstance.stream().mapToDouble(StudentEstimate::mean).toArray();
        boolean runsVary = byInstance.stream()
                .anyMatch(runs -> Arrays.stream(runs).distinct().count() > 1);
        List<Term> ofRuns = byInstance.stream()
                .map(runs -> Term.of(runs, 1.0 / means.length))
                .toList();
        return of(mean(means), ofRuns)
                .filter(estimate -> runsVary)
                .or(() -> of(mean(means), List.of(Term.of(means, 1))));
    }

    static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    /** Returns the 95% confidence interval. */
    public ConfidenceInterval interval() {
        double margin = standardError == 0 ? 0 : criticalValue() * standardError;
        return new ConfidenceInterval(value, value - margin, value + margin);
    }

    private double criticalValue() {
        return Rounding.toSixDigits(TDistribution.of(degreesOfFreedom).inverseSurvivalProbability(TAIL));
    }

    /** Returns the two-sided p of a true value of 0. */
    public double p() {
        if (standardError == 0) {
            return value == 0 ? 1 : 0;
        }
        return Rounding.toSixDigits(
                2 * TDistribution.of(degreesOfFreedom).survivalProbability(Math.abs(value) / standardError));
    }
}
