package org.jssp.plugin.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.binding.AlgorithmBinder;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.run.HeapCheck;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.plugin.internal.yaml.YamlParser;

/** What one task of the array does: it makes those runs of its share that the store lacks. */
public final class SlurmTask {
    private SlurmTask() {}

    public static void run(Path shareFile, Console console) {
        JobFolder folder =
                new JobFolder(requireNonNull(shareFile.toAbsolutePath().getParent()));
        JobFolder.Share share = JobFolder.read(shareFile, JobFolder.Share.class);
        Map<String, Benchmark> benchmarks = new HashMap<>();
        share.cells()
                .forEach(cell ->
                        benchmarks.computeIfAbsent(cell.instance(), file -> Benchmark.of(folder.readShop(file))));
        RunStore store = new RunStore(Path.of(share.store()));
        try (UserClasses classes = new UserClasses(
                share.classpath().stream().map(folder.path()::resolve).toList())) {
            if (!share.solverCode().equals(RunKeys.SOLVER_CODE)) {
                throw new JsspException(
                        "The command-line jar holds another solver than the plugin. Install the plugin again.");
            }
            List<Cell> cells = share.cells().stream()
                    .map(cell -> bind(cell, requireNonNull(benchmarks.get(cell.instance())), classes))
                    .toList();
            List<RunTask> missing = share.runs().stream()
                    .map(run -> new RunTask(
                            cells.get(run.get(0)), share.cells().get(run.get(0)).key(), run.get(1), 1))
                    .filter(task -> store.read(task).isEmpty())
                    .toList();
            new LocalExecutor(share.threads(), store::write, classes, console)
                    .execute(missing, (task, record) -> console.info(task + ": " + record.makespan()));
        } catch (JsspException e) {
            AtomicFiles.write(
                    JobFolder.failureOf(shareFile),
                    String.valueOf(e.getMessage()).getBytes(UTF_8));
            throw e;
        }
    }

    private static Cell bind(JobFolder.StoredCell stored, Benchmark benchmark, UserClasses classes) {
        Problems problems = new Problems();
        Values values = new Values(problems);
        List<Cell> cells = YamlParser.parse(stored.label(), stored.settings(), problems)
                .flatMap(value -> values.mapping(value, "settings"))
                .stream()
                .flatMap(settings ->
                        new AlgorithmBinder(classes, values).bind(stored.label(), settings.place(), settings).stream())
                .map(variant -> new Cell(benchmark, variant, 1, stored.specSeed()))
                .toList();
        cells.forEach(cell -> HeapCheck.check(cell, true, problems));
        problems.throwIfAny();
        return cells.get(0);
    }
}
