package org.jssp.plugin.internal.run.slurm;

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
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.FailureListener;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.run.store.RunKeys;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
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
    public void execute(
            List<RunTask> tasks, BiConsumer<RunTask, RunRecord> listener, @Nullable FailureListener failures) {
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
                    new JobArray.Listeners(
                            (task, record) -> listener.accept(requireNonNull(asGiven.get(task)), record),
                            failures == null
                                    ? null
                                    : (task, reason) -> failures.failed(requireNonNull(asGiven.get(task)), reason)));
        } finally {
            passingKeys.values().forEach(store::removeAll);
        }
    }

    private void submitUntilDone(List<RunTask> tasks, JobArray.Listeners listeners) {
        JobFolder folder = new JobFolder(store.folder()
                .toAbsolutePath()
                .resolve("slurm")
                .resolve(UUID.randomUUID().toString()));
        String jar = folder.copy(List.of(environment.commandLineJar().get()), "jssp-cli-")
                .get(0);
        JobFolder.Setup setup = setUp(folder, tasks, listeners.failures() != null);
        String java = options.javaCommand(environment.jvm().java());
        int largest = Math.min(options.tasks(), cluster.largestArray(options.clusters()));
        List<RunTask> missing = tasks;
        for (int attempt = 1; !missing.isEmpty(); attempt++) {
            int tasksForAllAtOnce = (missing.size() + options.cpus() - 1) / options.cpus();
            List<List<RunTask>> shares = Shard.split(missing, Math.min(largest, tasksForAllAtOnce));
            for (int task = 0; task < shares.size(); task++) {
                folder.writeShare(folder.share(attempt, task), shares.get(task), setup);
            }
            Path script = folder.writeScript(attempt, java, jar, setup.memory());
            missing =
                    runArray(new JobArray.Attempt(attempt, folder, store, setup.outdated(), shares), script, listeners);
        }
        if (!folder.delete()) {
            console.info("The job's files stay in " + folder.path() + ", and can be removed.");
        }
    }

    private JobFolder.Setup setUp(JobFolder folder, List<RunTask> tasks, boolean excusesFailures) {
        boolean needsClasspath =
                tasks.stream().anyMatch(task -> task.cell().variant().runsOn(AlgorithmKind.Host.WORKER));
        List<Path> classpath = needsClasspath ? Classpaths.withManifestEntries(environment.classpath()) : List.of();
        return new JobFolder.Setup(
                RunKeys.SOLVER_CODE,
                store.folder().toAbsolutePath().toString(),
                folder.copy(classpath, "classpath-"),
                options.cpus(),
                environment.folder().toAbsolutePath().toString(),
                environment
                        .fingerprints()
                        .apply(tasks.stream().map(RunTask::cell).distinct().toList()),
                environment.jvm().withoutProxyPasswords().portableArguments(),
                TaskMemory.of(tasks, options.cpus()),
                OutdatedRuns.among(tasks, store, environment.buildId()),
                requireNonNullElse(environment.watchdog(), Duration.ZERO).toMillis(),
                environment.buildId(),
                console.frontEnd(),
                excusesFailures);
    }

    private List<RunTask> runArray(JobArray.Attempt attempt, Path script, JobArray.Listeners listeners) {
        try (Submission submission = new Submission(cluster, console)) {
            SlurmJob job = submit(submission, attempt, script);
            console.info("Submitted " + job + " with "
                    + Numbers.count(attempt.shares().size(), "task") + ". Should it outlive this build, end it with: "
                    + job.howToCancel());
            JobArray array = new JobArray(cluster, job, attempt, new QueueWatch(job, options.holdLimit(), console));
            List<RunTask> missing = array.await(options.fileWait(), listeners);
            submission.throwIfSignalled();
            if (array.hasEnded()) {
                submission.markEnded();
            }
            if (!missing.isEmpty()) {
                reportLoss(array, attempt.number(), missing.size());
            }
            return missing;
        } catch (InterruptedException e) {
            throw JsspException.cancelled(e);
        }
    }

    private SlurmJob submit(Submission submission, JobArray.Attempt attempt, Path script) {
        List<String> arguments = new ArrayList<>(List.of(
                "--job-name=jssp",
                "--no-requeue",
                "--array=0-" + (attempt.shares().size() - 1),
                "--chdir=" + attempt.folder().path(),
                "--output=task-" + attempt.number() + "-%a.log"));
        arguments.addAll(options.arguments());
        arguments.add(script.toString());
        try {
            return submission.submit(arguments);
        } catch (JsspException refusal) {
            if (attempt.number() == 1) {
                attempt.folder().delete();
            }
            throw refusal;
        }
    }

    /** Fails once the retries are used up. */
    private void reportLoss(JobArray array, int attempt, int runs) {
        String lost = "Slurm left " + Numbers.count(runs, "run") + " undone in attempt " + attempt + " of "
                + (options.retries() + 1) + ": " + array.lostTasks();
        if (attempt > options.retries()) {
            throw new JsspException(lost + "\nFinished runs are kept. " + array.advice(console.frontEnd()));
        }
        console.info(lost + ". They are submitted again.");
    }
}
