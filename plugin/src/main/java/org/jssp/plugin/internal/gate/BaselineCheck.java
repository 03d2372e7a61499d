package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.BaselineRule;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.statistics.ConfidenceInterval;
import org.jssp.plugin.internal.statistics.HolmCorrection;
import org.jssp.plugin.internal.statistics.MannWhitney;
import org.jssp.plugin.internal.statistics.MannWhitney.Side;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Decides whether results have fallen behind the baseline. Each cell gets a Mann-Whitney test, and each algorithm van Elteren's
 * test across its cells. Evaluations get the same
 * tests. All of these form one family under Holm's correction.
 */
record BaselineCheck(BaselineRule rule) {
    /**
     * A cell's makespans or evaluations, now and in the baseline.
     *
     * @param isCertain whether neither side has variance, so that there is nothing to test and the values speak for themselves
     * @param changedSettings each setting that differs, in words
     * @param revision how the plugin's own algorithm has changed
     */
    record Pairing(
            CellId id,
            Measure measure,
            Sample now,
            Sample before,
            boolean isCertain,
            List<String> changedSettings,
            Optional<String> revision) {}

    /** A test of one cell, or of several of one algorithm. */
    private record RankTest(List<Pairing> cells, List<MannWhitney> ranks) {
        static RankTest of(List<Pairing> cells) {
            List<MannWhitney> ranks = cells.stream()
                    .map(cell -> new MannWhitney(cell.now(), cell.before()))
                    .toList();
            return new RankTest(cells, ranks);
        }

        boolean isAcrossInstances() {
            return cells.size() > 1;
        }

        double p(Side side) {
            return isAcrossInstances()
                    ? MannWhitney.stratified(ranks, side)
                    : ranks.get(0).p(side);
        }

        /** Returns the mean loss, in percent. */
        BigDecimal loss() {
            return cells.stream()
                    .map(cell -> cell.now().percentAbove(cell.before()))
                    .reduce(BigDecimal.ZERO, BigDecimal::add)
                    .divide(BigDecimal.valueOf(cells.size()), new MathContext(60));
        }

        double mean(Function<Pairing, Sample> side) {
            return cells.stream().map(side).mapToDouble(Sample::mean).average().orElseThrow();
        }

        int decimals() {
            return cells.stream()
                    .mapToInt(cell -> cell.now().scale().decimals())
                    .max()
                    .orElseThrow();
        }

        Optional<ConfidenceInterval> interval() {
            return ConfidenceInterval.ofMeanChange(cells.stream()
                    .map(cell -> new ConfidenceInterval.Change(
                            cell.now().asDoubles(), cell.before().asDoubles()))
                    .toList());
        }

        double effect() {
            return ranks.stream().mapToDouble(MannWhitney::effect).average().orElseThrow();
        }
    }

    /** A test with its one-sided p-values, after the correction. */
    private record Outcome(RankTest test, double pLoss, double pGain) {}

    /** Returns a comparison for each cell, in their order, and then one for each algorithm with several cells to test. */
    List<BaselineComparison> compare(List<Pairing> cells) {
        List<RankTest> family = familyOfTests(cells);
        Iterator<Outcome> outcomes = corrected(family).iterator();
        List<BaselineComparison> comparisons = new ArrayList<>();
        for (Pairing cell : cells) {
            Outcome outcome = cell.isCertain() ? new Outcome(RankTest.of(List.of(cell)), 0, 0) : outcomes.next();
            comparisons.add(judge(outcome, family.size()));
        }
        outcomes.forEachRemaining(acrossInstances -> comparisons.add(judge(acrossInstances, family.size())));
        return comparisons;
    }

    private static List<RankTest> familyOfTests(List<Pairing> cells) {
        List<Pairing> uncertain =
                cells.stream().filter(cell -> !cell.isCertain()).toList();
        List<RankTest> family = new ArrayList<>();
        uncertain.forEach(cell -> family.add(RankTest.of(List.of(cell))));
        for (List<Pairing> ofAlgorithm : Groups.inOrder(
                        uncertain, cell -> List.of(cell.id().algorithm(), cell.measure()))
                .values()) {
            if (ofAlgorithm.size() > 1) {
                family.add(RankTest.of(ofAlgorithm));
            }
        }
        return family;
    }

