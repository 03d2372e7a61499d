package org.jssp.plugin.internal.study.gate;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.study.Study;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.RecordingConsole;

/** Applies all of an experiment's rules to its results. */
public record Gate(ExperimentResults results, ExtraRuns extraRuns, Console console) {
    /**
     * Returns the verdict, with the warnings and notes of the study and of the gate itself.
     *
     * @param baseline absent where the spec has none, or where a new one is being recorded
     */
    public Verdict judge(@Nullable Baseline baseline) {
        Experiment experiment = results.experiment();
        Study study = results.study();
        RecordingConsole log = new RecordingConsole(console, study.warnings(), study.notes());
        List<Check> checks = new ArrayList<>();
        experiment.thresholds().forEach(threshold -> checks.add(ThresholdCheck.of(threshold, results)));
        experiment.notWorseThanRules().forEach(rule -> checks.add(NotWorseThanCheck.of(rule, results, extraRuns)));
        BaselineFindings findings =
                baseline == null ? BaselineFindings.NONE : new BaselineGate(results, baseline, log).judge(extraRuns);
        checks.addAll(findings.checks());
        extraRuns.warnings().forEach(log::warn);
        noteLimitsOfTheVerdict(experiment, checks, log);
        return new Verdict(List.copyOf(checks), findings, log.warnings(), log.notes());
    }

    private static void noteLimitsOfTheVerdict(Experiment experiment, List<Check> checks, RecordingConsole log) {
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
