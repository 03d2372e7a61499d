package org.jssp.plugin.internal.spec.rule;

import java.math.BigDecimal;
import java.util.List;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/**
 * An inclusive limit on a metric.
 *
 * @param cells one, or for a rule with {@code overall} those of one algorithm, over which the metric's mean is taken
 */
public record Threshold(List<ExperimentCell> cells, boolean overall, Metric metric, BigDecimal limit) {
    /** Returns the limit with its unit, as a spec writes it. */
    public String limitAsText() {
        return limit.toPlainString() + metric.unit();
    }
}
