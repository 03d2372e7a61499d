package org.jssp.plugin.internal.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.statistics.distribution.TDistribution;
import org.jssp.plugin.internal.support.Numbers;

/** An estimate whose error follows Student's t. Where several samples enter it, its degrees of freedom are Welch and Satterthwaite's. */
public record StudentEstimate(double value, double standardError, double freedom) {
    private static final double TAIL = 0.025;

    /** The last bits of a distribution function may differ between machines, and the results must not. */
    private static final int DIGITS = 6;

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

    /** Returns nothing if a term is of a single value. */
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
     * Takes the differences of paired runs on each instance, and estimates their mean over the instances. Where runs show no chance,
     * as there is one on each instance or all agree, the instances are the sample.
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

    /** Returns how far a 95% interval reaches to each side. */
    double margin() {
        if (standardError == 0) {
            return 0;
        }
        return Numbers.significant(TDistribution.of(freedom).inverseSurvivalProbability(TAIL), DIGITS) * standardError;
    }

    public ConfidenceInterval interval() {
        double margin = margin();
        return new ConfidenceInterval(value, value - margin, value + margin);
    }

    /** Returns the two-sided p of a true value of 0. */
    public double p() {
        if (standardError == 0) {
            return value == 0 ? 1 : 0;
        }
        return PValues.rounded(2 * TDistribution.of(freedom).survivalProbability(Math.abs(value) / standardError));
    }
}