    private static List<Outcome> corrected(List<RankTest> family) {
        double[] pLoss = HolmCorrection.adjust(
                family.stream().mapToDouble(test -> test.p(Side.GREATER)).toArray());
        double[] pGain = HolmCorrection.adjust(
                family.stream().mapToDouble(test -> test.p(Side.LESS)).toArray());
        return IntStream.range(0, family.size())
                .mapToObj(i -> new Outcome(family.get(i), pLoss[i], pGain[i]))
                .toList();
    }

    /** Tells whether even the clearest loss could not be significant in a family of so many tests. */
    boolean hasTooFewRuns(int now, int before, int tests) {
        return MannWhitney.smallestP(now, before) * tests > rule.significance();
    }

    /** Returns the fewest runs a side with which a loss can be significant. */
    int fewestRuns(int tests) {
        int runs = 2;
        while (hasTooFewRuns(runs, runs, tests)) {
            runs++;
        }
        return runs;
    }

    private BaselineComparison judge(Outcome outcome, int tests) {
        RankTest test = outcome.test();
        Pairing cell = test.cells().get(0);
        BigDecimal loss = test.loss();
        BigDecimal tolerance = toleranceOf(cell.measure());
        boolean isBehind = outcome.pLoss() <= rule.significance() && loss.compareTo(tolerance) > 0;
        boolean isGain = outcome.pGain() <= rule.significance() && loss.signum() < 0;
        double p = isGain ? outcome.pGain() : outcome.pLoss();
        Evidence.AgainstBaseline evidence = new Evidence.AgainstBaseline(
                cell.measure(),
                test.mean(Pairing::now),
                test.mean(Pairing::before),
                test.effect(),
                cell.isCertain() ? Optional.empty() : Optional.of(p),
                test.decimals(),
                test.interval());

        Check.Status status = Check.Status.passedIf(!isBehind);
        String revision = cell.revision().map(change -> "; " + change).orElse("");
        String detail = standing(cell.measure(), isBehind, isGain) + ": " + describe(evidence, loss) + revision;
        boolean isTestOfOneCell = !cell.isCertain() && !test.isAcrossInstances();
        if (isTestOfOneCell && hasTooFewRuns(cell.now().size(), cell.before().size(), tests)) {
            status = Check.Status.UNDECIDED;
            detail = "too few runs to ever reach significance: " + cell.now().size() + " now and "
                    + cell.before().size() + " in the baseline. Raise 'runs', then record the baseline again";
        }

        String instance = test.isAcrossInstances() ? Check.ALL : cell.id().instance();
        Check check =
                new Check(instance, cell.id().algorithm(), evidence, tolerance, Numbers.toDouble(loss), status, detail);
        return new BaselineComparison(check, isGain, test.isAcrossInstances() ? List.of() : cell.changedSettings());
    }

    private BigDecimal toleranceOf(Measure measure) {
        return measure == Measure.MAKESPANS
                ? rule.tolerance()
                : rule.evaluations().orElseThrow();
    }

    private static String standing(Measure measure, boolean isBehind, boolean isGain) {
        boolean ofMakespans = measure == Measure.MAKESPANS;
        if (isBehind) {
            return ofMakespans ? "worse than the baseline" : "more evaluations than the baseline";
        }
        if (isGain) {
            return ofMakespans ? "better than the baseline" : "fewer evaluations than the baseline";
        }
        return ofMakespans ? "holds against the baseline" : "its evaluations hold against the baseline";
    }

    private String describe(Evidence.AgainstBaseline evidence, BigDecimal loss) {
        String means = Check.describeLoss(
                evidence.mean(), evidence.baselineMean(), evidence.decimals(), loss, toleranceOf(evidence.measure()));
        if (evidence.p().isEmpty()) {
            return means + ", with no variance";
        }
        return means + ", " + Numbers.pEquals(evidence.p().get()) + ", effect size A = "
                + Numbers.fixed(evidence.effect(), 2);
    }
}
