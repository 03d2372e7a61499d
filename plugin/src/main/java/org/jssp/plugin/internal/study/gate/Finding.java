package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.support.Numbers;

/**
 * The change of one cell, or of an algorithm across its cells, and what the tests say of it.
 *
 * @param percent the mean of the cells' changes
 * @param pLoss one-sided and corrected, as is {@code pGain}. Both are absent where nothing was tested
 */
record Finding(
        List<CellChange> cells,
        boolean isAcrossInstances,
        BigDecimal percent,
        OptionalDouble pLoss,
        OptionalDouble pGain) {
    static Finding of(CellChange cell) {
        return new Finding(List.of(cell), false, cell.percent(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    static Finding across(List<CellChange> cells) {
        BigDecimal mean =
                RelativeChange.mean(cells.stream().map(CellChange::change).toList());
        return new Finding(cells, true, mean, OptionalDouble.empty(), OptionalDouble.empty());
    }

    Finding with(double ofLoss, double ofGain) {
        return new Finding(cells, isAcrossInstances, percent, OptionalDouble.of(ofLoss), OptionalDouble.of(ofGain));
    }

    boolean isUnchanged() {
        return cells.stream().allMatch(CellChange::isUnchanged);
    }

    private CellChange first() {
        return cells.get(0);
    }

    BaselineComparison toComparison(Standing standing, BaselineRule rule) {
        BigDecimal tolerance = BaselineCheck.toleranceOf(first().measure(), rule);
        Evidence.AgainstBaseline evidence = evidence();
        String revision = first().revision().map(change -> "; " + change).orElse("");
        Check check = new Check(
                isAcrossInstances ? Check.ALL : first().id().instance(),
                first().id().algorithm(),
                evidence,
                tolerance,
                Numbers.toDouble(percent),
                standing.status(),
                describe(standing, evidence, tolerance) + revision);
        return new BaselineComparison(
                check, standing, isUnchanged(), isAcrossInstances ? List.of() : first().changedSettings());
    }

    private Evidence.AgainstBaseline evidence() {
        return new Evidence.AgainstBaseline(
                first().measure(),
                meanOf(cell -> cell.now().mean()),
                meanOf(cell -> cell.before().mean()),
                meanOf(cell -> cell.change().effect()),
                pLoss,
                first().now().scale().decimals(),
                ConfidenceInterval.ofMeanChange(
                        cells.stream().map(CellChange::forInterval).toList()));
    }

    private double meanOf(ToDoubleFunction<CellChange> figure) {
        return cells.stream().mapToDouble(figure).average().orElseThrow();
    }

    private String describe(Standing standing, Evidence.AgainstBaseline evidence, BigDecimal tolerance) {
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
        return lead + change + grounds(standing, evidence);
    }

    private String countWithSign(int sign) {
        return Numbers.grouped(
                cells.stream().filter(cell -> cell.percent().signum() == sign).count());
    }

    private String grounds(Standing standing, Evidence.AgainstBaseline evidence) {
        if (standing == Standing.NOT_JUDGED) {
            return "";
        } else if (pLoss.isEmpty()) {
            return ", with no variance" + (isAcrossInstances ? " between seeds" : "");
        } else if (standing == Standing.HOLDS_WITH_OTHERS) {
            return ". It has too few runs for a test of its own, and is judged with the other instances";
        }
        String p = standing == Standing.BETTER
                ? Numbers.pEquals(pGain.orElseThrow()) + " for a gain"
                : Numbers.pEquals(pLoss.getAsDouble());
        return ", " + p + (isAcrossInstances ? "" : ", effect size A = " + Numbers.fixed(evidence.effect(), 2));
    }
}
