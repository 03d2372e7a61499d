package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;

/** Warns of the losses that a recording is about to accept. A new label is compared with one that has vanished. */
public final class AcceptedLosses {
    private final BaselineRule rule;
    private final List<CellChange> makespans = new ArrayList<>();
    private final List<CellChange> evaluations = new ArrayList<>();

    /** The label that the old baseline has for the first cell of each warning. */
    private final Map<CellId, String> oldLabels = new HashMap<>();

    /** Compares each recorded cell that is gated with the entry whose place it takes. */
    public AcceptedLosses(Baseline old, Experiment experiment, List<CellSummary> recorded) {
        rule = requireNonNull(experiment.baseline());
        Map<BaselineEntry.Shop, List<BaselineEntry>> vanished =
                Groups.inOrder(old.vanishedFrom(experiment), BaselineEntry::shop);
        for (CellSummary summary : recorded) {
            ExperimentCell cell = summary.cell();
            BaselineEntry entry = old.entryFor(cell)
                    .or(() -> mostAlike(summary, vanished.getOrDefault(BaselineEntry.Shop.of(cell), List.of())))
                    .orElse(null);
            if (entry != null && rule.gates(cell)) {
                makespans.add(CellChange.ofMakespans(summary, entry));
                if (rule.evaluations().isPresent()) {
                    CellChange.ofEvaluations(summary, entry).ifPresent(evaluations::add);
                }
                oldLabels.putIfAbsent(subjectOf(cell.id()), entry.algorithm());
            }
        }
    }

    private static Optional<BaselineEntry> mostAlike(CellSummary summary, List<BaselineEntry> entries) {
        return entries.stream()
                .min(Comparator.comparingInt(
                        entry -> entry.changedSettings(summary).size()));
    }

    /** Returns a sentence for each cell that gets worse, or under {@code overall} for each algorithm. */
    public List<String> warnings() {
        Map<CellId, Check> firstOutliers = new HashMap<>();
        // No verdict rests on these checks, so no extra run is made for them.
        OutlierCheck.allOf(rule, AlgorithmChange.allOf(makespans)).stream()
                .filter(Check::isMissed)
                .forEach(check -> firstOutliers.putIfAbsent(subjectOf(check.id()), check));
        Map<CellId, List<CellChange>> counts = Groups.inOrder(evaluations, cell -> subjectOf(cell.id()));
        List<String> warnings = new ArrayList<>();
        Groups.inOrder(makespans, cell -> subjectOf(cell.id())).forEach((subject, cells) -> {
            List<String> losses = new ArrayList<>();
            rise("the mean rises", cells, BigDecimal.ZERO, 2).ifPresent(losses::add);
            Optional.ofNullable(firstOutliers.get(subject)).map(this::describe).ifPresent(losses::add);
            Optional.ofNullable(counts.get(subject))
                    .flatMap(own ->
                            rise("the evaluations rise", own, rule.evaluations().orElseThrow(), 0))
                    .ifPresent(losses::add);
            if (!losses.isEmpty()) {
                String oldLabel = oldLabels.get(subject);
                String rival =
                        subject.algorithm().equals(oldLabel) ? "" : oldLabel + ", which the spec no longer has, ";
                warnings.add(subject + " is worse than " + rival + "in the old baseline: "
                        + String.join(", and ", losses) + cells.get(0).revisionRemark()
                        + ". Recording accepts this loss.");
            }
        });
        return warnings;
    }

    /** Returns what a warning is about: the cell, or under {@code overall} its algorithm. */
    private CellId subjectOf(CellId cell) {
        return rule.overall() ? new CellId("all instances", cell.algorithm()) : cell;
    }

    private String describe(Check outlier) {
        String where = rule.overall() ? "on " + outlier.instance() + ", " : "";
        if (outlier.evidence() instanceof Evidence.OfOutliers run) {
            return where + "the worst run rises from " + run.baselineWorst() + " to " + Numbers.plain(outlier.actual());
        }
        return where + "the change is " + Numbers.signedPercent(outlier.actual());
    }

    private static Optional<String> rise(String lead, List<CellChange> cells, BigDecimal tolerance, int decimals) {
        BigDecimal percent = MeanChange.across(cells).percent();
        if (percent.compareTo(tolerance) <= 0) {
            return Optional.empty();
        }
        CellChange first = cells.get(0);
        String extent = cells.size() > 1
                ? " on average over " + Numbers.count(cells.size(), "instance")
                : " from " + first.before().meanAsText(decimals) + " to "
                        + first.now().meanAsText(decimals);
        return Optional.of(lead + extent + " (" + Numbers.signedPercent(Numbers.toDouble(percent)) + ")");
    }
}
