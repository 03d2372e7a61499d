package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;

/** An inclusive upper limit on a metric of a cell. */
public record Threshold(ExperimentCell cell, Metric metric, BigDecimal limit) {
    /** Returns the limit with its unit, as a spec writes it. */
    public String limitAsText() {
        return limit.toPlainString() + metric.unit();
    }
}
