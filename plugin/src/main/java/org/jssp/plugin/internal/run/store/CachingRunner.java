package org.jssp.plugin.internal.run.store;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.cell.ReportedAlgorithm;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Gets an experiment's runs: from the store where it has them, else from the executor.
 *
 * @param force whether to ignore stored runs
 * @param buildId marks the runs that this build makes
 */
public record CachingRunner(
        RunKeys keys,
        AlgorithmFiles files,
        RunStore store,
        RunExecutor executor,
        boolean force,
        String buildId,
        Console console) {
    private static final int TRACED_IN_A_CELL = 100;
    private static final int TRACED_IN_ALL = 8000;

    /** Takes whether to make sure that the seed fixes the results of the fresh runs. */
    public List<CellRuns> run(Experiment experiment, boolean repeatsARun) {
        List<RunTask> tasks = tasks(experiment);
        Map<ExperimentCell, CellRuns> results = emptyResults(experiment);
        BiConsumer<RunTask, RunRecord> collect =
                (task, record) -> requireNonNull(results.get(task.cell())).add(task.run(), record);

        SpotCheck spotCheck = new SpotCheck(buildId, console);
        List<RunTask> missing = readStored(tasks, collect.andThen(spotCheck::consider));
        Set<String> stale = spotCheck.staleAlgorithms(executor);
        if (!stale.isEmpty()) {
            removeStoredRuns(stale, tasks);
            results.putAll(emptyResults(experiment));
            missing = readStored(tasks, collect);
        }

        tellOfUnstoredCommands(tasks);
        make(experiment.name(), tasks.size(), missing, repeatsARun ? collect.andThen(spotCheck::consider) : collect);
        // After an edit, another result says nothing of the algorithm.
        if (repeatsARun && files.editedFile(experiment.cells()).isEmpty()) {
            spotCheck.repeatFreshRuns(executor);
        }
        warnOfFiles(experiment.cells());
        return List.copyOf(results.values());
    }

    void tellOfUnstoredCommands(List<RunTask> tasks) {
        for (String name : commandsWithoutInputs(tasks)) {
            console.info(name + " has no 'inputs', so none of its runs is stored or reused.");
        }
    }

    private static List<String> commandsWithoutInputs(List<RunTask> tasks) {
        return tasks.stream()
                .filter(task -> !task.isStored() && !task.cell().isImported())
                .map(task -> task.cell().variant().algorithmName())
                .distinct()
                .toList();
    }

    private void removeStoredRuns(Set<String> algorithms, List<RunTask> tasks) {
        tasks.stream()
                .filter(task -> task.isStored()
                        && algorithms.contains(task.cell().variant().algorithmName()))
                .map(RunTask::key)
                .distinct()
                .forEach(store::removeAll);
    }

    /** Makes one share of the runs of all the experiments. The share depends on the specs alone, not on the store. */
    public void runShard(List<Experiment> experiments, Shard shard) {
        List<RunTask> all = experiments.stream()
                .flatMap(experiment -> tasks(experiment).stream())
                .toList();
        for (String name : commandsWithoutInputs(all)) {
            console.warn("No shard makes the runs of " + name
                    + ", as they cannot be stored. Give it 'inputs', such as its script.");
        }
        List<RunTask> storable = all.stream().filter(RunTask::isStored).toList();
        List<RunTask> share = Shard.split(storable, shard.count()).get(shard.number() - 1);
        make("Shard " + shard, share.size(), readStored(share, (task, record) -> {}), (task, record) -> {});
        warnOfFiles(share.stream().map(RunTask::cell).distinct().toList());
    }

    private static Map<ExperimentCell, CellRuns> emptyResults(Experiment experiment) {
        int traced = Math.max(
                1, Math.min(TRACED_IN_A_CELL, TRACED_IN_ALL / experiment.cells().size()));
        Map<ExperimentCell, CellRuns> results = new LinkedHashMap<>();
        Map<ReportedAlgorithm, ReportedAlgorithm> shared = new HashMap<>();
        for (ExperimentCell cell : experiment.cells()) {
            ReportedAlgorithm algorithm = shared.computeIfAbsent(cell.reportedAlgorithm(), first -> first);
            results.put(cell, new CellRuns(cell, algorithm, traced));
        }
        return results;
    }

    private List<RunTask> tasks(Experiment experiment) {
        Iterator<String> cellKeys = keys.of(experiment.cells()).iterator();
        List<RunTask> tasks = new ArrayList<>();
        for (ExperimentCell cell : experiment.cells()) {
            String key = cellKeys.next();
            double cost = RunTask.costOf(cell);
            for (int run = 1; run <= cell.runs(); run++) {
                tasks.add(new RunTask(cell, key, run, cost));
            }
        }
        return tasks;
    }

    /** Tells the listener of each run that can be reused, and returns the others. */
    List<RunTask> readStored(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        if (force) {
            return tasks;
        }
        List<RunTask> missing = new ArrayList<>();
        Map<List<String>, NeighbourFiles.Snapshot> snapshots = new HashMap<>();
        Set<String> stale = new LinkedHashSet<>();
        for (RunTask task : tasks) {
            Optional<RunRecord> stored =
                    store.read(task).filter(record -> !record.crowded() || executor.hasMoreThreadsThanCores());
            if (stored.isPresent() && !hasSameNeighbours(task.cell(), stored.get(), snapshots)) {
                stale.add(task.cell().variant().algorithmName());
                stored = Optional.empty();
            }
            stored.ifPresentOrElse(record -> listener.accept(task, record), () -> missing.add(task));
        }
        stale.forEach(name -> console.info(
                "Stored runs of " + name + " are stale: a file that it may load has changed. They are made again."));
        return missing;
    }

    private boolean hasSameNeighbours(
            ExperimentCell cell, RunRecord stored, Map<List<String>, NeighbourFiles.Snapshot> snapshots) {
        NeighbourFiles.Snapshot now = snapshots.computeIfAbsent(
                NeighbourFiles.wordsOf(cell), unused -> files.neighbours().snapshot(cell));
        return files.neighbours().areAsIn(stored.neighbours(), now);
    }

    private void make(String name, int runs, List<RunTask> missing, BiConsumer<RunTask, RunRecord> listener) {
        console.info(String.format(
                Locale.ROOT,
                "%s: %s, %,d reused, %,d to run",
                name,
                Numbers.count(runs, "run"),
                runs - missing.size(),
                missing.size()));
        if (!missing.isEmpty()) {
            Folders.checkWritable(store.folder());
            ProgressLog progress = new ProgressLog(console, missing, System::nanoTime);
            try {
                executor.execute(missing, listener.andThen((task, record) -> progress.finished(task.cost())));
            } finally {
                progress.close();
            }
            console.info(Numbers.count(missing.size(), "run") + " took " + Numbers.time(progress.elapsed()));
        }
    }

    /** Warns where the runs may not be those of the files as they are now. */
    public void warnOfFiles(List<ExperimentCell> cells) {
        Groups.inOrder(cells, cell -> cell.variant().algorithmName()).forEach((name, own) -> {
            files.editedFile(own)
                    .ifPresent(file -> console.warn(file + " changed while " + name
                            + " was running, so its runs may not all be of one version, and the later ones are not kept. Build again."
                            + " If the algorithm writes that file itself, leave it out of 'inputs'."));
            files.outdatedBinary(own.get(0)).ifPresent(console::warn);
        });
    }
}
