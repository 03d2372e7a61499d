package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.spec.NotWorseThanRule;
import org.jssp.plugin.internal.statistics.MannWhitney;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Numbers;

/** Decides a rule with {@code notWorseThan}. */
final class NonInferiorityCheck {
    private final NotWorseThanRule rule;
    private final List<Match> matches;

    /** The mean over the instances, in percent. */
    private final BigDecimal loss;

    private final double p;

    /** Where chance plays no part in the difference, the values decide. Elsewhere the runs must show it. */
    private final boolean isCertain;

    /** The two algorithms on one instance. */
    private record Match(CellSummary own, CellSummary rival) {
        boolean isIdentical() {
            return own.sample().hasSameValuesAs(rival.sample());
        }

        boolean isFixed(SecondSeedRuns secondSeeds) {
            return isIdentical() || (secondSeeds.isConstant(own) && secondSeeds.isConstant(rival));
        }

        BigDecimal loss() {
            return own.sample().percentAbove(rival.sample());
        }
    }

    private NonInferiorityCheck(NotWorseThanRule rule, ExperimentResults results, SecondSeedRuns secondSeeds) {
        this.rule = rule;
        matches = rule.matches().stream()
                .map(match -> new Match(results.of(match.cell()), results.of(match.rival())))
                .toList();
        loss = ThresholdCheck.mean(matches.stream().map(Match::loss).toList());
        isCertain = matches.stream().allMatch(match -> match.isFixed(secondSeeds));
        List<MannWhitney> tests = matches.stream()
                .map(match ->
                        testOfNonInferiority(match.own().sample(), match.rival().sample(), rule.margin()))
                .toList();
        p = tests.size() == 1 ? tests.get(0).pLess() : MannWhitney.stratified(tests, MannWhitney.Side.LESS);
    }

    static Check of(NotWorseThanRule rule, ExperimentResults results, SecondSeedRuns secondSeeds) {
        return new NonInferiorityCheck(rule, results, secondSeeds).check();
    }

    private Check check() {
        Match first = matches.get(0);
        return new Check(
                rule.overall() ? Check.ALL : first.own().benchmark().name(),
                first.own().label(),
                new Evidence.AgainstRival(first.rival().label(), p),
                rule.margin(),
                Numbers.toDouble(loss),
                Check.Status.passedIf(holds()),
                finding() + ", " + grounds());
    }

    private boolean isWithinMargin() {
        return loss.compareTo(rule.margin()) <= 0;
    }

    private boolean holds() {
        return isWithinMargin() && (isCertain || p <= rule.significance());
    }

    private String finding() {
        Match first = matches.get(0);
        List<ExperimentCell> cells =
                matches.stream().map(match -> match.own().cell()).toList();
        String scope = rule.overall() ? Check.over(cells) + ", " : "";
        String standing = holds() ? "not worse than " : "not shown to be as good as ";
        String means = Check.describeLoss(
                mean(Match::own),
                mean(Match::rival),
                first.own().sample().scale().decimals(),
                loss,
                rule.margin());
        return scope + standing + first.rival().label() + " within "
                + rule.margin().toPlainString() + "%: " + means;
    }

    private String grounds() {
        if (isCertain) {
            return matches.stream().allMatch(Match::isIdentical) ? "with identical results" : "with no variance";
        }
        return Numbers.pEquals(p) + (isWithinMargin() && !holds() ? ". More runs may show it" : "");
    }

    private double mean(Function<Match, CellSummary> side) {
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
