package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;

/**
 * Gets an experiment's runs: from the store where it has them, else from the executor.
 *
 * @param force whether to ignore stored runs
 */
public record Runner(RunKeys keys, RunStore store, RunExecutor executor, boolean force, Console console) {
    private static final int TRACED_IN_A_CELL = 100;
    private static final int TRACED_IN_ALL = 8000;

    public List<CellResult> run(Experiment experiment) {
        int traced = Math.max(
                1, Math.min(TRACED_IN_A_CELL, TRACED_IN_ALL / experiment.cells().size()));
        Map<Cell, CellResult> results = new HashMap<>();
        experiment.cells().forEach(cell -> results.put(cell, new CellResult(cell, traced)));
        complete(
                experiment.name(),
                tasks(experiment),
                (task, record) -> requireNonNull(results.get(task.cell())).add(task.run(), record));
        return experiment.cells().stream()
                .map(cell -> requireNonNull(results.get(cell)))
                .toList();
    }

    /** Makes one share of the runs of all the experiments. The share depends on the specs alone, not on the store. */
    public void run(List<Experiment> experiments, Shard shard) {
        List<RunTask> all = experiments.stream()
                .flatMap(experiment -> tasks(experiment).stream())
                .toList();
        complete("Shard " + shard, Shard.split(all, shard.count()).get(shard.number() - 1), (task, record) -> {});
    }

    private List<RunTask> tasks(Experiment experiment) {
        return experiment.cells().stream()
                .flatMap(cell -> {
                    String key = keys.of(cell);
                    double cost = RunTask.costOf(cell);
                    return IntStream.rangeClosed(1, cell.runs()).mapToObj(run -> new RunTask(cell, key, run, cost));
                })
                .toList();
    }

    private void complete(String name, List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        List<RunTask> missing = new ArrayList<>();

        for (RunTask task : tasks) {
            Optional<RunRecord> stored = force ? Optional.empty() : store.read(task);
            stored.ifPresentOrElse(record -> listener.accept(task, record), () -> missing.add(task));
        }
        console.info(String.format(
                Locale.ROOT,
                "%s: %s, %,d reused, %,d to run",
                name,
                Numbers.count(tasks.size(), "run"),
                tasks.size() - missing.size(),
                missing.size()));
        if (!missing.isEmpty()) {
            Progress progress = new Progress(console, missing, System::nanoTime);
            try {
                executor.execute(missing, listener.andThen((task, record) -> progress.finished(task)));
            } finally {
                progress.close();
            }
            console.info(Numbers.count(missing.size(), "run") + " took " + Numbers.time(progress.elapsed()));
        }
    }
}
