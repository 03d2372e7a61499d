package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.rule.NotWorseThanRule;
import org.jssp.plugin.internal.statistics.HolmCorrection;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.statistics.Stratum;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.support.Numbers;

/** Decides a rule with {@code notWorseThan}. */
final class NonInferiorityCheck {
    /** The two algorithms on one instance. Its change is from the rival's runs to the algorithm's own. */
    record Match(CellId own, CellId rival, RelativeChange change) {
        boolean isIdentical() {
            return change.now().hasSameValuesAs(change.before());
        }
    }

    private final NotWorseThanRule rule;
    private final List<Match> matches;

    /** The mean over the instances, in percent. */
    private final BigDecimal loss;

    private final double p;

    /** Where chance plays no part in the difference, the values decide. Elsewhere the runs must show it. */
    private final boolean isCertain;

    NonInferiorityCheck(NotWorseThanRule rule, List<Match> matches, ExtraRuns extraRuns) {
        this.rule = rule;
        this.matches = matches;
        loss = RelativeChange.mean(matches.stream().map(Match::change).toList());
        p = PermutationTest.ofLower(
                        matches.stream().map(this::ranksBesideTheMargin).toList())
                .p(rule.significance());
        isCertain = new SeedCheck(extraRuns).ignoresSeed(cellsThatDiffer(matches), Measure.MAKESPANS);
    }

    static Check of(NotWorseThanRule rule, ExperimentResults results, ExtraRuns extraRuns) {
        List<Match> matches = rule.matches().stream()
                .map(match -> new Match(
                        match.cell().id(),
                        match.rival().id(),
                        new RelativeChange(
                                results.of(match.cell()).sample(),
                                results.of(match.rival()).sample())))
                .toList();
        return new NonInferiorityCheck(rule, matches, extraRuns).check();
    }

    private static List<SeedCheck.Changed> cellsThatDiffer(List<Match> matches) {
        List<SeedCheck.Changed> cells = new ArrayList<>();
        for (Match match : matches) {
            if (!match.isIdentical()) {
                BigDecimal percent = match.change().percent();
                cells.add(new SeedCheck.Changed(match.own(), match.change().now(), percent));
                cells.add(new SeedCheck.Changed(match.rival(), match.change().before(), percent));
            }
        }
        return cells;
    }

    /** Each of the rival's makespans is raised by the margin. The test then asks whether the algorithm's own are the lower. */
    private Stratum ranksBesideTheMargin(Match match) {
        return Stratum.ofRanks(
                match.change().now().asDoubles(),
                match.change().before().longValues().mapToDouble(this::raised).toArray());
    }

    /** Only the order counts, so a half stands for any fraction. With no margin, an equal makespan counts as within it. */
    private double raised(long makespan) {
        BigDecimal exact = BigDecimal.ONE.add(rule.margin().movePointLeft(2)).multiply(BigDecimal.valueOf(makespan));
        BigDecimal whole = exact.setScale(0, RoundingMode.FLOOR);
        boolean canTie = whole.compareTo(exact) == 0 && whole.compareTo(BigDecimal.valueOf(makespan)) > 0;
        return Numbers.toDouble(whole) + (canTie ? 0 : 0.5);
    }

    Check check() {
        Match first = matches.get(0);
        return new Check(
                rule.overall() ? Check.ALL : first.own().instance(),
                first.own().algorithm(),
                new Evidence.AgainstRival(first.rival().algorithm(), p),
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
        String scope = rule.overall()
                ? Check.over(matches.stream()
                                .map(match -> match.own().instance())
                                .toList()) + ", "
                : "";
        String standing = holds() ? "not worse than " : "not shown to be as good as ";
        String change = matches.size() == 1
                ? Check.describeLoss(first.change(), rule.margin())
                : "the mean difference is " + Check.percentAgainst(loss, rule.margin());
        return scope + standing + first.rival().algorithm() + " within "
                + rule.margin().toPlainString() + "%: " + change;
    }

    private String grounds() {
        if (isCertain) {
            return matches.stream().allMatch(Match::isIdentical) ? "with identical results" : "with no variance";
        } else if (holds() || !isWithinMargin()) {
            return Numbers.pEquals(p);
        }
        double lowestP = matches.stream()
                .mapToDouble(match -> PermutationTest.lowestP(
                        match.change().now().size(), match.change().before().size()))
                .reduce(1, (a, b) -> a * b);
        boolean isHopeless = !new HolmCorrection(1, 1, rule.significance()).isSignificantAlone(lowestP);
        return Numbers.pEquals(p) + ". More runs may show it" + (isHopeless ? "; so few never can" : "");
    }
}
