package org.jssp.plugin.internal.slurm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.support.BackgroundThreads;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Submits runs as a job array, and those of lost tasks again. */
public final class SlurmExecutor implements RunExecutor {
    private final SlurmCommands cluster;
    private final SlurmOptions options;
    private final RunStore store;
    private final TaskEnvironment environment;
    private final Console console;

    public SlurmExecutor(SlurmOptions options, RunStore store, TaskEnvironment environment, Console console) {
        this(SlurmCommands.onThisMachine(), options, store, environment, console);
    }

    SlurmExecutor(
            SlurmCommands cluster, SlurmOptions options, RunStore store, TaskEnvironment environment, Console console) {
        this.cluster = cluster;
        this.options = options;
        this.store = store;
        this.environment = environment;
        this.console = console;
    }

    /** Results come back through the store, so a run that is not to be stored gets a key for the time of the job. */
    @Override
    public void execute(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        Map<ExperimentCell, String> passingKeys = new HashMap<>();
        Map<RunTask, RunTask> asGiven = new LinkedHashMap<>();
        for (RunTask task : tasks) {
            String key = task.isStored()
                    ? task.key()
                    : passingKeys.computeIfAbsent(
                            task.cell(), cell -> UUID.randomUUID().toString());
            asGiven.put(task.withKey(key), task);
        }
        try {
            submitUntilDone(
                    List.copyOf(asGiven.keySet()),
                    (task, record) -> listener.accept(requireNonNull(asGiven.get(task)), record));
        } finally {
            passingKeys.values().forEach(store::removeAll);
        }
    }

    private void submitUntilDone(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        JobFolder folder = new JobFolder(store.folder()
                .toAbsolutePath()
                .resolve("slurm")
                .resolve(UUID.randomUUID().toString()));
        String jar = folder.copy(List.of(environment.commandLineJar().get()), "jssp-cli-")
                .get(0);
        JobFolder.Setup setup = setUp(folder, tasks);
        String java = options.javaCommand(environment.jvm().java());
        int largest = Math.min(options.tasks(), cluster.largestArray());
        tasks.forEach(store::remove);
        List<RunTask> missing = tasks;
        for (int attempt = 1; !missing.isEmpty(); attempt++) {
            int tasksForAllAtOnce = (missing.size() + options.cpus() - 1) / options.cpus();
            List<List<RunTask>> shares = Shard.split(missing, Math.min(largest, tasksForAllAtOnce));
            for (int task = 0; task < shares.size(); task++) {
                folder.writeShare(folder.share(attempt, task), shares.get(task), setup);
            }
            missing = runArray(folder, attempt, folder.writeScript(attempt, java, jar), shares, listener);
        }
        if (!folder.delete()) {
            console.info("The job's files stay in " + folder.path() + ", and can be removed.");
        }
    }

    private JobFolder.Setup setUp(JobFolder folder, List<RunTask> tasks) {
        boolean usesUserCode =
                tasks.stream().anyMatch(task -> task.cell().variant().usesUserCode());
        List<Path> classpath = usesUserCode ? Classpaths.withManifestEntries(environment.classpath()) : List.of();
        return new JobFolder.Setup(
                RunKeys.SOLVER_CODE,
                store.folder().toAbsolutePath().toString(),
                folder.copy(classpath, "classpath-"),
                options.cpus(),
                environment.folder().toAbsolutePath().toString(),
                environment.jvm().portableArguments(),
                requireNonNullElse(environment.watchdog(), Duration.ZERO).toMillis(),
                environment.buildId(),
                console.frontEnd());
    }

    private List<RunTask> runArray(
            JobFolder folder,
            int attempt,
            Path script,
            List<List<RunTask>> shares,
            BiConsumer<RunTask, RunRecord> listener) {
        List<String> arguments = new ArrayList<>(List.of(
                "--job-name=jssp",
                "--no-requeue",
                "--array=0-" + (shares.size() - 1),
                "--chdir=" + folder.path(),
                "--output=task-" + attempt + "-%a.log"));
        arguments.addAll(options.arguments());
        arguments.add(script.toString());
        // Ctrl-C may come while sbatch runs, so the hook waits for the id.
        CompletableFuture<String> submitted = new CompletableFuture<>();
        Thread onInterrupt = new Thread(() -> cluster.cancel(submitted.join()));
        Runtime.getRuntime().addShutdownHook(onInterrupt);
        try {
            String id = cluster.submit(arguments);
            submitted.complete(id);
            console.info("Submitted Slurm job " + id + " with " + Numbers.count(shares.size(), "task"));
            return await(new JobArray(cluster, id, folder, attempt, store, shares), attempt, listener);
        } finally {
            boolean refused = submitted.complete("");
            if (!refused) {
                cluster.cancel(submitted.join());
            } else if (attempt == 1) {
                folder.delete();
            }
            BackgroundThreads.removeHook(onInterrupt);
        }
    }

    private List<RunTask> await(JobArray array, int attempt, BiConsumer<RunTask, RunRecord> listener) {
        try {
            List<RunTask> missing = array.await(options.fileWait(), listener);
            if (!missing.isEmpty()) {
                String lost = "Slurm left " + Numbers.count(missing.size(), "run") + " undone in attempt " + attempt
                        + " of " + (options.retries() + 1) + ": " + array.lostTasks();
                if (attempt > options.retries()) {
                    throw new JsspException(
                            lost
                                    + "\nFinished runs are kept. Check the tasks' time, memory and java, and that all nodes share the run store.");
                }
                console.info(lost + ". They are submitted again.");
            }
            return missing;
        } catch (InterruptedException e) {
            throw JsspException.cancelled(e);
        }
    }
}
