package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.support.Numbers;

/**
 * The change of the mean in one cell, or across the cells of an algorithm, and its comparison in words.
 *
 * @param percent the mean of the cells' changes
 * @param p absent where nothing was tested
 */
record MeanChange(
        List<CellChange> cells,
        boolean isAcrossInstances,
        BigDecimal percent,
        @Nullable PValues p) {
    /** The one-sided p-values, after Holm's correction. */
    record PValues(double ofLoss, double ofGain) {
        static final PValues NO_DIFFERENCE = new PValues(1, 1);
    }

    static MeanChange of(CellChange cell) {
        return new MeanChange(List.of(cell), false, cell.percent(), null);
    }

    static MeanChange across(List<CellChange> cells) {
        List<RelativeChange> changes = cells.stream().map(CellChange::change).toList();
        return new MeanChange(cells, true, RelativeChange.mean(changes), null);
    }

    MeanChange with(PValues tested) {
        return new MeanChange(cells, isAcrossInstances, percent, tested);
    }

    boolean isUnchanged() {
        return cells.stream().allMatch(CellChange::isUnchanged);
    }

    private CellChange first() {
        return cells.get(0);
    }

    private BigDecimal tolerance(BaselineRule rule) {
        return first().measure() == Measure.MAKESPANS
                ? rule.tolerance()
                : rule.evaluations().orElseThrow();
    }

    /** A change that was not tested does not depend on the seed, so its value alone decides. */
    Standing standing(BaselineRule rule) {
        if (percent.compareTo(tolerance(rule)) > 0 && (p == null || p.ofLoss() <= rule.significance())) {
            return Standing.WORSE;
        }
        boolean isGain = percent.signum() < 0 && (p == null || p.ofGain() <= rule.significance());
        return isGain ? Standing.BETTER : Standing.HOLDS;
    }

    BaselineComparison toComparison(Standing standing, BaselineRule rule) {
        Evidence.AgainstBaseline evidence = new Evidence.AgainstBaseline(
                first().measure(),
                meanOf(cell -> cell.now().mean()),
                meanOf(cell -> cell.before().mean()),
                meanOf(cell -> cell.change().effect()),
                p == null ? OptionalDouble.empty() : OptionalDouble.of(p.ofLoss()),
                first().now().scale().decimals(),
                ConfidenceInterval.ofMeanChange(
                        cells.stream().map(CellChange::forInterval).toList()));
        Check check = new Check(
                isAcrossInstances ? Check.ALL : first().id().instance(),
                first().id().algorithm(),
                evidence,
                tolerance(rule),
                Numbers.toDouble(percent),
                standing.status(),
                describe(standing, evidence.effect(), tolerance(rule)) + first().revisionRemark());
        List<String> changedSettings = isAcrossInstances ? List.of() : first().changedSettings();
        return new BaselineComparison(check, standing, isUnchanged(), changedSettings);
    }

    private double meanOf(ToDoubleFunction<CellChange> figure) {
        return cells.stream().mapToDouble(figure).average().orElseThrow();
    }

    private String describe(Standing standing, double effect, BigDecimal tolerance) {
        if (standing == Standing.TOO_FEW_RUNS) {
            return "too few runs to ever reach significance: " + first().now().size() + " now and "
                    + first().before().size() + " in the baseline. Raise 'runs', then record the baseline again";
        }
        String lead = standing.inWords(first().measure());
        if (isUnchanged()) {
            String scope = isAcrossInstances ? " on " + Numbers.count(cells.size(), "instance") : "";
            return lead + ": unchanged" + scope + ", seed for seed";
        }
        String change = isAcrossInstances
                ? " on average over " + Numbers.count(cells.size(), "instance") + " ("
                        + Check.percentAgainst(percent, tolerance) + "): " + countWithSign(1) + " lost and "
                        + countWithSign(-1) + " gained"
                : ": " + Check.describeLoss(first().change(), tolerance);
        return lead + change + grounds(standing, effect);
    }

    private String countWithSign(int sign) {
        return Numbers.grouped(
                cells.stream().filter(cell -> cell.percent().signum() == sign).count());
    }

    private String grounds(Standing standing, double effect) {
        if (standing == Standing.NOT_JUDGED) {
            return "";
        } else if (p == null) {
            return ", with no variance" + (isAcrossInstances ? " between seeds" : "");
        } else if (standing == Standing.HOLDS_WITH_OTHERS) {
            return ". It has too few runs for a test of its own, and is judged with the other instances";
        }
        String test =
                standing == Standing.BETTER ? Numbers.pEquals(p.ofGain()) + " for a gain" : Numbers.pEquals(p.ofLoss());
        return ", " + test + (isAcrossInstances ? "" : ", effect size A = " + Numbers.fixed(effect, 2));
    }
}
