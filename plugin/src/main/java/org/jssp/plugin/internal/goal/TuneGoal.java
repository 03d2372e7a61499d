package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.report.TuningReport;
import org.jssp.plugin.internal.report.data.TuningExports;
import org.jssp.plugin.internal.run.store.StepwiseRunner;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.study.tuning.Tuner;
import org.jssp.plugin.internal.study.tuning.TuningResults;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.RecordingConsole;

/** Tunes the algorithm of each spec that has {@code tune}. That no gain is found is an answer, and fails no build. */
public record TuneGoal(Workspace workspace, RunOptions options) {
    public void run(FoundSpecs specs) {
        refuseChoiceOfRuns();
        if (!options.dryRun()) {
            specs.files().forEach(spec -> reportOf(SpecFiles.stem(spec)).remove());
        }
        try (ExperimentPipeline pipeline = new ExperimentPipeline(workspace, options)) {
            List<TuningPlan> plans = pipeline.readTunings(specs);
            pipeline.checkAndFetch(
                    plans.stream().flatMap(plan -> plan.cells().stream()).toList(), List.of());
            if (plans.isEmpty()) {
                workspace.tellOfNothingToDo(
                        "No spec asks for tuning. Add to one such a key as 'tune: {space: {beta: 1.0..20.0}, test: [ta01]}'.");
            } else if (options.dryRun()) {
                plans.forEach(
                        plan -> workspace.console().info(describe(plan) + ". This is a dry run, so nothing is run."));
            } else {
                plans.forEach(plan -> reportOf(plan.experiment().name()).checkWritable());
                plans.forEach(plan -> tune(plan, pipeline));
                pipeline.refuseIfStrict(List.of());
            }
        }
    }

    private void refuseChoiceOfRuns() {
        if (options.shard() != null || options.only() != null) {
            String option = workspace.console().frontEnd().option(options.shard() != null ? "shard" : "only");
            throw new JsspException("In tuning, each run depends on the results before it, so " + option
                    + " cannot be used. Remove it. To use many machines, add "
                    + workspace.console().frontEnd().argument("executor", "slurm") + ".");
        }
    }

    private TuningReport reportOf(String name) {
        return new TuningReport(workspace.output(), name);
    }

    private static String describe(TuningPlan plan) {
        String test = plan.test().isEmpty()
                ? ""
                : ", then " + Numbers.count(plan.testRuns(), "run") + " on "
                        + Numbers.count(plan.test().size(), "test instance");
        return plan.experiment().name() + ": tuning "
                + Phrases.firstFew(plan.algorithm().space().keys().keySet()) + " of "
                + plan.algorithm().label() + " in up to " + Numbers.count(plan.runs(), "run") + " on "
                + Numbers.count(plan.training().size(), "instance") + test;
    }

    private void tune(TuningPlan plan, ExperimentPipeline pipeline) {
        RecordingConsole log = pipeline.logOf(plan.experiment());
        log.info(describe(plan));
        if (plan.cells().stream().anyMatch(ExperimentCell::isTimed)) {
            log.note("The runs have a time limit, so the winner depends on the machine.");
        }
        TuningResults results =
                new Tuner(plan, new StepwiseRunner(pipeline.runner(log)), pipeline::checkHeap, log).run();
        Path page = reportOf(plan.experiment().name()).write(results, log);
        if (!results.isWinnerRefuted()) {
            new TuningExports(results).yaml().lines().forEach(log::info);
        }
        log.info(results.conclusion());
        log.info("Report: " + page);
    }
}
