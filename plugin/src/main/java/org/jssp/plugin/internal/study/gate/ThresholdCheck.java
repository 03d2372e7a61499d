package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.List;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.spec.rule.Threshold;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.support.Numbers;

/** Holds a metric of a cell, or its mean over several, against its limit. */
final class ThresholdCheck {

    private ThresholdCheck() {}

    static Check of(Threshold threshold, ExperimentResults results) {
        List<CellSummary> cells = threshold.cells().stream().map(results::of).toList();
        Metric metric = threshold.metric();
        String instance =
                threshold.overall() ? Check.ALL : cells.get(0).benchmark().name();
        String label = cells.get(0).label();
        Evidence evidence = new Evidence.OfThreshold(metric);
        if (!cells.stream().allMatch(cell -> cell.has(metric))) {
            return new Check(
                    instance,
                    label,
                    evidence,
                    threshold.limit(),
                    0,
                    Check.Status.UNDECIDED,
                    metric.key() + " cannot be checked, as " + Check.NO_EVALUATIONS);
        }

        BigDecimal actual = Numbers.mean(
                cells.stream().map(cell -> cell.exactFigure(metric)).toList());
        int side = actual.compareTo(threshold.limit());
        boolean holds = metric.hasLowerLimit() ? side >= 0 : side <= 0;
        String figure = metric.key() + " "
                + Check.shownAgainst(actual, threshold.limit(), decimals(metric, cells.get(0))) + metric.unit();
        String scope = threshold.overall()
                ? Check.over(cells.stream().map(cell -> cell.benchmark().name()).toList()) + ", "
                : "";
        String detail = scope + figure + standing(metric, holds) + " the limit " + threshold.limitAsText();
        return new Check(
                instance,
                label,
                evidence,
                threshold.limit(),
                Numbers.toDouble(actual),
                Check.Status.passedIf(holds),
                detail);
    }

    private static int decimals(Metric metric, CellSummary cell) {
        return switch (metric.kind()) {
            case MAKESPAN, SPREAD -> cell.sample().scale().decimals() + 2;
            case GAP, SUCCESS -> 2;
            case EFFORT -> metric == Metric.MEAN_SECONDS ? 4 : 0;
        };
    }

    private static String standing(Metric metric, boolean holds) {
        if (metric.hasLowerLimit()) {
            return holds ? " reaches" : " is below";
        }
        return holds ? " is within" : " is above";
    }
}
