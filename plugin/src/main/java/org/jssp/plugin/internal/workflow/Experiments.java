package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.gate.Baseline;
import org.jssp.plugin.internal.gate.BaselineFile;
import org.jssp.plugin.internal.gate.SecondRuns;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.run.FailedRunException;
import org.jssp.plugin.internal.run.RunSelection;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;

/** Runs specs, writes their reports, and gives the verdict or records the baselines. */
public record Experiments(Workspace workspace, RunOptions options) {
    /**
     * Returns the message of a missed gate, after all reports are written.
     *
     * @param record the command that records new baselines
     * @throws JsspException for an error, which is never a mere miss
     */
    public Optional<String> gate(Specs specs, String record) {
        try (Build build = new Build(workspace, options)) {
            List<Experiment> experiments = build.read(specs);
            RunSelection only = options.only();
            if (only != null) {
                new SelectedRuns(build, workspace, only).make(experiments, options.dryRun());
                return Optional.empty();
            }
            return gate(build, experiments, record);
        } catch (FailedRunException e) {
            throw withAdvice(e);
        }
    }

    private Optional<String> gate(Build build, List<Experiment> experiments, String record) {
        String addCells = record + " " + workspace.console().frontEnd().argument("onlyNew");
        Map<String, Baseline> baselines = new HashMap<>();
        for (Experiment experiment : experiments) {
            if (experiment.baseline() != null && options.shard() == null) {
                readBaseline(build, experiment, record, addCells)
                        .ifPresent(baseline -> baselines.put(experiment.name(), baseline));
            }
        }
        build.prepare(
                Build.cellsOf(experiments),
                experiments.stream()
                        .flatMap(experiment -> Strictness.uncoveredCells(experiment).stream())
                        .toList());
        if (build.endsWithoutResults(experiments)) {
            return Optional.empty();
        }
        ExperimentReport.checkWritable(experiments, workspace.output());
        Misses misses = new Misses();
        for (Experiment experiment : experiments) {
            Analysis analysis = build.run(experiment);
            Baseline baseline = baselines.get(experiment.name());
            List<Cell> inDoubt = SecondRuns.inDoubt(analysis, requireNonNullElse(baseline, Baseline.EMPTY));
            SecondRuns secondRuns = SecondRuns.make(inDoubt, build.executor(build.noticesOf(experiment)));
            misses.add(experiment, build.report(analysis, baseline, secondRuns));
        }
        return misses.message(record, addCells);
    }

    private static Optional<Baseline> readBaseline(Build build, Experiment experiment, String record, String addCells) {
        Optional<Baseline> baseline = new BaselineFile(experiment).read(record, build.problems());
        // A spec with errors may have lost cells, and then nothing can be said of those.
        if (baseline.isPresent() && !build.hasUnsoundSpec()) {
            baseline.get().check(experiment, addCells, build.problems());
            for (Cell.Id dropped : baseline.get().droppedFrom(experiment)) {
                build.noticesOf(experiment).warn(dropped + " is in the baseline, but no longer in the spec.");
            }
        }
        return baseline;
    }

    /**
     * Records a baseline for each spec that asks for one, and returns the message of any missed threshold.
     *
     * @param onlyNew whether to leave the cells that a baseline has as they are
     * @param despiteMisses whether to record results that miss their thresholds
     */
    public Optional<String> recordBaselines(Specs specs, boolean onlyNew, boolean despiteMisses) {
        if (options.only() != null) {
            FrontEnd frontEnd = workspace.console().frontEnd();
            throw new JsspException("A baseline needs all runs, so " + frontEnd.option("only")
                    + " cannot be used here. To record only the new cells, use " + frontEnd.argument("onlyNew") + ".");
        }
        try (Build build = new Build(workspace, options)) {
            return new BaselineRecorder(build, workspace, onlyNew, despiteMisses).record(build.read(specs));
        }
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
