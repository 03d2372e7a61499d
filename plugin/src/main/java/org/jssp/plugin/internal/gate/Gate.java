package org.jssp.plugin.internal.gate;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.CellSummary;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.spec.BaselineRule;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.spec.NotWorseThanRule;
import org.jssp.plugin.internal.spec.Threshold;
import org.jssp.plugin.internal.statistics.Sample;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.RecordingConsole;

/** Holds an experiment's results against its rules. */
public final class Gate {
    private static final int MOST_DRIFTS_TOLD = 5;

    private final ExperimentResults results;
    private final Experiment experiment;
    private final SecondSeedRuns secondSeeds;
    private final RecordingConsole log;
    private final List<Check> checks = new ArrayList<>();
    private final List<BaselineComparison> comparisons = new ArrayList<>();
    private final List<BaselineHistory> histories = new ArrayList<>();

    private Gate(ExperimentResults results, SecondSeedRuns secondSeeds, RecordingConsole log) {
        this.results = results;
        this.secondSeeds = secondSeeds;
        this.log = log;
        experiment = results.experiment();
    }

    /**
     * Takes no baseline where the spec has none, or where a new one is being recorded. The verdict has the warnings and notes
     * so far, with those of the gate itself.
     */
    public static Verdict judge(
            ExperimentResults results, @Nullable Baseline baseline, SecondSeedRuns secondSeeds, RecordingConsole log) {
        Gate gate = new Gate(results, secondSeeds, log);
        gate.applyRules();
        if (baseline != null) {
            gate.compareWith(baseline);
        }
        gate.noteWhatIsNotCovered();
        return new Verdict(
                List.copyOf(gate.checks),
                List.copyOf(gate.comparisons),
                List.copyOf(gate.histories),
                log.warnings(),
                log.notes());
    }

    private void applyRules() {
        for (Threshold threshold : experiment.thresholds()) {
            checks.add(ThresholdCheck.of(threshold, results));
        }
        for (NotWorseThanRule rule : experiment.notWorseThanRules()) {
            checks.add(NonInferiorityCheck.of(rule, results, secondSeeds));
        }
    }

    /** Every cell that the baseline has is judged, whatever it lacks. */
    private void compareWith(Baseline baseline) {
        BaselineRule rule = requireNonNull(experiment.baseline());
        OutlierCheck outliers = new OutlierCheck(rule, experiment.runs());
        List<BaselineCheck.Pairing> pairings = new ArrayList<>();
        List<Check> furtherChecks = new ArrayList<>();
        for (CellSummary summary : results.cells()) {
            Optional<BaselineEntry> entry = baseline.entryFor(summary.cell());
            if (entry.isEmpty()) {
                furtherChecks.add(missing(summary.cell(), baseline));
                continue;
            }
            pairings.add(pair(summary, entry.get()));
            addHistory(summary, entry.get());
            if (rule.evaluations().isPresent()) {
                addEvaluations(summary, entry.get(), pairings, furtherChecks);
            }
            if (rule.outliers()) {
                furtherChecks.add(outliers.check(
                        summary.cell().id(),
                        summary.runs().makespans(),
                        entry.get().sample()));
            }
        }
        comparisons.addAll(new BaselineCheck(rule).compare(pairings));
        comparisons.forEach(comparison -> checks.add(comparison.check()));
        checks.addAll(furtherChecks);
        noteDrift();
    }

    private BaselineCheck.Pairing pair(CellSummary summary, BaselineEntry entry) {
        ExperimentCell cell = summary.cell();
        boolean isCertain =
                !entry.varies() && (secondSeeds.isConstant(summary) || SecondSeedRuns.repeats(summary, entry));
        Optional<String> revision = entry.revisionChange(cell.variant());
        revision.ifPresent(change ->
                log.note("Since the baseline, " + change + ". A difference in its results may be due to that alone."));
        return new BaselineCheck.Pairing(
                cell.id(),
                Measure.MAKESPANS,
                summary.sample(),
                entry.sample(),
                isCertain,
                entry.changedSettings(cell),
                revision);
    }

    private void addEvaluations(
            CellSummary summary, BaselineEntry entry, List<BaselineCheck.Pairing> pairings, List<Check> undecided) {
        Optional<Sample> before = entry.evaluationSample();
        if (before.isEmpty() || !summary.runs().hasEvaluations()) {
            String reason =
                    summary.runs().hasEvaluations() ? "the baseline has none. Record it again" : Check.NO_EVALUATIONS;
            undecided.add(new Check(
                    summary.benchmark().name(),
                    summary.label(),
                    new Evidence.WithoutEvaluations(),
                    BigDecimal.ZERO,
                    0,
                    Check.Status.UNDECIDED,
                    "its evaluations cannot be compared, as " + reason));
            return;
        }
        boolean isCertain = secondSeeds.hasCertainEvaluations(summary, before.get());
        pairings.add(new BaselineCheck.Pairing(
                summary.cell().id(),
                Measure.EVALUATIONS,
                summary.evaluations(),
                before.get(),
                isCertain,
                List.of(),
                Optional.empty()));
    }

    private static Check missing(ExperimentCell cell, Baseline baseline) {
        return new Check(
                cell.benchmark().name(),
                cell.label(),
                new Evidence.MissingFromBaseline(),
                BigDecimal.ZERO,
                0,
                Check.Status.UNDECIDED,
                "this cell " + baseline.whyMissing(cell));
    }

    private void addHistory(CellSummary summary, BaselineEntry entry) {
        List<RecordingSummary> recordings = entry.recordings();
        if (recordings.size() > 1) {
            histories.add(new BaselineHistory(
                    entry.id(),
                    recordings,
                    RecordingSummary.of(summary.sample(), null).mean(),
                    entry.scale()));
        }
    }

    private void noteDrift() {
        histories.stream()
                .filter(history -> history.drift() > 0)
                .sorted(Comparator.comparingDouble(BaselineHistory::drift).reversed())
                .limit(MOST_DRIFTS_TOLD)
                .forEach(history -> log.note(history.describeDrift()));
    }

    private void noteWhatIsNotCovered() {
        if (experiment.hasTimeLimit()) {
            log.note("Runs have a time limit, so the results"
                    + (checks.isEmpty() ? " depend" : " and the verdict depend") + " on the machine.");
        } else if (experiment.dependsOnClock()) {
            log.note("A rule is on seconds, so the verdict depends on the machine.");
        }
        List<CellId> uncovered =
                experiment.uncoveredCells().stream().map(ExperimentCell::id).toList();
        if (!checks.isEmpty() && !uncovered.isEmpty()) {
            log.note("No check covers " + Phrases.firstFew(uncovered) + ".");
        }
    }
}
