package org.jssp.plugin.internal.slurm;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;

/** Submits runs as a job array, and those of lost tasks again. */
public final class SlurmExecutor implements RunExecutor {
    private final Cluster cluster;
    private final SlurmOptions options;
    private final RunStore store;
    private final Supplier<Path> commandLineJar;
    private final List<Path> classpath;
    private final Console console;

    public SlurmExecutor(
            SlurmOptions options,
            RunStore store,
            Supplier<Path> commandLineJar,
            List<Path> classpath,
            Console console) {
        this(Cluster.onThisMachine(), options, store, commandLineJar, classpath, console);
    }

    SlurmExecutor(
            Cluster cluster,
            SlurmOptions options,
            RunStore store,
            Supplier<Path> commandLineJar,
            List<Path> classpath,
            Console console) {
        this.cluster = cluster;
        this.options = options;
        this.store = store;
        this.commandLineJar = commandLineJar;
        this.classpath = classpath;
        this.console = console;
    }

    @Override
    public void execute(List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener) {
        JobFolder folder = new JobFolder(store.folder()
                .toAbsolutePath()
                .resolve("slurm")
                .resolve(UUID.randomUUID().toString()));
        String jar = folder.copy(List.of(commandLineJar.get()), "jssp-cli-").get(0);
        List<String> classes = folder.copy(
                tasks.stream().anyMatch(task -> task.cell().variant().usesUserCode()) ? classpath : List.of(),
                "classpath-");
        int largest = Math.min(options.tasks(), cluster.largestArray());
        tasks.forEach(store::remove);
        List<RunTask> missing = tasks;
        for (int attempt = 1; !missing.isEmpty(); attempt++) {
            List<List<RunTask>> shares =
                    Shard.split(missing, Math.min(largest, (missing.size() + options.cpus() - 1) / options.cpus()));
            for (int task = 0; task < shares.size(); task++) {
                folder.writeShare(
                        folder.share(attempt, Integer.toString(task)),
                        shares.get(task),
                        store,
                        classes,
                        options.cpus());
            }
            missing = runArray(
                    folder, attempt, folder.writeScript(attempt, options.javaCommand(), jar), shares, listener);
        }
        if (!folder.delete()) {
            console.info("The job's files stay in " + folder.path() + ", and can be removed.");
        }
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
            LocalExecutor.removeHook(onInterrupt);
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
                console.warn(lost + ". They are submitted again.");
            }
            return missing;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new JsspException("The build was cancelled. Finished runs are kept.", e);
        }
    }
}
