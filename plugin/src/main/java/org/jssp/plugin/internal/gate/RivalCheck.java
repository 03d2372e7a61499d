package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.analysis.RankSum;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Numbers;

/** Decides a rule with {@code notWorseThan}. */
final class RivalCheck {
    private RivalCheck() {}

    /** Where chance plays no part in the difference, the values decide. Elsewhere the runs must show it. */
    static Check of(Experiment.Rivalry rivalry, Analysis analysis, SecondRuns secondRuns) {
        Measured own = analysis.of(rivalry.cell());
        Measured rival = analysis.of(rivalry.rival());
        boolean isIdentical = own.sample().hasSameValuesAs(rival.sample());
        boolean isCertain = isIdentical || (secondRuns.isConstant(own) && secondRuns.isConstant(rival));
        double p = pOfNonInferiority(own.sample(), rival.sample(), rivalry.margin());
        BigDecimal loss = own.sample().percentAbove(rival.sample());
        boolean withinMargin = loss.compareTo(rivalry.margin()) <= 0;
        boolean holds = withinMargin && (isCertain || p <= rivalry.significance());

        String grounds = Numbers.pEquals(p) + (withinMargin && !holds ? ". More runs may show it" : "");
        if (isCertain) {
            grounds = isIdentical ? "with identical results" : "with no variance";
        }
        String detail = (holds ? "not worse than " : "not shown to be as good as ")
                + rival.label() + " within " + rivalry.margin().toPlainString() + "%: mean "
                + Numbers.fixed(own.sample().mean(), 2) + " against "
                + Numbers.fixed(rival.sample().mean(), 2) + " ("
                + (loss.signum() > 0 ? "+" : "") + Check.shownAgainst(loss, rivalry.margin()) + "%), " + grounds;
        return new Check(
                own.cell().benchmark().name(),
                own.label(),
                "notWorseThan",
                rivalry.margin(),
                Check.toDouble(loss),
                holds ? Check.Status.PASSED : Check.Status.MISSED,
                detail,
                new TreeMap<>(Map.of("rival", rival.label(), "p", p)));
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
        return new RankSum(own.values().asDoubleStream().toArray(), barelyTooHigh).pLess();
    }
}
