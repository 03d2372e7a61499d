package org.jssp.plugin.internal.study.gate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.HolmCorrection;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.statistics.Stratum;
import org.jssp.plugin.internal.study.gate.MeanChange.PValues;

/**
 * Decides whether the means are worse than the baseline's. Each algorithm gets a test of its mean change across its
 * instances. Unless the rule is {@code overall}, each cell also gets a Mann-Whitney test. Evaluations get both too.
 */
final class MeanLossCheck {
    /** A gain of fewer standard deviations is not tested, as the p of a gain is shown only if it is significant. */
    private static final double LEAST_SCORE_OF_A_GAIN = 1;

    /** A change to be tested, with its runs on each instance. */
    private record Hypothesis(MeanChange change, List<Stratum> strata) {}

    private final BaselineRule rule;
    private final List<AlgorithmChange> algorithms;
    private final SignificanceShares shares;
    private final IdentityHashMap<AlgorithmChange, PValues> ofAlgorithms;
    private final IdentityHashMap<CellChange, PValues> ofCells;

    MeanLossCheck(BaselineRule rule, List<AlgorithmChange> algorithms) {
        this.rule = rule;
        this.algorithms = algorithms;
        List<AlgorithmChange> tested = new ArrayList<>();
        List<CellChange> testedCells = new ArrayList<>();
        List<Integer> cellCounts = new ArrayList<>();
        for (AlgorithmChange algorithm : algorithms) {
            // Where all values are equal, no test could fail, so they take none of the significance.
            List<CellChange> differing = algorithm.cellsWithDifferences();
            if (!differing.isEmpty() && (rule.overall() || !algorithm.ignoresSeed())) {
                tested.add(algorithm);
                testedCells.addAll(rule.overall() || differing.size() == 1 ? List.of() : differing);
                cellCounts.add(differing.size());
            }
        }
        shares = SignificanceShares.of(rule, cellCounts);
        ofAlgorithms = test(tested, algorithm -> hypothesisOf(algorithm, rule), shares.ofAlgorithms());
        ofCells = test(testedCells, MeanLossCheck::hypothesisOf, shares.ofCells());
    }

    private static Hypothesis hypothesisOf(CellChange cell) {
        return new Hypothesis(MeanChange.of(cell), List.of(cell.change().ranks()));
    }

    /** If only one cell differs, its test is also the algorithm's. */
    private static Hypothesis hypothesisOf(AlgorithmChange algorithm, BaselineRule rule) {
        List<CellChange> differing = algorithm.cellsWithDifferences();
        if (!rule.overall() && differing.size() == 1) {
            return hypothesisOf(differing.get(0));
        }
        List<Stratum> strata = algorithm.cells().stream()
                .map(cell -> cell.stratum(algorithm.ignoresSeed()))
                .toList();
        return new Hypothesis(MeanChange.across(algorithm.cells()), strata);
    }

    private static <T> IdentityHashMap<T, PValues> test(
            List<T> subjects, Function<T, Hypothesis> hypothesisOf, HolmCorrection correction) {
        List<Hypothesis> family = subjects.stream().map(hypothesisOf).toList();
        PermutationTest none = PermutationTest.ofHigher(List.of());
        double[] pLoss = correction.adjust(family.stream()
                .map(each -> each.change().isUnchanged() ? none : PermutationTest.ofHigher(each.strata()))
                .toList());
        double[] pGain = correction.adjust(family.stream()
                .map(each -> each.change().percent().signum() >= 0 ? none : PermutationTest.ofLower(each.strata()))
                .map(test -> test.standardScore() < LEAST_SCORE_OF_A_GAIN ? none : test)
                .toList());
        IdentityHashMap<T, PValues> pValues = new IdentityHashMap<>();
        for (int i = 0; i < subjects.size(); i++) {
            pValues.put(subjects.get(i), new PValues(pLoss[i], pGain[i]));
        }
        return pValues;
    }

    /** Returns a comparison for each cell, and one for each algorithm that is judged across its instances. */
    List<BaselineComparison> comparisons() {
        List<BaselineComparison> comparisons = new ArrayList<>();
        for (AlgorithmChange algorithm : algorithms) {
            algorithm.cells().forEach(cell -> comparisons.add(compareCell(cell, algorithm)));
            if (rule.overall() || (algorithm.hasSeveralInstances() && !algorithm.ignoresSeed())) {
                comparisons.add(compareAcrossInstances(algorithm));
            }
        }
        return comparisons;
    }

    private BaselineComparison compareCell(CellChange cell, AlgorithmChange algorithm) {
        MeanChange change = MeanChange.of(cell);
        if (rule.overall() || algorithm.ignoresSeed()) {
            return change.toComparison(rule.overall() ? Standing.NOT_JUDGED : change.standing(rule), rule);
        }
        MeanChange tested = change.with(
                cell.hasDifferences() ? ofCells.getOrDefault(cell, pValuesOf(algorithm)) : PValues.NO_DIFFERENCE);
        Standing standing = tested.standing(rule);
        if (!algorithm.hasSeveralInstances()) {
            standing = shares.canJudge(cell.lowestP()) ? standing : Standing.TOO_FEW_RUNS;
        } else if (standing == Standing.HOLDS && !shares.ofCells().isSignificantAlone(cell.lowestP())) {
            standing = Standing.HOLDS_WITH_OTHERS;
        }
        return tested.toComparison(standing, rule);
    }

    /**
     * If the algorithm ignores the seed, a test only asks whether gains and losses are in balance. So the mean decides
     * with no test where no instance gained, and where there are too few instances for one.
     */
    private BaselineComparison compareAcrossInstances(AlgorithmChange algorithm) {
        MeanChange change = MeanChange.across(algorithm.cells());
        boolean canJudge = shares.canJudge(algorithm.lowestP());
        if (algorithm.ignoresSeed() && (!algorithm.hasGains() || !canJudge)) {
            return change.toComparison(change.standing(rule), rule);
        }
        MeanChange tested = change.with(pValuesOf(algorithm));
        return tested.toComparison(canJudge ? tested.standing(rule) : Standing.TOO_FEW_RUNS, rule);
    }

    private PValues pValuesOf(AlgorithmChange algorithm) {
        return ofAlgorithms.getOrDefault(algorithm, PValues.NO_DIFFERENCE);
    }
}
