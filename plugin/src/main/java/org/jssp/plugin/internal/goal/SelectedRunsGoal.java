package org.jssp.plugin.internal.goal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunSelection;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Makes some runs afresh, for debugging. It stores nothing, writes no report, and gives no verdict. */
record SelectedRunsGoal(ExperimentPipeline pipeline, Workspace workspace, RunSelection selection) {
    void run(List<Experiment> experiments, boolean dryRun) {
        Console console = workspace.console();
        Map<String, List<RunTask>> tasks = new LinkedHashMap<>();
        experiments.forEach(experiment -> tasks.put(experiment.name(), selection.in(experiment)));
        tasks.values().removeIf(List::isEmpty);
        Stream<RunTask> all = tasks.values().stream().flatMap(List::stream);
        pipeline.checkAndFetch(all.map(RunTask::cell).distinct().toList(), List.of());
        if (tasks.isEmpty()) {
            String mismatch = console.frontEnd().option("only") + " " + selection.mismatch(experiments);
            if (!workspace.hasOtherModules()) {
                throw new JsspException(mismatch);
            }
            console.warn("In this module, " + mismatch);
            return;
        }
        tasks.forEach((name, own) -> {
            console.info(name + ": " + Numbers.count(own.size(), "run") + " selected");
            if (dryRun) {
                own.forEach(task -> console.info(task.toString()));
            } else {
                pipeline.runners.executor(console).execute(own, this::showResult);
            }
        });
        console.info("With " + console.frontEnd().option("only") + " there is no verdict, and no run is stored.");
    }

    private void showResult(RunTask task, RunRecord record) {
        String makespan = task.cell().benchmark().scale().format(record.makespan());
        workspace.console().info(task + ": makespan " + makespan + " in " + Numbers.time(record.seconds()));
    }
}
