package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Under {@code overall}, misses an instance whose change lies far outside the spread of the other changes. Each is
 * compared only with those that lost less, so that several outliers cannot hide each other (as in Rosner 1983).
 *
 * @param runs gives the margin that chance needs in each cell
 */
record InstanceOutlierCheck(BaselineRule rule, AlgorithmChange algorithm, OutlierCheck runs) {
    /** A standard deviation understates the long tails that arise where some instances react much more than others. */
    private static final double TIMES_THE_FARTHEST = 3;

    /** The highest change that an instance may have, in percent. */
    private record Limit(CellChange cell, BigDecimal percent) {
        boolean holds() {
            return cell.percent().compareTo(percent) <= 0;
        }

        Check toCheck(CellId id, String finding) {
            String detail = finding + " the limit " + percent.toPlainString() + "%";
            return Check.decided(id, Evidence.INSTANCE_OUTLIERS, percent, cell.percent(), holds(), detail);
        }
    }

    /** Returns the misses, or else one check for all instances. */
    List<Check> checks() {
        List<Limit> limits = limitsOf(algorithm.cells());
        List<Check> misses = new ArrayList<>();
        for (Limit limit : limits) {
            if (!limit.holds()) {
                String loss = Check.describeLoss(limit.cell().change(), limit.percent());
                String finding = "this instance lost far more than the others: " + loss + " is above";
                misses.add(limit.toCheck(limit.cell().id(), finding));
            }
        }
        if (!misses.isEmpty()) {
            return misses;
        }
        Limit highest = limits.get(limits.size() - 1);
        CellId id = highest.cell().id();
        String change = Check.percentAgainst(highest.cell().percent(), highest.percent()) + " on " + id.instance();
        String finding = "no instance lost far more than the others: the highest change, " + change + ", is within";
        return List.of(highest.toCheck(Check.acrossInstances(id), finding));
    }

    private static double logChange(CellChange cell) {
        return OutlierLimits.log(cell.now().inWholeNumbers().mean())
                - OutlierLimits.log(cell.before().inWholeNumbers().mean());
    }

    /** Returns the limits from the lowest change to the highest. An outlier is not counted among the others. */
    private List<Limit> limitsOf(List<CellChange> cells) {
        OutlierLimits formulas = new OutlierLimits(cells.size());
        List<Map.Entry<CellChange, Double>> ascending = cells.stream()
                .map(cell -> Map.entry(cell, logChange(cell)))
                .sorted(Map.Entry.comparingByValue())
                .toList();
        List<Limit> limits = new ArrayList<>();
        DoubleSummaryStatistics others = new DoubleSummaryStatistics();
        double squares = 0;
        for (Map.Entry<CellChange, Double> change : ascending) {
            CellChange cell = change.getKey();
            double ofChance = algorithm.ignoresSeed() ? 0 : runs.marginOfTheMean(cell);
            double margin = Math.max(ofChance, marginAmong(others, squares, formulas));
            BigDecimal factor = OutlierLimits.factor(margin, rule.tolerance());
            BigDecimal percent = factor.subtract(BigDecimal.ONE).movePointRight(2);
            Limit limit = new Limit(cell, Numbers.trimmed(percent.setScale(1, RoundingMode.HALF_EVEN)));
            limits.add(limit);
            if (limit.holds()) {
                others.accept(change.getValue());
                squares += change.getValue() * change.getValue();
            }
        }
        return limits;
    }

    private static double marginAmong(DoubleSummaryStatistics others, double squares, OutlierLimits formulas) {
        int freedom = (int) others.getCount() - 1;
        if (freedom < 1) {
            return OutlierLimits.USUAL_CAP;
        }
        double mean = others.getAverage();
        double variance = Math.max(0, squares - others.getSum() * mean) / freedom;
        double deviation = Math.sqrt(variance * (1 + 1.0 / others.getCount()));
        double farthest = Math.max(others.getMax() - mean, mean - others.getMin());
        double beyondTheSpread =
                mean + Math.max(TIMES_THE_FARTHEST * farthest, formulas.predictionMargin(deviation, freedom));
        double largestGain = -others.getMin();
        double cap = Math.max(OutlierLimits.USUAL_CAP, mean + formulas.cap(deviation, freedom));
        return OutlierLimits.bounded(Math.max(beyondTheSpread, largestGain), cap);
    }
}
