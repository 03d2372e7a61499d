package org.jssp.plugin.internal.goal;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.report.MarkdownSummary;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.ImportedRuns;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.run.local.HeapCheck;
import org.jssp.plugin.internal.run.local.LocalExecutor;
import org.jssp.plugin.internal.run.slurm.SlurmExecutor;
import org.jssp.plugin.internal.run.slurm.SlurmOptions;
import org.jssp.plugin.internal.run.slurm.TaskEnvironment;
import org.jssp.plugin.internal.run.store.AlgorithmFiles;
import org.jssp.plugin.internal.run.store.CachingRunner;
import org.jssp.plugin.internal.run.store.CheckedStore;
import org.jssp.plugin.internal.run.store.RunKeys;
import org.jssp.plugin.internal.run.worker.HostSelector;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.spec.TuningPlan;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.study.Study;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.baseline.Baseline;
import org.jssp.plugin.internal.study.baseline.BaselineFile;
import org.jssp.plugin.internal.study.gate.ExecutedExtraRuns;
import org.jssp.plugin.internal.study.gate.ExtraRuns;
import org.jssp.plugin.internal.study.gate.Gate;
import org.jssp.plugin.internal.study.gate.Verdict;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.InputProblem;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;

/** The steps from specs to reports, in their order: read, check and fetch, run, judge, report. The goals call them. */
final class ExperimentPipeline implements AutoCloseable {
    private final Workspace workspace;
    private final RunOptions options;
    private final CommonOptions common;
    private final Console console;
    private final String buildId = UUID.randomUUID().toString();
    private final ProblemCollector problems = new ProblemCollector();
    private final HostSelector hosts;
    private final AlgorithmFiles files;
    private final RunKeys keys;
    private final RecordingConsole buildLog;
    private final Map<String, RecordingConsole> experimentLogs = new LinkedHashMap<>();
    private boolean hasSpecWithErrors;

    ExperimentPipeline(Workspace workspace, RunOptions options) {
        this.workspace = workspace;
        this.options = options;
        common = options.common();
        console = workspace.console();
        hosts = new HostSelector(workspace.classpath(), workspace.module(), common.jvm(), common.watchdog(), console);
        files = new AlgorithmFiles(workspace.module(), workspace.classpath(), workspace.store());
        keys = new RunKeys(workspace.classpath(), common.jvm().propertiesInKeys(), files);
        buildLog = new RecordingConsole(console, List.of());
        if (options.only() != null) {
            hosts.showLogs(console);
        }
    }

    /** Returns where errors are gathered until {@link #checkAndFetch}. */
    ProblemCollector problems() {
        return problems;
    }

    List<Experiment> read(FoundSpecs specs) {
        List<Experiment> experiments = readEach(
                specs,
                spec -> SpecReader.read(spec, workspace.module(), workspace.repository()::load, hosts, problems));
        showRemarks(experiments, cellsOf(experiments));
        experiments.forEach(experiment -> new BaselineFile(experiment).removeLeftovers());
        return experiments;
    }

    /** Passes by the specs that have no {@code tune}. */
    List<TuningPlan> readTunings(FoundSpecs specs) {
        List<TuningPlan> plans = readEach(
                specs,
                spec -> SpecReader.readTuning(spec, workspace.module(), workspace.repository()::load, hosts, problems));
        showRemarks(
                plans.stream().map(TuningPlan::experiment).toList(),
                plans.stream().flatMap(plan -> plan.cells().stream()).toList());
        return plans;
    }

    private <T> List<T> readEach(FoundSpecs specs, Function<Path, Optional<T>> reader) {
        specs.files().forEach(hosts::prepareFor);
        SpecFiles.checkStems(specs.files(), problems);
        specs.warnings().forEach(buildLog::warn);
        List<T> plans =
                specs.files().stream().map(reader).flatMap(Optional::stream).toList();
        hasSpecWithErrors = !problems.errors().isEmpty();
        return plans;
    }

    private void showRemarks(List<Experiment> experiments, List<ExperimentCell> cells) {
        problems.warnings().forEach(warning -> console.warn(warning.toString()));
        common.warnOfDoubts(cells, buildLog);
        experiments.forEach(experiment -> experiment.notes().forEach(logOf(experiment)::note));
    }

    boolean hasSpecWithErrors() {
        return hasSpecWithErrors;
    }

    static List<ExperimentCell> cellsOf(List<Experiment> experiments) {
        return experiments.stream()
                .flatMap(experiment -> experiment.cells().stream())
                .toList();
    }

    /** Returns an experiment's warnings and notes. Those of the whole build are among them, so that each report has them. */
    RecordingConsole logOf(Experiment experiment) {
        return experimentLogs.computeIfAbsent(experiment.name(), name -> {
            Stream<String> ofTheSpec = experiment.warnings().stream().map(InputProblem::withoutFolder);
            return new RecordingConsole(
                    console,
                    Stream.concat(buildLog.warnings().stream(), ofTheSpec).toList());
        });
    }

