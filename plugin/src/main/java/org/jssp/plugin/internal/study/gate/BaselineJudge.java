package org.jssp.plugin.internal.study.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.spec.rule.BaselineRule;

/** Applies all of a baseline's rule to the cells that it gates. */
record BaselineJudge(BaselineRule rule, List<AlgorithmChange> algorithms) {
    static BaselineJudge of(BaselineRule rule, List<CellChange> cells, ExtraRuns extraRuns) {
        SeedCheck seedCheck = new SeedCheck(extraRuns);
        return new BaselineJudge(
                rule,
                AlgorithmChange.groupsOf(cells).stream()
                        .map(own -> AlgorithmChange.of(own, seedCheck))
                        .toList());
    }

    List<BaselineComparison> comparisons() {
        return BaselineCheck.compare(rule, algorithms);
    }

    /** Returns the checks for disastrous runs and instances. */
    List<Check> outlierChecks() {
        List<AlgorithmChange> checked = algorithms.stream()
                .filter(algorithm -> rule.outliers() && algorithm.measure() == Measure.MAKESPANS)
                .toList();
        long runs = checked.stream()
                .flatMap(algorithm -> algorithm.cells().stream())
                .mapToLong(cell -> cell.now().size())
                .sum();
        DisasterLimits limits = new DisasterLimits(Math.max(1, runs));
        List<Check> checks = new ArrayList<>();
        for (AlgorithmChange algorithm : checked) {
            OutlierCheck ofRuns = new OutlierCheck(rule, limits, algorithm.cells());
            if (rule.overall()) {
                checks.addAll(new InstanceOutlierCheck(rule, algorithm, ofRuns).checks());
            }
            if (!rule.overall()
                    || algorithm.cells().stream().anyMatch(cell -> cell.now().varies())) {
                checks.addAll(ofRuns.checks());
            }
        }
        return checks;
    }

    /** Tells whether an algorithm was missed in some cells, gained in others, and is no worse on average. */
    boolean tradesLossesForGains(List<Check> checks) {
        Set<String> missed = checks.stream()
                .filter(check -> check.status() == Check.Status.MISSED)
                .map(Check::algorithm)
                .collect(Collectors.toSet());
        return !rule.overall()
                && algorithms.stream()
                        .filter(algorithm -> algorithm.measure() == Measure.MAKESPANS)
                        .filter(algorithm ->
                                missed.contains(algorithm.cells().get(0).id().algorithm()))
                        .filter(algorithm -> algorithm.hasSeveralInstances() && algorithm.hasGains())
                        .anyMatch(algorithm ->
                                Finding.across(algorithm.cells()).percent().compareTo(rule.tolerance()) <= 0);
    }
}
