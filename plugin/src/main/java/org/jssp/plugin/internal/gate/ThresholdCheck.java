package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.spec.Metric;
import org.jssp.plugin.internal.spec.Threshold;
import org.jssp.plugin.internal.support.Numbers;

/** Holds a metric of a cell against its limit. */
final class ThresholdCheck {
    private ThresholdCheck() {}

    static Check of(Threshold threshold, ExperimentResults results) {
        CellSummary cell = results.of(threshold.cell());
        Metric metric = threshold.metric();
        BigDecimal actual = cell.exactFigure(metric);
        boolean holds = actual.compareTo(threshold.limit()) <= 0;
        int decimals = metric.isGap() ? 2 : cell.sample().scale().decimals() + 2;
        String figure = metric.key() + " " + Check.shownAgainst(actual, threshold.limit(), decimals) + metric.unit();
        String detail = figure + (holds ? " is within" : " is above") + " the limit " + threshold.limitAsText();
        return new Check(
                cell.benchmark().name(),
                cell.label(),
                new Evidence.OfThreshold(metric),
                threshold.limit(),
                Numbers.toDouble(actual),
                Check.Status.passedIf(holds),
                detail);
    }
}
