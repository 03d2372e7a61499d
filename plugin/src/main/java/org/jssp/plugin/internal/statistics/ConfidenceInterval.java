package org.jssp.plugin.internal.statistics;

import static org.jssp.plugin.internal.statistics.StudentEstimate.mean;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jssp.plugin.internal.statistics.StudentEstimate.Term;
import org.jssp.plugin.internal.support.Numbers;

/** A 95% confidence interval by Student's t. */
public record ConfidenceInterval(double estimate, double low, double high) {
    /** The values of one cell, now and in the baseline. */
    @SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
    public record Change(double[] now, double[] before) {}

    /** Returns the interval of the mean, or nothing for a single value. */
    public static Optional<ConfidenceInterval> ofMean(double... values) {
        return StudentEstimate.of(mean(values), List.of(Term.of(values, 1))).map(StudentEstimate::interval);
    }

    /** Returns the interval of the mean change in percent, by the delta method; nothing if a sample has one value. */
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
        return StudentEstimate.of(total / changes.size(), terms)
                .map(estimate -> estimate.interval().notBelow(-100));
    }

    /** Raises the lower end to the lowest possible value, but not above the estimate. */
    public ConfidenceInterval notBelow(double lowest) {
        return new ConfidenceInterval(estimate, Math.max(low, Math.min(lowest, estimate)), high);
    }

    public ConfidenceInterval map(DoubleUnaryOperator unit) {
        return new ConfidenceInterval(unit.applyAsDouble(estimate), unit.applyAsDouble(low), unit.applyAsDouble(high));
    }

    public String asText(int decimals) {
        return Numbers.fixed(low, decimals) + " to " + Numbers.fixed(high, decimals);
    }
}
