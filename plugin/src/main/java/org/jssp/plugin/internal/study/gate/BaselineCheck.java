package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNullElseGet;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.HolmCorrection;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.statistics.Stratum;

/**
 * Decides whether the means have fallen behind the baseline. Each algorithm gets a test of its mean change across its instances.
 * Unless the rule is {@code overall}, each cell also gets a Mann-Whitney test. Evaluations get the same tests.
 */
final class BaselineCheck {
    /** The p of a gain is told only where it is significant. So a gain of less than so many standard deviations is not tested. */
    private static final double LEAST_SCORE_OF_A_GAIN = 1;

    private final BaselineRule rule;
    private final List<AlgorithmChange> algorithms;
    private final TestDesign design;
    private final IdentityHashMap<CellChange, Finding> ofCells = new IdentityHashMap<>();
    private final IdentityHashMap<AlgorithmChange, Finding> ofAlgorithms = new IdentityHashMap<>();

    private BaselineCheck(BaselineRule rule, List<AlgorithmChange> algorithms) {
        this.rule = rule;
        this.algorithms = algorithms;
        // Where all values are equal, no test could fail, so they take none of the significance.
        List<AlgorithmChange> tested = algorithms.stream()
                .filter(algorithm -> rule.overall() ? algorithm.hasDifferences() : !algorithm.ignoresSeed())
                .toList();
        design = TestDesign.of(
                rule,
                tested.stream()
                        .map(algorithm -> algorithm.cellsWithDifferences().size())
                        .toList());
        test(tested);
    }

    /** Returns a comparison for each cell, and then one for each algorithm that is judged across its instances. */
    static List<BaselineComparison> compare(BaselineRule rule, List<AlgorithmChange> algorithms) {
        return new BaselineCheck(rule, algorithms).comparisons();
    }

    static BigDecimal toleranceOf(Measure measure, BaselineRule rule) {
        return measure == Measure.MAKESPANS
                ? rule.tolerance()
                : rule.evaluations().orElseThrow();
    }

    /** A finding that awaits its p, and takes it. */
    private record Hypothesis(Finding finding, List<Stratum> strata, Consumer<Finding> result) {}

    private void test(List<AlgorithmChange> tested) {
        List<Hypothesis> across = new ArrayList<>();
        List<Hypothesis> single = new ArrayList<>();
        for (AlgorithmChange algorithm : tested) {
            List<CellChange> differing = algorithm.cellsWithDifferences();
            if (rule.overall() || differing.size() > 1) {
                across.add(new Hypothesis(
                        Finding.across(algorithm.cells()),
                        algorithm.strata(),
                        found -> ofAlgorithms.put(algorithm, found)));
            }
            // If only one cell differs, its test is also the algorithm's.
            List<Hypothesis> family = differing.size() > 1 || design.algorithms() == 0 ? single : across;
            for (CellChange cell : rule.overall() ? List.<CellChange>of() : differing) {
                family.add(new Hypothesis(
                        Finding.of(cell), List.of(cell.change().ranks()), found -> ofCells.put(cell, found)));
            }
        }
        test(across, design.ofAlgorithms());
        test(single, design.ofCells());
    }

    private static void test(List<Hypothesis> family, HolmCorrection correction) {
        PermutationTest none = PermutationTest.ofHigher(List.of());
        double[] pLoss = correction.adjust(family.stream()
                .map(each -> each.finding().isUnchanged() ? none : PermutationTest.ofHigher(each.strata()))
                .toList());
        double[] pGain = correction.adjust(family.stream()
                .map(each -> each.finding().percent().signum() >= 0 ? none : PermutationTest.ofLower(each.strata()))
                .map(test -> test.standardScore() < LEAST_SCORE_OF_A_GAIN ? none : test)
                .toList());
        for (int i = 0; i < family.size(); i++) {
            family.get(i).result().accept(family.get(i).finding().with(pLoss[i], pGain[i]));
        }
    }

    private boolean isJudgedAcross(AlgorithmChange algorithm) {
        return rule.overall() || (algorithm.hasSeveralInstances() && !algorithm.ignoresSeed());
    }

    private List<BaselineComparison> comparisons() {
        List<BaselineComparison> comparisons = new ArrayList<>();
        for (AlgorithmChange algorithm : algorithms) {
            for (CellChange cell : algorithm.cells()) {
                Finding finding = findingOf(cell, algorithm);
                comparisons.add(finding.toComparison(standingOfCell(finding, algorithm), rule));
            }
        }
        for (AlgorithmChange algorithm : algorithms) {
            if (isJudgedAcross(algorithm)) {
                Finding finding = findingAcross(algorithm);
                comparisons.add(finding.toComparison(standingAcross(finding, algorithm), rule));
            }
        }
        return comparisons;
    }

    private Finding findingOf(CellChange cell, AlgorithmChange algorithm) {
        if (rule.overall() || algorithm.ignoresSeed()) {
            return Finding.of(cell);
        }
        return requireNonNullElseGet(ofCells.get(cell), () -> Finding.of(cell).with(1, 1));
    }

    private Standing standingOfCell(Finding finding, AlgorithmChange algorithm) {
        CellChange cell = finding.cells().get(0);
        if (rule.overall()) {
            return Standing.NOT_JUDGED;
        } else if (algorithm.ignoresSeed()) {
            return standingOf(finding);
        } else if (!algorithm.hasSeveralInstances()) {
            return design.canJudge(cell.lowestP()) ? standingOf(finding) : Standing.TOO_FEW_RUNS;
        }
        Standing standing = standingOf(finding);
        boolean hasTooFewRuns = standing == Standing.HOLDS && !design.ofCells().isSignificantAlone(cell.lowestP());
        return hasTooFewRuns ? Standing.HOLDS_WITH_OTHERS : standing;
    }

    /**
     * Without chance, a test only asks whether gains and losses are in balance. So the mean decides where no instance gained, and
     * where there are too few instances to ask that.
     */
    private Finding findingAcross(AlgorithmChange algorithm) {
        if (algorithm.ignoresSeed() && (!algorithm.hasGains() || !design.canJudge(algorithm.lowestP()))) {
            return Finding.across(algorithm.cells());
        }
        return requireNonNullElseGet(ofAlgorithms.get(algorithm), () -> withTheTestOfItsOnlyChange(algorithm));
    }

    private Finding withTheTestOfItsOnlyChange(AlgorithmChange algorithm) {
        Finding across = Finding.across(algorithm.cells());
        return algorithm.cellsWithDifferences().stream()
                .findFirst()
                .map(cell -> findingOf(cell, algorithm))
                .map(only ->
                        across.with(only.pLoss().orElseThrow(), only.pGain().orElseThrow()))
                .orElseGet(() -> across.with(1, 1));
    }

    private Standing standingAcross(Finding finding, AlgorithmChange algorithm) {
        return algorithm.ignoresSeed() || design.canJudge(algorithm.lowestP())
                ? standingOf(finding)
                : Standing.TOO_FEW_RUNS;
    }

    /** What was not tested has no chance in it, and is decided by its value. */
    private Standing standingOf(Finding finding) {
        BigDecimal tolerance = toleranceOf(finding.cells().get(0).measure(), rule);
        if (finding.percent().compareTo(tolerance) > 0 && finding.pLoss().orElse(0) <= rule.significance()) {
            return Standing.WORSE;
        }
        boolean isGain = finding.percent().signum() < 0 && finding.pGain().orElse(0) <= rule.significance();
        return isGain ? Standing.BETTER : Standing.HOLDS;
    }
}
