package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.spec.NotWorseThanRule;
import org.jssp.plugin.internal.statistics.MannWhitney;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;

/** Decides a rule with {@code notWorseThan}. */
final class NonInferiorityCheck {
    private NonInferiorityCheck() {}

    /** The two algorithms on one instance. */
    private record Match(CellSummary own, CellSummary rival) {
        boolean isIdentical() {
            return own.sample().hasSameValuesAs(rival.sample());
        }
    }

    /** Where chance plays no part in the difference, the values decide. Elsewhere the runs must show it. */
    static Check of(NotWorseThanRule rule, ExperimentResults results, SecondSeedRuns secondSeeds) {
        List<Match> matches = rule.matches().stream()
                .map(match -> new Match(results.of(match.cell()), results.of(match.rival())))
                .toList();
        Predicate<Match> isFixed = match ->
                match.isIdentical() || (secondSeeds.isConstant(match.own()) && secondSeeds.isConstant(match.rival()));
        boolean isCertain = matches.stream().allMatch(isFixed);
        List<MannWhitney> tests = matches.stream()
                .map(match ->
                        testOfNonInferiority(match.own().sample(), match.rival().sample(), rule.margin()))
                .toList();
        double p = tests.size() == 1 ? tests.get(0).pLess() : MannWhitney.stratified(tests, MannWhitney.Side.LESS);
        BigDecimal loss = ThresholdCheck.mean(matches.stream()
                .map(match -> match.own().sample().percentAbove(match.rival().sample()))
                .toList());
        boolean withinMargin = loss.compareTo(rule.margin()) <= 0;
        boolean holds = withinMargin && (isCertain || p <= rule.significance());

        String grounds = Numbers.pEquals(p) + (withinMargin && !holds ? ". More runs may show it" : "");
        if (isCertain) {
            grounds = matches.stream().allMatch(Match::isIdentical) ? "with identical results" : "with no variance";
        }
        Match first = matches.get(0);
        String scope = rule.overall()
                ? Check.over(rule.matches().stream()
                                .map(NotWorseThanRule.Match::cell)
                                .toList()) + ", "
                : "";
        String finding = scope
                + (holds ? "not worse than " : "not shown to be as good as ")
                + first.rival().label();
        String means = Check.describeLoss(
                mean(matches, Match::own),
                mean(matches, Match::rival),
                first.own().sample().scale().decimals(),
                loss,
                rule.margin());
        String detail = finding + " within " + rule.margin().toPlainString() + "%: " + means + ", " + grounds;
        return new Check(
                rule.overall() ? Check.ALL : first.own().benchmark().name(),
                first.own().label(),
                new Evidence.AgainstRival(first.rival().label(), p),
                rule.margin(),
                Numbers.toDouble(loss),
                Check.Status.passedIf(holds),
                detail);
    }

    private static double mean(List<Match> matches, Function<Match, CellSummary> side) {
        return matches.stream()
                .map(side)
                .mapToDouble(cell -> cell.sample().mean())
                .average()
                .orElseThrow();
    }

    /**
     * Each of the rival's makespans is raised to just above the highest that the margin allows. The test then asks whether
     * the cell's own makespans are the lower.
     */
    private static MannWhitney testOfNonInferiority(Sample own, Sample rival, BigDecimal margin) {
        BigDecimal factor = BigDecimal.ONE.add(margin.movePointLeft(2));
        double[] barelyTooHigh = rival.values()
                .mapToDouble(makespan ->
                        factor.multiply(BigDecimal.valueOf(makespan)).longValue() + 0.5)
                .toArray();
        return new MannWhitney(own.asDoubles(), barelyTooHigh);
    }
}
