package org.jssp.plugin.internal.goal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.run.FailedRunException;
import org.jssp.plugin.internal.run.RunSelection;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineCommands;
import org.jssp.plugin.internal.study.baseline.BaselineFile;
import org.jssp.plugin.internal.study.gate.BaselineFitness;
import org.jssp.plugin.internal.study.gate.Verdict;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.RecordingConsole;

/**
 * Runs specs, writes their reports, and gives the verdict.
 *
 * @param baselineCommand what the user types to record new baselines
 */
public record ExperimentGoal(Workspace workspace, RunOptions options, String baselineCommand) {
    /**
     * Returns the message of a missed gate, after all reports are written.
     *
     * @throws JsspException for an error, which is never a mere miss
     */
    public Optional<String> run(FoundSpecs specs) {
        try (ExperimentPipeline pipeline = new ExperimentPipeline(workspace, options)) {
            List<Experiment> experiments = pipeline.read(specs);
            RunSelection only = options.only();
            if (only != null) {
                new SelectedRunsGoal(pipeline, workspace, only).make(experiments, options.dryRun());
                return Optional.empty();
            }
            return gate(pipeline, experiments);
        } catch (FailedRunException e) {
            throw withAdvice(e);
        }
    }

    private Optional<String> gate(ExperimentPipeline pipeline, List<Experiment> experiments) {
        Map<String, Baseline> baselines = readBaselines(pipeline, experiments);
        pipeline.checkAndFetch(ExperimentPipeline.cellsOf(experiments), StrictMode.uncoveredCells(experiments));
        if (options.makesNoResults()) {
            pipeline.dryRunOrShard(experiments);
            return Optional.empty();
        }
        ExperimentReport.checkWritable(experiments, workspace.output());

        MissedChecks misses = new MissedChecks();
        for (Experiment experiment : experiments) {
            Baseline baseline = baselines.get(experiment.name());
            ExperimentResults results =
                    pipeline.run(experiment, options.common().strict());
            Verdict verdict = pipeline.judge(results, baseline, pipeline.extraRuns(experiment));
            pipeline.report(results, verdict);
            misses.add(experiment, verdict);
        }
        return misses.message(commands());
    }

    private BaselineCommands commands() {
        return new BaselineCommands(baselineCommand, workspace.console().frontEnd());
    }

    /** Returns them by the name of their experiment. A shard needs none. */
    private Map<String, Baseline> readBaselines(ExperimentPipeline pipeline, List<Experiment> experiments) {
        Map<String, Baseline> baselines = new HashMap<>();
        for (Experiment experiment : experiments) {
            if (experiment.baseline() != null && options.shard() == null) {
                readBaseline(pipeline, experiment).ifPresent(baseline -> baselines.put(experiment.name(), baseline));
            }
        }
        return baselines;
    }

    private Optional<Baseline> readBaseline(ExperimentPipeline pipeline, Experiment experiment) {
        Optional<Baseline> baseline = new BaselineFile(experiment).read(commands(), pipeline.problems());
        // A spec with errors may have lost cells, and then nothing can be said of those.
        if (baseline.isEmpty() || pipeline.hasSpecWithErrors()) {
            return baseline;
        }
        RecordingConsole log = pipeline.logOf(experiment);
        Baseline renamed = baseline.get().renamedFor(experiment, log);
        new BaselineFitness(renamed, experiment).check(commands(), pipeline.problems(), log);
        return Optional.of(renamed);
    }

    private JsspException withAdvice(FailedRunException failure) {
        if (options.only() != null) {
            return failure;
        }
        String argument = workspace
                .console()
                .frontEnd()
                .argument("only", RunSelection.of(failure.task()).text());
        return new JsspException(failure.getMessage() + "\nTo make just this run again, add " + argument, failure);
    }
}
