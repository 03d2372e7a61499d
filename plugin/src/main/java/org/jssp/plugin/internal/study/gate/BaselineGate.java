package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

/** Pairs an experiment's cells with those of its baseline, and has the gated ones judged. */
final class BaselineGate {
    private static final int MOST_DRIFTS_TOLD = 5;

    private final ExperimentResults results;
    private final Baseline baseline;
    private final BaselineRule rule;
    private final RecordingConsole log;
    private final UnequalEffort unequalEffort = new UnequalEffort();
    private final List<CellChange> gated = new ArrayList<>();
    private final List<CellChange> ungated = new ArrayList<>();
    private final List<Check> undecided = new ArrayList<>();
    private final List<BaselineHistory> histories = new ArrayList<>();

    BaselineGate(ExperimentResults results, Baseline baseline, RecordingConsole log) {
        this.results = results;
        this.baseline = baseline;
        this.log = log;
        rule = requireNonNull(results.experiment().baseline());
    }

    /** Every cell that the baseline has is judged, whatever it lacks. */
    BaselineFindings judge(ExtraRuns extraRuns) {
        results.cells().forEach(this::pair);
        unequalEffort.warnings().forEach(log::warn);
        noteDrift();
        warnOfInstancesLeftOut();

        BaselineJudge judge = BaselineJudge.of(rule, gated, extraRuns);
        List<BaselineComparison> comparisons = new ArrayList<>(judge.comparisons());
        comparisons.addAll(shownOnly());
        Comparator<Check> asInTheSpec = orderOfTheSpec();
        comparisons.sort(Comparator.comparing(BaselineComparison::check, asInTheSpec));

        List<Check> checks = new ArrayList<>();
        comparisons.stream()
                .filter(BaselineComparison::isJudged)
                .map(BaselineComparison::check)
                .forEach(checks::add);
        Stream.concat(judge.outlierChecks().stream(), undecided.stream())
                .sorted(asInTheSpec)
                .forEach(checks::add);
        return new BaselineFindings(
                List.copyOf(checks),
                List.copyOf(comparisons),
                histories.stream().filter(BaselineHistory::hasEarlierRecordings).toList(),
                judge.tradesLossesForGains(checks));
    }

    private void pair(CellSummary summary) {
        ExperimentCell cell = summary.cell();
        BaselineEntry entry = baseline.entryFor(cell).orElse(null);
        if (entry == null) {
            if (rule.gates(cell)) {
                undecided.add(
                        undecided(cell, new Evidence.MissingFromBaseline(), "this cell " + baseline.whyMissing(cell)));
            }
            return;
        }
        CellChange makespans = CellChange.ofMakespans(summary, entry);
        makespans
                .revision()
                .ifPresent(change -> log.note(
                        "Since the baseline, " + change + ". A difference in its results may be due to that alone."));
        histories.add(BaselineHistory.of(summary, entry));
        if (!rule.gates(cell)) {
            ungated.add(makespans);
            return;
        }
        gated.add(makespans);
        unequalEffort.compare(summary, entry, makespans);
        if (rule.evaluations().isPresent()) {
            String reason =
                    summary.runs().hasEvaluations() ? "the baseline has none. Record it again" : Check.NO_EVALUATIONS;
            CellChange.ofEvaluations(summary, entry)
                    .ifPresentOrElse(
                            gated::add,
                            () -> undecided.add(undecided(
                                    cell,
                                    new Evidence.WithoutEvaluations(),
                                    "its evaluations cannot be compared, as " + reason)));
        }
    }

    private static Check undecided(ExperimentCell cell, Evidence evidence, String detail) {
        return new Check(
                cell.benchmark().name(), cell.label(), evidence, BigDecimal.ZERO, 0, Check.Status.UNDECIDED, detail);
    }

    private List<BaselineComparison> shownOnly() {
        Stream<Finding> ofAlgorithms = AlgorithmChange.groupsOf(ungated).stream()
                .filter(cells -> cells.size() > 1)
                .map(Finding::across);
        return Stream.concat(ungated.stream().map(Finding::of), ofAlgorithms)
                .map(finding -> finding.toComparison(Standing.NOT_JUDGED, rule))
                .toList();
    }

    /** The checks across instances come last. */
    private Comparator<Check> orderOfTheSpec() {
        Map<CellId, Integer> places = new HashMap<>();
        results.byId().keySet().forEach(id -> places.put(id, places.size()));
        return Comparator.comparingInt(
                check -> places.getOrDefault(new CellId(check.instance(), check.algorithm()), Integer.MAX_VALUE));
    }

    private void noteDrift() {
        if (rule.overall()) {
            Groups.inOrder(histories, history -> history.id().algorithm()).values().stream()
                    .flatMap(own -> BaselineHistory.describeDriftOfTheMean(own).stream())
                    .limit(MOST_DRIFTS_TOLD)
                    .forEach(log::note);
            return;
        }
        histories.stream()
                .filter(history -> history.hasEarlierRecordings() && history.drift() > 0)
                .sorted(Comparator.comparingDouble(BaselineHistory::drift).reversed())
                .limit(MOST_DRIFTS_TOLD)
                .forEach(history -> log.note(history.describeDrift()));
    }

    private void warnOfInstancesLeftOut() {
        if (!rule.overall()) {
            return;
        }
        List<ExperimentCell> cells =
                results.experiment().cells().stream().filter(rule::gates).toList();
        for (String name :
                Groups.inOrder(cells, cell -> cell.variant().algorithmName()).keySet()) {
            List<String> leftOut = results.instances().stream()
                    .filter(instance -> instance.cells().stream()
                            .noneMatch(cell ->
                                    cell.cell().variant().algorithmName().equals(name)))
                    .map(instance -> instance.benchmark().name())
                    .toList();
            if (!leftOut.isEmpty()) {
                log.warn("For '" + name + "', the overall baseline covers "
                        + Numbers.grouped(results.instances().size() - leftOut.size()) + " of "
                        + Numbers.count(results.instances().size(), "instance")
                        + ", as 'only' keeps it from running on " + Phrases.firstFew(leftOut)
                        + ". Let it run there, or move those instances to another spec.");
            }
        }
    }
}
