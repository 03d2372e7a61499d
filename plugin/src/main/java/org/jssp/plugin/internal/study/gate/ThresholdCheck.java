package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.List;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.spec.rule.Threshold;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.support.Numbers;

/** Decides a threshold: compares a metric of a cell, or its mean over several cells, with a fixed limit. */
final class ThresholdCheck {
    private ThresholdCheck() {}

    static Check of(Threshold threshold, ExperimentResults results) {
        List<CellSummary> cells = threshold.cells().stream().map(results::of).toList();
        List<CellId> ids = cells.stream().map(CellSummary::id).toList();
        CellId id = threshold.overall() ? Check.acrossInstances(ids.get(0)) : ids.get(0);
        Metric metric = threshold.metric();
        BigDecimal limit = threshold.limit();
        Evidence evidence = new Evidence.WithoutFigures(metric.key());
        if (!cells.stream().allMatch(cell -> cell.has(metric))) {
            String detail = metric.key() + " cannot be checked, as " + Check.NO_EVALUATIONS;
            return Check.undecided(id, evidence, limit, detail);
        }

        BigDecimal actual = Numbers.mean(
                cells.stream().map(cell -> cell.exactFigure(metric)).toList());
        boolean holds = metric.hasLowerLimit() ? actual.compareTo(limit) >= 0 : actual.compareTo(limit) <= 0;
        String scope = threshold.overall() ? Check.overInstancesOf(ids) : "";
        String figure = Check.shownAgainst(actual, limit, decimals(metric, cells.get(0))) + metric.unit();
        String detail =
                scope + metric.key() + " " + figure + verb(metric, holds) + " the limit " + threshold.limitAsText();
        return Check.decided(id, evidence, limit, actual, holds, detail);
    }

    private static int decimals(Metric metric, CellSummary cell) {
        return switch (metric.kind()) {
            case MAKESPAN, SPREAD -> cell.sample().scale().decimals() + 2;
            case GAP, SUCCESS -> 2;
            case EFFORT -> metric == Metric.MEAN_SECONDS ? 4 : 0;
        };
    }

    private static String verb(Metric metric, boolean holds) {
        if (metric.hasLowerLimit()) {
            return holds ? " reaches" : " is below";
        }
        return holds ? " is within" : " is above";
    }
}
