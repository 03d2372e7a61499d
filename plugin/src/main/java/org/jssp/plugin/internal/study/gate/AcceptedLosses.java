package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.RelativeChange;
import org.jssp.plugin.internal.study.analysis.CellSummary;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineEntry;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;

/** The losses that a recording is about to accept. A new label is compared with the one that has vanished from its instance. */
public final class AcceptedLosses {
    /** A gated cell, and the entry that it takes the place of. */
    private record Replacement(CellSummary summary, BaselineEntry entry, CellChange makespans) {}

    private final BaselineRule rule;
    private final List<Replacement> replacements = new ArrayList<>();

    /** Takes the whole experiment, and those of its cells that are recorded. */
    public AcceptedLosses(Baseline old, Experiment experiment, List<CellSummary> recorded) {
        rule = requireNonNull(experiment.baseline());
        Map<BaselineEntry.Shop, List<BaselineEntry>> vanished =
                Groups.inOrder(old.vanishedFrom(experiment), BaselineEntry::shop);
        for (CellSummary summary : recorded) {
            ExperimentCell cell = summary.cell();
            old.entryFor(cell)
                    .or(() -> mostAlike(summary, vanished.getOrDefault(BaselineEntry.Shop.of(cell), List.of())))
                    .filter(entry -> rule.gates(cell))
                    .ifPresent(entry ->
                            replacements.add(new Replacement(summary, entry, CellChange.ofMakespans(summary, entry))));
        }
    }

    private static Optional<BaselineEntry> mostAlike(CellSummary summary, List<BaselineEntry> entries) {
        return entries.stream()
                .min(Comparator.comparingInt(
                        entry -> entry.changedSettings(summary).size()));
    }

    /** Returns a sentence for each cell that gets worse, or under {@code overall} for each algorithm. */
    public List<String> warnings() {
        Map<CellId, List<Check>> disasters = Groups.inOrder(disasters(), this::subjectOf);
        List<String> warnings = new ArrayList<>();
        Groups.inOrder(replacements, each -> subjectOf(each.makespans().id())).forEach((subject, own) -> {
            List<String> findings = new ArrayList<>();
            riseOfMean(own).ifPresent(findings::add);
            disasters.getOrDefault(subject, List.of()).stream()
                    .findFirst()
                    .map(this::describe)
                    .ifPresent(findings::add);
            riseOfEvaluations(own).ifPresent(findings::add);
            if (!findings.isEmpty()) {
                warnings.add(sentence(subject, own.get(0), findings));
            }
        });
        return warnings;
    }

    private CellId subjectOf(CellId cell) {
        return rule.overall() ? new CellId("all instances", cell.algorithm()) : cell;
    }

    private CellId subjectOf(Check check) {
        return subjectOf(new CellId(check.instance(), check.algorithm()));
    }

    private static String sentence(CellId subject, Replacement first, List<String> findings) {
        String oldLabel = first.entry().algorithm();
        String rival = oldLabel.equals(subject.algorithm()) ? "" : oldLabel + ", which the spec no longer has, ";
        String cause = first.makespans().revision().map(change -> "; " + change).orElse("");
        return subject + " is worse than " + rival + "in the old baseline: " + String.join(", and ", findings) + cause
                + ". Recording accepts this loss.";
    }

    /** No verdict rests on these, so no extra run is made for them. */
    private List<Check> disasters() {
        List<AlgorithmChange> algorithms =
                AlgorithmChange.groupsOf(replacements.stream()
                                .map(Replacement::makespans)
                                .toList())
                        .stream()
                        .map(cells -> new AlgorithmChange(cells, cells.stream().noneMatch(CellChange::showsChance)))
                        .toList();
        return new BaselineJudge(rule, algorithms)
                .outlierChecks().stream().filter(check -> !check.passed()).toList();
    }

    private String describe(Check disaster) {
        String where = rule.overall() ? "on " + disaster.instance() + ", " : "";
        if (disaster.evidence() instanceof Evidence.OfOutliers outliers) {
            return where + "the worst run rises from " + outliers.baselineWorst() + " to "
                    + Numbers.plain(disaster.actual());
        }
        return where + "the change is " + Numbers.signedPercent(disaster.actual());
    }

    private static Optional<String> riseOfMean(List<Replacement> own) {
        List<RelativeChange> changes =
                own.stream().map(each -> each.makespans().change()).toList();
        return rise("the mean rises", changes, BigDecimal.ZERO, 2);
    }

    private Optional<String> riseOfEvaluations(List<Replacement> own) {
        return rule.evaluations()
                .flatMap(tolerance -> rise(
                        "the evaluations rise",
                        own.stream()
                                .flatMap(each -> CellChange.ofEvaluations(each.summary(), each.entry()).stream())
                                .map(CellChange::change)
                                .toList(),
                        tolerance,
                        0));
    }

    private static Optional<String> rise(
            String lead, List<RelativeChange> changes, BigDecimal tolerance, int decimals) {
        if (changes.isEmpty() || RelativeChange.mean(changes).compareTo(tolerance) <= 0) {
            return Optional.empty();
        }
        String extent = changes.size() > 1
                ? " on average over " + Numbers.count(changes.size(), "instance")
                : " from " + changes.get(0).before().meanAsText(decimals) + " to "
                        + changes.get(0).now().meanAsText(decimals);
        return Optional.of(
                lead + extent + " (" + Numbers.signedPercent(Numbers.toDouble(RelativeChange.mean(changes))) + ")");
    }
}
