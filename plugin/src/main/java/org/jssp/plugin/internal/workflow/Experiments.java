package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.gate.Baseline;
import org.jssp.plugin.internal.gate.Gate;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.report.Exports;
import org.jssp.plugin.internal.run.HeapCheck;
import org.jssp.plugin.internal.run.Runner;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.yaml.Problems;

/** Runs specs, writes their reports, and gives the verdict or records the baselines. */
public record Experiments(Workspace workspace, RunOptions options) {
    /**
     * Returns the message of a missed gate, after all reports are written.
     *
     * @param accept the command that records new baselines
     * @throws JsspException for an error, which is never a mere miss
     */
    public Optional<String> gate(List<Path> specs, String accept) {
        try (UserClasses classes = new UserClasses(workspace.classpath())) {
            Problems problems = new Problems();
            List<Experiment> experiments = read(specs, classes, problems);
            Map<String, Baseline> baselines = new HashMap<>();
            experiments.stream()
                    .filter(experiment -> experiment.baseline() != null && options.shard() == null)
                    .forEach(experiment -> Baseline.read(experiment, problems)
                            .ifPresent(baseline -> baselines.put(experiment.name(), baseline)));
            Misses misses = new Misses();
            run(
                    experiments,
                    classes,
                    problems,
                    analysis -> misses.add(
                            analysis.experiment(),
                            report(analysis, baselines.get(analysis.experiment().name()))));
            return misses.message(accept);
        }
    }

    /**
     * Records a baseline for each spec that asks for one, and returns the message of any missed threshold.
     *
     * @param despiteMisses whether to record results that miss their thresholds
     * @param isNeeded whether it is an error if no spec asks for a baseline
     */
    public Optional<String> recordBaselines(List<Path> specs, boolean despiteMisses, boolean isNeeded) {
        try (UserClasses classes = new UserClasses(workspace.classpath())) {
            Problems problems = new Problems();
            List<Experiment> experiments = read(specs, classes, problems).stream()
                    .filter(experiment -> experiment.baseline() != null)
                    .toList();
            Misses misses = new Misses();
            run(experiments, classes, problems, analysis -> {
                Verdict verdict = report(analysis, null);
                misses.add(analysis.experiment(), verdict);
                if (verdict.passed() || despiteMisses) {
                    record(analysis);
                } else {
                    workspace
                            .console()
                            .warn("The baseline of " + analysis.experiment().name()
                                    + " is left as it was, because the results miss their thresholds.");
                }
            });
            if (experiments.isEmpty()) {
                String message = "No spec asks for a baseline. Add 'baseline: true' to one.";
                if (isNeeded) {
                    throw new JsspException(message);
                }
                workspace.console().warn(message);
            }
            return misses.message("");
        }
    }

    private void record(Analysis analysis) {
        Baseline baseline = Baseline.of(analysis);
        baseline.write(analysis.experiment());
        workspace.console().info("Recorded " + analysis.experiment().baselineFile() + ". Commit it with the spec.");
        if (Gate.judge(analysis, baseline).isUndecided()) {
            workspace
                    .console()
                    .warn(
                            "It has too few runs for a test ever to reach significance, so the gate will refuse it. Raise 'runs', and record it again.");
        }
    }

    private List<Experiment> read(List<Path> specs, UserClasses classes, Problems problems) {
        SpecFiles.checkStems(specs, problems);
        SpecReader reader = new SpecReader(workspace.repository()::load, problems);
        return specs.stream()
                .flatMap(spec -> reader.read(spec, classes).stream())
                .toList();
    }

    /** Nothing is fetched until the specs are sound, and nothing is run until all is fetched. */
    private void run(
            List<Experiment> experiments, UserClasses classes, Problems problems, Consumer<Analysis> whenDone) {
        problems.warnings().forEach(workspace.console()::warn);
        problems.throwIfAny();
        experiments.stream()
                .flatMap(experiment -> experiment.cells().stream())
                .filter(cell -> !options.dryRun() || cell.benchmark().isAtHand())
                .forEach(cell -> {
                    cell.benchmark().shop();
                    HeapCheck.check(cell, options.slurm() == null, problems);
                });
        problems.throwIfAny();
        Shard shard = options.shard();
        if (options.dryRun()) {
            experiments.forEach(new ConsoleSummary(workspace.console())::plan);
        } else if (shard != null) {
            options.runner(workspace, classes).run(experiments, shard);
            workspace
                    .console()
                    .info("A shard gives no verdict. Copy all shards' stores into "
                            + workspace.store().folder() + ", then run without a shard.");
        } else {
            Runner runner = options.runner(workspace, classes);
            experiments.forEach(experiment -> whenDone.accept(Analysis.of(experiment, runner.run(experiment))));
        }
    }

    private Verdict report(Analysis analysis, @Nullable Baseline baseline) {
        Verdict verdict = Gate.judge(analysis, baseline);
        Path page = ExperimentReport.write(analysis, verdict, workspace.output());
        new ConsoleSummary(workspace.console()).results(analysis, verdict, page);
        String stepSummary = requireNonNullElse(System.getenv("GITHUB_STEP_SUMMARY"), "");
        try {
            if (!stepSummary.isBlank()) {
                Files.writeString(
                        Path.of(stepSummary),
                        Exports.markdown(analysis, verdict) + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            workspace.console().warn("Cannot append to GITHUB_STEP_SUMMARY: " + e);
        }
        return verdict;
    }
}
