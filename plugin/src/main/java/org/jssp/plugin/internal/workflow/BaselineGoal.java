package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.analysis.ExperimentResults;
import org.jssp.plugin.internal.gate.Baseline;
import org.jssp.plugin.internal.gate.BaselineFile;
import org.jssp.plugin.internal.gate.BaselineUpdate;
import org.jssp.plugin.internal.gate.SecondSeedRuns;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.spec.CellId;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;

/**
 * Records baselines. It shows each beside the old one, and warns of every loss before it accepts it.
 *
 * @param onlyNew whether to leave the cells that a baseline has as they are
 * @param despiteMisses whether to record results that miss their thresholds
 */
public record BaselineGoal(Workspace workspace, RunOptions options, boolean onlyNew, boolean despiteMisses) {
    /** Returns the message of any missed threshold. */
    public Optional<String> run(FoundSpecs specs) {
        if (options.only() != null) {
            FrontEnd frontEnd = workspace.console().frontEnd();
            throw new JsspException("A baseline needs all runs, so " + frontEnd.option("only")
                    + " cannot be used here. To record only the new cells, use " + frontEnd.argument("onlyNew") + ".");
        }
        try (ExperimentPipeline pipeline = new ExperimentPipeline(workspace, options)) {
            return recordAll(pipeline, pipeline.read(specs));
        }
    }

    private Optional<String> recordAll(ExperimentPipeline pipeline, List<Experiment> all) {
        List<Experiment> experiments =
                all.stream().filter(experiment -> experiment.baseline() != null).toList();
        Map<String, Baseline> old = new HashMap<>();
        experiments.forEach(experiment -> old.put(experiment.name(), readOld(pipeline, experiment)));
        pipeline.checkAndFetch(ExperimentPipeline.cellsOf(experiments), List.of());
        if (experiments.isEmpty()) {
            workspace.tellOfNothingToDo("No spec asks for a baseline. Add 'baseline: true' to one.");
            return Optional.empty();
        }
        if (options.makesNoResults()) {
            pipeline.dryRunOrShard(experiments);
            return Optional.empty();
        }
        ExperimentReport.checkWritable(experiments, workspace.output());
        MissedChecks misses = new MissedChecks();
        for (Experiment experiment : experiments) {
            Verdict verdict = record(pipeline, experiment, requireNonNull(old.get(experiment.name())));
            misses.add(experiment, verdict);
        }
        return misses.message("", "");
    }

    private Baseline readOld(ExperimentPipeline pipeline, Experiment experiment) {
        ProblemCollector problems = new ProblemCollector();
        Baseline baseline = new BaselineFile(experiment).readToReplace(onlyNew, problems);
        problems.warnings().forEach(warning -> pipeline.logOf(experiment).warn(warning.withoutFolder()));
        pipeline.problems().addAll(problems);
        return baseline;
    }

    private Verdict record(ExperimentPipeline pipeline, Experiment experiment, Baseline old) {
        RecordingConsole log = pipeline.logOf(experiment);
        ExperimentResults results = pipeline.run(experiment);
        List<ExperimentCell> inDoubt = new ArrayList<>(SecondSeedRuns.inDoubt(results, Baseline.EMPTY));
        experiment.cells().stream().filter(cell -> !onlyNew || !old.has(cell)).forEach(inDoubt::add);
        SecondSeedRuns secondSeeds = pipeline.runSecondSeeds(experiment, inDoubt);

        BaselineUpdate update = new BaselineUpdate(old, results, secondSeeds, onlyNew);
        new ConsoleSummary(log).oldBesideNew(update.rows());
        update.losses().forEach(log::warn);
        update.baseline()
                .tooFewRuns(experiment)
                .ifPresent(reason -> log.warn("The gate will refuse this baseline: " + reason + "."));
        List<CellId> dropped = old.droppedFrom(experiment);
        if (!onlyNew && !dropped.isEmpty()) {
            log.note("The baseline loses " + Phrases.firstFew(dropped) + ", which the spec no longer has.");
        }

        Verdict verdict = pipeline.judge(results, null, secondSeeds);
        pipeline.report(results, verdict);
        write(experiment, update, verdict);
        return verdict;
    }

    private void write(Experiment experiment, BaselineUpdate update, Verdict verdict) {
        Console console = workspace.console();
        String unchanged = "The baseline of " + experiment.name() + " is left as it was, because ";
        if (verdict.hasFatalWarnings()) {
            console.warn(unchanged + "of the warnings. To accept them, record it without "
                    + console.frontEnd().option("strict") + ".");
        } else if (!verdict.passed() && !despiteMisses) {
            console.warn(unchanged + "the results miss their thresholds.");
        } else if (update.rows().isEmpty()) {
            console.info(unchanged + "it lacks no cell.");
        } else {
            new BaselineFile(experiment).write(update.baseline());
            console.info("Recorded " + experiment.baselineFile() + ". Commit it with the spec.");
        }
    }
}
