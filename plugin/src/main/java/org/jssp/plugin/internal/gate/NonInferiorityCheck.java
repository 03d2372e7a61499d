package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.spec.NotWorseThanRule;
import org.jssp.plugin.internal.statistics.MannWhitney;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;

/** Decides a rule with {@code notWorseThan}. */
final class NonInferiorityCheck {
    private NonInferiorityCheck() {}

    /** Where chance plays no part in the difference, the values decide. Elsewhere the runs must show it. */
    static Check of(NotWorseThanRule rule, ExperimentResults results, SecondSeedRuns secondSeeds) {
        CellSummary own = results.of(rule.cell());
        CellSummary rival = results.of(rule.rival());
        boolean isIdentical = own.sample().hasSameValuesAs(rival.sample());
        boolean isCertain = isIdentical || (secondSeeds.isConstant(own) && secondSeeds.isConstant(rival));
        double p = pOfNonInferiority(own.sample(), rival.sample(), rule.margin());
        BigDecimal loss = own.sample().percentAbove(rival.sample());
        boolean withinMargin = loss.compareTo(rule.margin()) <= 0;
        boolean holds = withinMargin && (isCertain || p <= rule.significance());

        String grounds = Numbers.pEquals(p) + (withinMargin && !holds ? ". More runs may show it" : "");
        if (isCertain) {
            grounds = isIdentical ? "with identical results" : "with no variance";
        }
        String finding = (holds ? "not worse than " : "not shown to be as good as ") + rival.label();
        String means = Check.describeLoss(
                own.sample().mean(), rival.sample().mean(), own.sample().scale().decimals(), loss, rule.margin());
        String detail = finding + " within " + rule.margin().toPlainString() + "%: " + means + ", " + grounds;
        return new Check(
                own.benchmark().name(),
                own.label(),
                new Evidence.AgainstRival(rival.label(), p),
                rule.margin(),
                Numbers.toDouble(loss),
                Check.Status.passedIf(holds),
                detail);
    }

    /**
     * Each of the rival's makespans is raised to just above the highest that the margin allows. The test then asks whether
     * the cell's own makespans are the lower.
     */
    private static double pOfNonInferiority(Sample own, Sample rival, BigDecimal margin) {
        BigDecimal factor = BigDecimal.ONE.add(margin.movePointLeft(2));
        double[] barelyTooHigh = rival.values()
                .mapToDouble(makespan ->
                        factor.multiply(BigDecimal.valueOf(makespan)).longValue() + 0.5)
                .toArray();
        return new MannWhitney(own.values().asDoubleStream().toArray(), barelyTooHigh).pLess();
    }
}
