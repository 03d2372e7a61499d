package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Notices;
import org.jssp.plugin.internal.support.Words;

/** Holds an experiment's results against its rules. */
public final class Gate {
    private static final int MOST_DRIFTS_TOLD = 5;

    private final Analysis analysis;
    private final Experiment experiment;
    private final SecondRuns secondRuns;
    private final Notices notices;
    private final List<Check> checks = new ArrayList<>();
    private final List<Change> changes = new ArrayList<>();
    private final List<History> histories = new ArrayList<>();

    private Gate(Analysis analysis, SecondRuns secondRuns, Notices notices) {
        this.analysis = analysis;
        this.secondRuns = secondRuns;
        this.notices = notices;
        experiment = analysis.experiment();
    }

    /**
     * Takes no baseline where the spec has none, or where a new one is being recorded. The verdict has the warnings and notes
     * so far, with those of the gate itself.
     */
    public static Verdict judge(
            Analysis analysis, @Nullable Baseline baseline, SecondRuns secondRuns, Notices notices) {
        Gate gate = new Gate(analysis, secondRuns, notices);
        gate.applyRules();
        if (baseline != null) {
            gate.compareWith(baseline);
        }
        gate.noteLimits();
        return new Verdict(
                List.copyOf(gate.checks),
                List.copyOf(gate.changes),
                List.copyOf(gate.histories),
                notices.warnings(),
                notices.notes());
    }

    private void applyRules() {
        for (Experiment.Threshold threshold : experiment.thresholds()) {
            checks.add(check(threshold, analysis.of(threshold.cell()).sample()));
        }
        for (Experiment.Rivalry rivalry : experiment.rivalries()) {
            checks.add(RivalCheck.of(rivalry, analysis, secondRuns));
        }
    }

    /** Every cell that the baseline has is judged, whatever it lacks. */
    private void compareWith(Baseline baseline) {
        Experiment.BaselineRule rule = requireNonNull(experiment.baseline());
        OutlierCheck outliers = new OutlierCheck(rule, experiment.runs());
        List<BaselineGate.Pairing> pairings = new ArrayList<>();
        List<Check> furtherChecks = new ArrayList<>();
        for (Measured measured : analysis.cells()) {
            Optional<BaselineEntry> entry = baseline.entryFor(measured.cell());
            if (entry.isEmpty()) {
                furtherChecks.add(missing(measured.cell(), baseline));
                continue;
            }
            pairings.add(pair(measured, entry.get()));
            addHistory(measured, entry.get());
            if (rule.checksOutliers()) {
                furtherChecks.add(outliers.check(
                        measured.cell().id(),
                        measured.runs().makespans(),
                        entry.get().sample()));
            }
        }
        changes.addAll(new BaselineGate(rule).compare(pairings));
        changes.forEach(change -> checks.add(change.check()));
        checks.addAll(furtherChecks);
        noteDrift();
    }

    private BaselineGate.Pairing pair(Measured measured, BaselineEntry entry) {
        Cell cell = measured.cell();
        boolean isCertain = !entry.varies() && (secondRuns.isConstant(measured) || SecondRuns.repeats(measured, entry));
        Optional<String> revision = entry.revisionChange(cell.variant());
        revision.ifPresent(change -> notices.note(
                "Since the baseline, " + change + ". A difference in its results may be due to that alone."));
        return new BaselineGate.Pairing(
                cell.id(),
                measured.sample(),
                entry.sample(),
                isCertain,
                entry.changedSettings(cell.parameters()),
                revision);
    }

    private static Check missing(Cell cell, Baseline baseline) {
        return new Check(
                cell.benchmark().name(),
                cell.label(),
                Verdict.IN_BASELINE,
                BigDecimal.ZERO,
                0,
                Check.Status.UNDECIDED,
                "this cell " + baseline.whyMissing(cell),
                Map.of());
    }

    private void addHistory(Measured measured, BaselineEntry entry) {
        List<Recording> recordings = entry.recordings();
        if (recordings.size() > 1) {
            histories.add(new History(
                    entry.id(),
                    recordings,
                    Recording.of(measured.sample(), null).mean()));
        }
    }

    private void noteDrift() {
        histories.stream()
                .filter(history -> history.drift() > 0)
                .sorted(Comparator.comparingDouble(History::drift).reversed())
                .limit(MOST_DRIFTS_TOLD)
                .forEach(history -> notices.note(history.describeDrift()));
    }

    /** Says what the verdict does not cover. */
    private void noteLimits() {
        if (experiment.hasTimeLimit()) {
            notices.note("Runs have a time limit, so the results"
                    + (checks.isEmpty() ? " depend" : " and the verdict depend") + " on the machine.");
        }
        List<Cell.Id> uncovered =
                experiment.uncoveredCells().stream().map(Cell::id).toList();
        if (!checks.isEmpty() && !uncovered.isEmpty()) {
            notices.note("No check covers " + Words.some(uncovered) + ".");
        }
    }

    private static Check check(Experiment.Threshold threshold, Sample sample) {
        Cell cell = threshold.cell();
        BigDecimal actual = sample.figure(threshold.metric(), cell.benchmark().bestKnown());
        boolean holds = actual.compareTo(threshold.limit()) <= 0;
        String unit = threshold.metric().isGap() ? "%" : "";
        return new Check(
                cell.benchmark().name(),
                cell.label(),
                threshold.metric().key(),
                threshold.limit(),
                Check.toDouble(actual),
                holds ? Check.Status.PASSED : Check.Status.MISSED,
                threshold.metric().key() + " " + Check.shownAgainst(actual, threshold.limit()) + unit
                        + (holds ? " is within" : " is above") + " the limit "
                        + threshold.limit().toPlainString() + unit,
                Map.of());
    }
}
