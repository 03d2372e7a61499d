package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.RecordingConsole;

/** Pairs an experiment's cells with those of its baseline, and applies the baseline's rule to the gated ones. */
final class BaselineGate {
    private final ExperimentResults results;
    private final Baseline baseline;
    private final BaselineRule rule;
    private final RecordingConsole log;
    private final UnequalEffortWarnings unequalEffort = new UnequalEffortWarnings();
    private final List<CellChange> gated = new ArrayList<>();
    private final List<CellChange> ungated = new ArrayList<>();
    private final List<Check> undecided = new ArrayList<>();
    private final List<CellHistory> histories = new ArrayList<>();

    BaselineGate(ExperimentResults results, Baseline baseline, RecordingConsole log) {
        this.results = results;
        this.baseline = baseline;
        this.log = log;
        rule = requireNonNull(results.experiment().baseline());
    }

    /** A cell that the baseline lacks gets an undecided check. All other cells are still judged. */
    BaselineFindings judge(ExtraRuns extraRuns) {
        results.cells().forEach(this::pair);
        unequalEffort.warnings().forEach(log::warn);
        CellHistory.driftNotes(histories, rule.overall()).forEach(log::note);
        if (rule.overall()) {
            warnOfInstancesLeftOut();
        }

        Comparator<Check> asInTheSpec = orderOfTheSpec();
        List<AlgorithmChange> algorithms = AlgorithmChange.allOf(gated, extraRuns);
        List<BaselineComparison> comparisons = new ArrayList<>(new MeanLossCheck(rule, algorithms).comparisons());
        ungatedChanges().forEach(change -> comparisons.add(change.toComparison(Standing.NOT_JUDGED, rule)));
        comparisons.sort(Comparator.comparing(BaselineComparison::check, asInTheSpec));
        Stream<Check> ofMeans =
                comparisons.stream().filter(BaselineComparison::isJudged).map(BaselineComparison::check);
        Stream<Check> others = Stream.concat(OutlierCheck.allOf(rule, algorithms).stream(), undecided.stream());
        List<Check> checks = Stream.concat(ofMeans, others.sorted(asInTheSpec)).toList();

        histories.removeIf(history -> !history.hasEarlierRecordings());
        boolean advisesOverall = !rule.overall() && hasGainsThatOffsetAMiss(algorithms, checks);
        return new BaselineFindings(checks, List.copyOf(comparisons), List.copyOf(histories), advisesOverall);
    }

    private void pair(CellSummary summary) {
        ExperimentCell cell = summary.cell();
        BaselineEntry entry = baseline.entryFor(cell).orElse(null);
        if (entry == null) {
            if (rule.gates(cell)) {
                addUndecided(cell, Evidence.MISSING_FROM_BASELINE, "this cell " + baseline.whyMissing(cell));
            }
            return;
        }
        CellChange makespans = CellChange.ofMakespans(summary, entry);
        Optional<String> revisionNote = makespans.revision().map(change -> "Since the baseline, " + change);
        revisionNote.ifPresent(note -> log.note(note + ". A difference in its results may be due to that alone."));
        histories.add(CellHistory.of(summary, entry));
        if (!rule.gates(cell)) {
            ungated.add(makespans);
            return;
        }
        gated.add(makespans);
        unequalEffort.compare(summary, entry, makespans);
        if (rule.evaluations().isPresent()) {
            String reason =
                    summary.runs().hasEvaluations() ? "the baseline has none. Record it again" : Check.NO_EVALUATIONS;
            String detail = "its evaluations cannot be compared, as " + reason;
            CellChange.ofEvaluations(summary, entry)
                    .ifPresentOrElse(gated::add, () -> addUndecided(cell, Evidence.MISSING_EVALUATIONS, detail));
        }
    }

    private void addUndecided(ExperimentCell cell, Evidence evidence, String detail) {
        undecided.add(Check.undecided(cell.id(), evidence, BigDecimal.ZERO, detail));
    }

    private Stream<MeanChange> ungatedChanges() {
        Stream<MeanChange> ofAlgorithms = AlgorithmChange.allOf(ungated).stream()
                .filter(AlgorithmChange::hasSeveralInstances)
                .map(algorithm -> MeanChange.across(algorithm.cells()));
        return Stream.concat(ungated.stream().map(MeanChange::of), ofAlgorithms);
    }

    /** The checks across instances come last. */
    private Comparator<Check> orderOfTheSpec() {
        Map<CellId, Integer> places = new HashMap<>();
        results.byId().keySet().forEach(id -> places.put(id, places.size()));
        return Comparator.comparingInt(check -> places.getOrDefault(check.id(), Integer.MAX_VALUE));
    }

    /** Tells whether an algorithm has a missed check, but gained on some instances, and is no worse on average. */
    private boolean hasGainsThatOffsetAMiss(List<AlgorithmChange> algorithms, List<Check> checks) {
        Set<String> missed =
                checks.stream().filter(Check::isMissed).map(Check::algorithm).collect(Collectors.toSet());
        return algorithms.stream()
                .filter(algorithm -> algorithm.measure() == Measure.MAKESPANS)
                .filter(algorithm ->
                        missed.contains(algorithm.cells().get(0).id().algorithm()))
                .filter(algorithm -> algorithm.hasSeveralInstances() && algorithm.hasGains())
                .anyMatch(algorithm ->
                        MeanChange.across(algorithm.cells()).percent().compareTo(rule.tolerance()) <= 0);
    }

    private void warnOfInstancesLeftOut() {
        List<ExperimentCell> cells =
                results.experiment().cells().stream().filter(rule::gates).toList();
        int instances = results.instances().size();
        for (String name : Groups.inOrder(cells, cell -> cell.algorithmName()).keySet()) {
            List<String> leftOut = results.instances().stream()
                    .filter(instance -> instance.cells().stream()
                            .map(CellSummary::algorithmName)
                            .noneMatch(name::equals))
                    .map(instance -> instance.benchmark().name())
                    .toList();
            if (!leftOut.isEmpty()) {
                log.warn("For '" + name + "', the overall baseline covers "
                        + Numbers.grouped(instances - leftOut.size()) + " of " + Numbers.count(instances, "instance")
                        + ", as 'only' keeps it from running on " + Phrases.firstFew(leftOut)
                        + ". Let it run there, or move those instances to another spec.");
            }
        }
    }
}
