package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.gate.Baseline;
import org.jssp.plugin.internal.gate.Gate;
import org.jssp.plugin.internal.gate.SecondRuns;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.report.Exports;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.run.HeapCheck;
import org.jssp.plugin.internal.run.InputFiles;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.RunWarnings;
import org.jssp.plugin.internal.run.Runner;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.slurm.SlurmExecutor;
import org.jssp.plugin.internal.slurm.SlurmOptions;
import org.jssp.plugin.internal.slurm.TaskEnvironment;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Notices;
import org.jssp.plugin.internal.worker.Hosts;
import org.jssp.plugin.internal.yaml.Problem;
import org.jssp.plugin.internal.yaml.Problems;

/** What the goals that run specs have in common: reading them, the checks before any run, and getting the runs. */
final class Build implements AutoCloseable {
    private final Workspace workspace;
    private final RunOptions options;
    private final CommonOptions common;
    private final Console console;
    private final String id = UUID.randomUUID().toString();
    private final Problems problems = new Problems();
    private final Hosts hosts;
    private final InputFiles inputs;
    private final RunKeys keys;
    private final Notices ofTheBuild;
    private final Map<String, Notices> ofExperiments = new LinkedHashMap<>();
    private boolean hasUnsoundSpec;

    Build(Workspace workspace, RunOptions options) {
        this.workspace = workspace;
        this.options = options;
        common = options.common();
        console = workspace.console();
        hosts = new Hosts(workspace.classpath(), workspace.module(), common.jvm(), common.watchdog(), console);
        inputs = new InputFiles(workspace.module());
        keys = new RunKeys(workspace.classpath(), common.jvm().propertiesInKeys(), inputs);
        ofTheBuild = new Notices(console, List.of());
    }

    /** Returns where errors are gathered until {@link #prepare}. */
    Problems problems() {
        return problems;
    }

    List<Experiment> read(Specs specs) {
        specs.files().forEach(hosts::prepareFor);
        SpecFiles.checkStems(specs.files(), problems);
        specs.warnings().forEach(ofTheBuild::warn);
        List<Experiment> experiments = new ArrayList<>();
        for (Path spec : specs.files()) {
            SpecReader.read(spec, workspace.repository()::load, hosts, problems).ifPresent(experiments::add);
        }
        hasUnsoundSpec = !problems.errors().isEmpty();
        problems.warnings().forEach(warning -> console.warn(warning.toString()));
        common.warnOfDoubts(cellsOf(experiments), ofTheBuild);
        experiments.forEach(experiment -> experiment.notes().forEach(noticesOf(experiment)::note));
        return experiments;
    }

    boolean hasUnsoundSpec() {
        return hasUnsoundSpec;
    }

    static List<Cell> cellsOf(List<Experiment> experiments) {
        return experiments.stream()
                .flatMap(experiment -> experiment.cells().stream())
                .toList();
    }

    /** Returns an experiment's warnings and notes. Those of the whole build are among them, so that each report has them. */
    Notices noticesOf(Experiment experiment) {
        return ofExperiments.computeIfAbsent(experiment.name(), name -> {
            Stream<String> ofTheSpec = experiment.warnings().stream().map(Problem::withoutFolder);
            return new Notices(
                    console,
                    Stream.concat(ofTheBuild.warnings().stream(), ofTheSpec).toList());
        });
    }

    /**
     * Fails on every error that can be known before a run. Nothing is fetched until the specs are sound, and nothing is run
     * until all is fetched.
     *
     * @param doubts what a strict build refuses, beside the warnings
     */
    void prepare(List<Cell> cells, List<String> doubts) {
        cells.forEach(cell -> inputs.check(cell.variant(), problems));
        problems.throwIfAny();
        refuseIfStrict(doubts);
        for (Cell cell : cells) {
            if (!options.dryRun() || cell.benchmark().isAtHand()) {
                cell.benchmark().shop();
                boolean getsThisHeap = options.slurm() == null && common.jvm().givesThisHeapTo(cell.variant());
                HeapCheck.check(cell, getsThisHeap, console.frontEnd(), problems);
            }
        }
        problems.throwIfAny();
    }

    void refuseIfStrict(List<String> doubts) {
        if (common.strict()) {
            Set<String> all = new LinkedHashSet<>(ofTheBuild.warnings());
            ofExperiments.values().forEach(notices -> all.addAll(notices.warnings()));
            all.addAll(doubts);
            Strictness.refuse(all, console.frontEnd());
        }
    }

    /** Makes a dry run or a shard, if one is asked for. Returns false if the experiments are to be run whole. */
    boolean endsWithoutResults(List<Experiment> experiments) {
        Shard shard = options.shard();
        if (options.dryRun()) {
            experiments.forEach(new ConsoleSummary(console)::plan);
        } else if (shard != null) {
            runner(console).run(experiments, shard);
            console.info("A shard gives no verdict. Copy all shards' stores into "
                    + workspace.store().folder() + ", then run without a shard.");
        }
        return options.dryRun() || shard != null;
    }

    Analysis run(Experiment experiment) {
        Notices notices = noticesOf(experiment);
        List<CellResult> results = runner(notices).run(experiment);
        RunWarnings.tell(results, notices);
        return Analysis.of(experiment, results);
    }

    private Runner runner(Console log) {
        return new Runner(keys, workspace.store(), executor(log), options.force(), id, log);
    }

    RunExecutor executor(Console log) {
        SlurmOptions slurm = options.slurm();
        if (slurm == null) {
            return new LocalExecutor(
                    hosts,
                    new LocalExecutor.Settings(common.threads(), common.watchdog(), id),
                    workspace.store()::write,
                    log);
        }
        TaskEnvironment environment = new TaskEnvironment(
                options.commandLineJar(),
                workspace.classpath(),
                workspace.module(),
                common.jvm(),
                common.watchdog(),
                id);
        return new SlurmExecutor(slurm, workspace.store(), environment, log);
    }

    /** Judges the results, writes their report, and shows them. */
    Verdict report(Analysis analysis, @Nullable Baseline baseline, SecondRuns secondRuns) {
        Verdict lenient = Gate.judge(analysis, baseline, secondRuns, noticesOf(analysis.experiment()));
        Verdict verdict = common.strict() ? lenient.strictly() : lenient;
        Path page = ExperimentReport.write(analysis, verdict, workspace.output());
        new ConsoleSummary(console).results(analysis, verdict, page);
        appendToStepSummary(analysis, verdict);
        return verdict;
    }

    private void appendToStepSummary(Analysis analysis, Verdict verdict) {
        String file = requireNonNullElse(System.getenv("GITHUB_STEP_SUMMARY"), "");
        try {
            if (!file.isBlank()) {
                Files.writeString(
                        Path.of(file),
                        Exports.markdown(analysis, verdict) + "\n",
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
