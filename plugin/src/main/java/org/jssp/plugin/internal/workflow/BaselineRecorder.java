package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.gate.Baseline;
import org.jssp.plugin.internal.gate.BaselineFile;
import org.jssp.plugin.internal.gate.BaselineUpdate;
import org.jssp.plugin.internal.gate.SecondRuns;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.report.ExperimentReport;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Notices;
import org.jssp.plugin.internal.support.Words;
import org.jssp.plugin.internal.yaml.Problems;

/**
 * Records baselines. It shows each beside the old one, and warns of every loss before it accepts it.
 *
 * @param onlyNew whether to leave the cells that a baseline has as they are
 * @param despiteMisses whether to record results that miss their thresholds
 */
record BaselineRecorder(Build build, Workspace workspace, boolean onlyNew, boolean despiteMisses) {
    /** Returns the message of any missed threshold. */
    Optional<String> record(List<Experiment> all) {
        List<Experiment> experiments =
                all.stream().filter(experiment -> experiment.baseline() != null).toList();
        Map<String, Baseline> old = new HashMap<>();
        experiments.forEach(experiment -> old.put(experiment.name(), readOld(experiment)));
        build.prepare(Build.cellsOf(experiments), List.of());
        if (experiments.isEmpty()) {
            tellThatNoSpecAsks();
            return Optional.empty();
        }
        if (build.endsWithoutResults(experiments)) {
            return Optional.empty();
        }
        ExperimentReport.checkWritable(experiments, workspace.output());
        Misses misses = new Misses();
        for (Experiment experiment : experiments) {
            misses.add(experiment, record(experiment, requireNonNull(old.get(experiment.name()))));
        }
        return misses.message("", "");
    }

    private Baseline readOld(Experiment experiment) {
        Problems problems = new Problems();
        Baseline baseline = new BaselineFile(experiment).readToReplace(onlyNew, problems);
        problems.warnings().forEach(warning -> build.noticesOf(experiment).warn(warning.withoutFolder()));
        build.problems().addAll(problems);
        return baseline;
    }

    private void tellThatNoSpecAsks() {
        String message = "No spec asks for a baseline. Add 'baseline: true' to one.";
        if (!workspace.hasSiblings()) {
            throw new JsspException(message);
        }
        workspace.console().info(message);
    }

    private Verdict record(Experiment experiment, Baseline old) {
        Notices notices = build.noticesOf(experiment);
        Analysis analysis = build.run(experiment);
        List<Cell> inDoubt = new ArrayList<>(SecondRuns.inDoubt(analysis, Baseline.EMPTY));
        experiment.cells().stream().filter(cell -> !onlyNew || !old.has(cell)).forEach(inDoubt::add);
        SecondRuns secondRuns = SecondRuns.make(inDoubt, build.executor(notices));

        BaselineUpdate update = new BaselineUpdate(old, analysis, secondRuns, onlyNew);
        new ConsoleSummary(notices).oldBesideNew(update.rows());
        update.losses().forEach(notices::warn);
        update.baseline()
                .tooFewRuns(experiment)
                .ifPresent(reason -> notices.warn("The gate will refuse this baseline: " + reason + "."));
        List<Cell.Id> dropped = old.droppedFrom(experiment);
        if (!onlyNew && !dropped.isEmpty()) {
            notices.note("The baseline loses " + Words.some(dropped) + ", which the spec no longer has.");
        }

        Verdict verdict = build.report(analysis, null, secondRuns);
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
