package org.jssp.plugin.internal.slurm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.binding.AlgorithmFactory;
import org.jssp.plugin.internal.binding.ClassFinder;
import org.jssp.plugin.internal.binding.Declaration;
import org.jssp.plugin.internal.binding.GridBinder;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.run.HeapCheck;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunFailure;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.worker.Hosts;
import org.jssp.plugin.internal.worker.JvmOptions;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;

/** What one task of the array does: it makes those runs of its share that the store lacks, as a local build would. */
public final class SlurmTask {
    private final JobFolder folder;
    private final JobFolder.Share share;
    private final JobFolder.Setup setup;
    private final JvmOptions jvm;
    private final Console console;
    private final Map<String, Benchmark> benchmarks = new HashMap<>();

    private SlurmTask(Path shareFile, Console taskLog) {
        folder = new JobFolder(requireNonNull(shareFile.toAbsolutePath().getParent()));
        share = JobFolder.read(shareFile, JobFolder.Share.class);
        setup = share.setup();
        jvm = new JvmOptions(true, setup.jvmArgs(), JvmOptions.ownJava(), Map.of());
        console = taskLog.advising(setup.frontEnd());
    }

    public static void run(Path shareFile, Console console) {
        SlurmTask task = new SlurmTask(shareFile, console);
        task.share.cells().forEach(task::benchmarkOf);
        try {
            task.makeMissingRuns();
        } catch (JsspException e) {
            boolean wasKilled = e.getCause() instanceof RunFailure failure && failure.kind() == RunFailure.Kind.KILLED;
            if (!wasKilled) {
                AtomicFiles.write(
                        JobFolder.failureOf(shareFile),
                        String.valueOf(e.getMessage()).getBytes(UTF_8));
            }
            throw e;
        }
    }

    private Benchmark benchmarkOf(JobFolder.StoredCell cell) {
        return benchmarks.computeIfAbsent(cell.instance(), file -> Benchmark.of(folder.readShop(file)));
    }

    private void makeMissingRuns() {
        if (!setup.solverCode().equals(RunKeys.SOLVER_CODE)) {
            throw new JsspException(
                    "The command-line jar holds another solver than the plugin. Install the plugin again.");
        }
        RunStore store = new RunStore(Path.of(setup.store()));
        List<Path> classpath =
                setup.classpath().stream().map(folder.path()::resolve).toList();
        Path workingFolder = Files.isDirectory(Path.of(setup.folder())) ? Path.of(setup.folder()) : folder.path();
        Duration watchdog = setup.watchdogMillis() == 0 ? null : Duration.ofMillis(setup.watchdogMillis());
        try (Hosts hosts = new Hosts(classpath, workingFolder, jvm, watchdog, console)) {
            List<Cell> cells =
                    share.cells().stream().map(cell -> bind(cell, hosts)).toList();
            List<RunTask> missing = share.runs().stream()
                    .map(run -> new RunTask(
                            cells.get(run.get(0)), share.cells().get(run.get(0)).key(), run.get(1), 1))
                    .filter(task -> store.read(task).isEmpty())
                    .toList();
            new LocalExecutor(
                            hosts,
                            new LocalExecutor.Settings(setup.threads(), watchdog, setup.build()),
                            store::write,
                            console)
                    .execute(missing, (task, record) -> console.info(task + ": " + record.makespan()));
        }
    }

    private Cell bind(JobFolder.StoredCell stored, GridBinder binder) {
        Problems problems = new Problems();
        Place place = new Place(stored.label(), 0, 0);
        Declaration declaration =
                new Declaration(stored.label(), place, (Value.Mapping) Value.of(stored.settings(), place));
        List<Variant> variants = binder.bind(declaration, problems);
        problems.throwIfAny();
        Variant variant = new AlgorithmFactory(ClassFinder.NONE).withDemands(variants.get(0));
        Cell cell = new Cell(benchmarkOf(stored), variant, 1, stored.specSeed());
        HeapCheck.check(cell, jvm.givesThisHeapTo(variant), console.frontEnd(), problems);
        problems.throwIfAny();
        return cell;
    }
}
