package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;

/** The kind of a {@link Check}, with the figures that it rests on. */
public sealed interface Evidence {
    /** Returns the {@code metric} of such a check in {@code results.json}. */
    String metricName();

    /** A metric against its limit. */
    record OfThreshold(Metric metric) implements Evidence {
        @Override
        public String metricName() {
            return metric.key();
        }
    }

    /** A test that a cell is not worse than its rival. */
    record AgainstRival(String rival, double p) implements Evidence {
        @Override
        public String metricName() {
            return "notWorseThan";
        }
    }

    /**
     * A test of the makespans, or of the evaluations, against the baseline's.
     *
     * @param effect the chance that a run is longer than one of the baseline
     * @param p of a loss. Absent where nothing was tested
     * @param decimals of the durations
     * @param interval of the change, in percent. Absent where a side has a single run
     */
    record AgainstBaseline(
            Measure measure,
            double mean,
            double baselineMean,
            double effect,
            OptionalDouble p,
            int decimals,
            Optional<ConfidenceInterval> interval)
            implements Evidence {
        @Override
        public String metricName() {
            return measure == Measure.MAKESPANS ? "baseline" : "baselineEvaluations";
        }
    }

    /** The worst run against the baseline's worst. */
    record OfOutliers(BigDecimal baselineWorst) implements Evidence {
        @Override
        public String metricName() {
            return "outliers";
        }
    }

    /** The change of one instance against those of the others. */
    record OfInstanceOutliers() implements Evidence {
        @Override
        public String metricName() {
            return "instanceOutliers";
        }
    }

    /** A cell that the baseline lacks. */
    record MissingFromBaseline() implements Evidence {
        @Override
        public String metricName() {
            return "inBaseline";
        }
    }

    /** Evaluations that are to be compared with the baseline's, and that one of the two sides lacks. */
    record WithoutEvaluations() implements Evidence {
        @Override
        public String metricName() {
            return "baselineEvaluations";
        }
    }

    /** A warning in a strict build. */
    record StrictWarning() implements Evidence {
        @Override
        public String metricName() {
            return "strict";
        }
    }
}