    /**
     * Fails on every error that can be known before a run. Nothing is fetched until the specs are sound, and nothing is run
     * until all is fetched.
     *
     * @param doubts what a strict build refuses, beside the warnings
     */
    void checkAndFetch(List<ExperimentCell> cells, List<String> doubts) {
        cells.forEach(cell -> files.check(cell.variant(), problems));
        problems.throwIfAny();
        refuseIfStrict(doubts);
        for (ExperimentCell cell : cells) {
            if (!options.dryRun() || cell.benchmark().isAtHand()) {
                cell.benchmark().shop();
                checkHeap(cell, problems);
                ImportedRuns.check(cell, problems);
            }
        }
        problems.throwIfAny();
        if (options.dryRun() && options.slurm() == null) {
            LocalExecutor.refuseObstacles(hosts, cells);
        }
    }

    void checkHeap(ExperimentCell cell, ProblemCollector found) {
        boolean getsThisHeap = options.slurm() == null && common.jvm().givesThisHeapTo(cell.variant());
        HeapCheck.check(cell, getsThisHeap, console.frontEnd(), found);
    }

    /** Fails a strict build on the warnings so far, and on these doubts. */
    void refuseIfStrict(List<String> doubts) {
        if (common.strict()) {
            Set<String> all = new LinkedHashSet<>(buildLog.warnings());
            experimentLogs.values().forEach(log -> all.addAll(log.warnings()));
            all.addAll(doubts);
            StrictMode.refuse(all, console.frontEnd());
        }
    }

    void dryRunOrShard(List<Experiment> experiments) {
        if (options.dryRun()) {
            experiments.forEach(new ConsoleSummary(console)::plan);
            return;
        }
        runner(console).runShard(experiments, requireNonNull(options.shard()));
        console.info("A shard gives no verdict. Copy all shards' stores into "
                + workspace.store().folder() + ", then run without a shard.");
    }

    /** Takes whether to make sure that the seed fixes the results. */
    ExperimentResults run(Experiment experiment, boolean repeatsARun) {
        RecordingConsole log = logOf(experiment);
        List<CellRuns> cells = runner(log).run(experiment, repeatsARun);
        RunWarnings.warnOf(cells, log);
        return ExperimentResults.of(Study.of(experiment, cells, log));
    }

    CachingRunner runner(Console log) {
        return new CachingRunner(keys, files, workspace.store(), executor(log), options.force(), buildId, log);
    }

    RunExecutor executor(Console log) {
        return new ImportedRuns(localOrSlurm(log));
    }

    private RunExecutor localOrSlurm(Console log) {
        SlurmOptions slurm = options.slurm();
        if (slurm == null) {
            return new LocalExecutor(
                    hosts,
                    new LocalExecutor.Settings(common.threads(), common.watchdog(), buildId),
                    new CheckedStore(
                            workspace.store(),
                            files.neighbours(),
                            cells -> files.editedFile(cells).isEmpty()),
                    log);
        }
        TaskEnvironment environment = new TaskEnvironment(
                options.commandLineJar(),
                workspace.classpath(),
                workspace.module(),
                files::fingerprints,
                common.jvm(),
                common.watchdog(),
                buildId);
        return new SlurmExecutor(slurm, workspace.store(), environment, log);
    }

    ExtraRuns extraRuns(Experiment experiment) {
        RecordingConsole log = logOf(experiment);
        CachingRunner runner = runner(log);
        return new ExecutedExtraRuns(experiment, runner.executor(), () -> {
            runner.warnOfFiles(experiment.cells());
            return log.warnings();
        });
    }

    /** Returns a file of the experiment's algorithms that has changed during the build. */
    Optional<String> editedFile(Experiment experiment) {
        return files.editedFile(experiment.cells());
    }

    Verdict judge(ExperimentResults results, @Nullable Baseline baseline, ExtraRuns extraRuns) {
        Verdict verdict = new Gate(results, extraRuns, logOf(results.experiment())).judge(baseline);
        return common.strict() ? verdict.strictly() : verdict;
    }

    /** Writes the report, and shows its summary. */
    void report(ExperimentResults results, Verdict verdict) {
        Path page = ExperimentReport.write(results, verdict, workspace.output());
        new ConsoleSummary(console).results(results, verdict, page);
        appendToStepSummary(results, verdict);
    }

    private void appendToStepSummary(ExperimentResults results, Verdict verdict) {
        String file = requireNonNullElse(System.getenv("GITHUB_STEP_SUMMARY"), "");
        try {
            if (!file.isBlank()) {
                Files.writeString(
                        Path.of(file),
                        MarkdownSummary.of(results, verdict) + "\n",
                        StandardOpenOption.CREATE,
                        StandardOpenOption.APPEND);
            }
        } catch (IOException e) {
            console.info("Cannot append to GITHUB_STEP_SUMMARY: " + e);
        }
    }

    @Override
    public void close() {
        hosts.close();
    }
}
