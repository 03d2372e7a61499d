package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Under {@code overall}, fails an algorithm for an instance whose change lies far outside the spread of the others' changes. Each
 * instance is held only against those that lost less, so that several disasters cannot hide each other (as in Rosner 1983).
 *
 * @param runs gives the margin that chance needs in each cell
 */
record InstanceOutlierCheck(BaselineRule rule, AlgorithmChange algorithm, OutlierCheck runs) {
    /** Changes have long tails where some instances react much more than others. A standard deviation then understates them. */
    private static final double TIMES_THE_FARTHEST = 3;

    /** The highest change that an instance may have, in percent. */
    private record Limit(CellChange cell, BigDecimal percent) {
        BigDecimal excess() {
            return cell.percent().subtract(percent);
        }
    }

    /** Returns the misses, or else one check for all instances. */
    List<Check> checks() {
        List<Limit> limits = limitsOf(algorithm.cells());
        List<Check> misses = new ArrayList<>();
        for (Limit limit : limits) {
            if (limit.excess().signum() > 0) {
                misses.add(check(
                        limit.cell().id().instance(),
                        limit,
                        "this instance lost far more than the others: "
                                + Check.describeLoss(limit.cell().change(), limit.percent()) + " is above the limit "
                                + limit.percent().toPlainString() + "%"));
            }
        }
        if (!misses.isEmpty()) {
            return misses;
        }
        Limit highest = limits.get(limits.size() - 1);
        return List.of(check(
                Check.ALL,
                highest,
                "no instance lost far more than the others: the highest change, "
                        + Check.percentAgainst(highest.cell().percent(), highest.percent()) + " on "
                        + highest.cell().id().instance() + ", is within the limit "
                        + highest.percent().toPlainString() + "%"));
    }

    private static double logChange(CellChange cell) {
        return DisasterLimits.log(cell.now().inWholeNumbers().mean())
                - DisasterLimits.log(cell.before().inWholeNumbers().mean());
    }

    /** Returns them from the lowest change to the highest. An instance above its limit is not counted among the others. */
    private List<Limit> limitsOf(List<CellChange> cells) {
        DisasterLimits quantiles = new DisasterLimits(cells.size());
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
            double margin = Math.max(ofChance, marginAmong(others, squares, quantiles));
            BigDecimal percent = DisasterLimits.factor(margin, rule.tolerance())
                    .subtract(BigDecimal.ONE)
                    .movePointRight(2);
            Limit limit = new Limit(cell, Numbers.trimmed(percent.setScale(1, RoundingMode.HALF_EVEN)));
            limits.add(limit);
            if (limit.excess().signum() <= 0) {
                others.accept(change.getValue());
                squares += change.getValue() * change.getValue();
            }
        }
        return limits;
    }

    private static double marginAmong(DoubleSummaryStatistics others, double squares, DisasterLimits quantiles) {
        int freedom = (int) others.getCount() - 1;
        if (freedom < 1) {
            return DisasterLimits.USUAL_CAP;
        }
        double mean = others.getAverage();
        double variance = Math.max(0, squares - others.getSum() * mean) / freedom;
        double deviation = Math.sqrt(variance * (1 + 1.0 / others.getCount()));
        double farthest = Math.max(others.getMax() - mean, mean - others.getMin());
        double beyondTheSpread =
                mean + Math.max(TIMES_THE_FARTHEST * farthest, quantiles.predictionMargin(deviation, freedom));
        double largestGain = -others.getMin();
        return DisasterLimits.bounded(
                Math.max(beyondTheSpread, largestGain),
                Math.max(DisasterLimits.USUAL_CAP, mean + quantiles.cap(deviation, freedom)));
    }

    private static Check check(String instance, Limit limit, String detail) {
        return new Check(
                instance,
                limit.cell().id().algorithm(),
                new Evidence.OfInstanceOutliers(),
                limit.percent(),
                Numbers.toDouble(limit.cell().percent()),
                Check.Status.passedIf(limit.excess().signum() <= 0),
                detail);
    }
}
