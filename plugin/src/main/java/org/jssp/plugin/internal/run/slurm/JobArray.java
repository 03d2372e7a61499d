package org.jssp.plugin.internal.run.slurm;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.FailureListener;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ShortTexts;

/** One submitted array, watched until its tasks have ended and their runs have appeared in the store. */
final class JobArray {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    /** How long tasks get to end by themselves after their last run. */
    private static final Duration TIME_TO_EXIT = Duration.ofSeconds(5);

    /**
     * One try at the missing runs.
     *
     * @param shares for each task, the runs that have not appeared in the store yet
     */
    record Attempt(int number, JobFolder folder, RunStore store, OutdatedRuns outdated, List<List<RunTask>> shares) {}

    /** The listeners that are told of each run. */
    record Listeners(
            BiConsumer<RunTask, RunRecord> results,
            @Nullable FailureListener failures) {}

    private final SlurmCommands slurm;
    private final SlurmJob job;
    private final Attempt attempt;
    private final QueueWatch queue;
    private Map<Integer, TaskState> states = Map.of();
    private boolean hasEnded;

    JobArray(SlurmCommands slurm, SlurmJob job, Attempt attempt, QueueWatch queue) {
        this.slurm = slurm;
        this.job = job;
        this.attempt = attempt;
        this.queue = queue;
    }

    /** Returns the runs that the array did not make. */
    List<RunTask> await(Duration fileWait, Listeners listeners) throws InterruptedException {
        long started = System.nanoTime();
        long lastAnswer = started;
        long lastAlive = started;
        long lastUnfinished = started;
        while (true) {
            Optional<Map<Integer, TaskState>> answer = slurm.states(job);
            long now = System.nanoTime();
            states = answer.orElse(states);
            hasEnded = answer.isPresent() && states.values().stream().allMatch(TaskState::hasEnded);
            collect(listeners);
            boolean isFinished = unfinished().findAny().isEmpty();
            lastAnswer = answer.isPresent() ? now : lastAnswer;
            lastAlive = hasEnded ? lastAlive : now;
            lastUnfinished = isFinished ? lastUnfinished : now;

            boolean filesMayCome = unfinished().anyMatch(task -> stateOf(task).mayHaveFinishedItsRuns())
                    && now - lastAlive <= fileWait.toNanos();
            if ((hasEnded && !filesMayCome) || now - lastUnfinished > TIME_TO_EXIT.toNanos()) {
                return attempt.shares().stream().flatMap(List::stream).toList();
            }
            if (now - lastAnswer > LONGEST_SILENCE.toNanos()) {
                throw new JsspException(
                        "squeue has not answered for ten minutes about " + job + ". Finished runs are kept.");
            }
            if (answer.isPresent() && !isFinished) {
                queue.check(states.values());
            }
            // A long job is polled less often, to spare the controller.
            Thread.sleep(isFinished ? 500 : Math.min(15_000, 500 + (now - started) / 30_000_000));
        }
    }

    boolean hasEnded() {
        return hasEnded;
    }

    private TaskState stateOf(int task) {
        return states.getOrDefault(task, TaskState.FORGOTTEN);
    }

    private IntStream unfinished() {
        return IntStream.range(0, attempt.shares().size())
                .filter(task -> !attempt.shares().get(task).isEmpty());
    }

    /** Tells the listeners of the runs that are done, and removes those from their shares. */
    private void collect(Listeners listeners) {
        Map<String, LongPredicate> seedsByKey = new HashMap<>();
        for (int task : unfinished().filter(each -> !stateOf(each).isWaiting()).toArray()) {
            attempt.shares().get(task).removeIf(run -> {
                LongPredicate isListed = seedsByKey.computeIfAbsent(run.key(), attempt.store()::seedsOf);
                return reportIfDone(run, isListed.test(run.seed()), listeners);
            });
        }
        unfinished().forEach(this::throwIfFailed);
    }

    private boolean reportIfDone(RunTask run, boolean isStored, Listeners listeners) {
        Optional<RunRecord> record = isStored ? attempt.outdated().readNew(run, attempt.store()) : Optional.empty();
        Path failure = attempt.folder().failureOf(run);
        if (record.isPresent()) {
            listeners.results().accept(run, record.get());
        } else if (listeners.failures() != null && Files.exists(failure)) {
            listeners.failures().failed(run, ShortTexts.read(failure));
        } else {
            return false;
        }
        return true;
    }

    private void throwIfFailed(int task) {
        Path failure = JobFolder.failureOf(attempt.folder().share(attempt.number(), task));
        if (Files.exists(failure)) {
            throw new JsspException(ShortTexts.read(failure) + "\nThe task's log is " + logOf(task));
        }
    }

    private Path logOf(int task) {
        return attempt.folder().path().resolve("task-" + attempt.number() + "-" + task + ".log");
    }

    /** Names the tasks that left runs undone, each with its state and log. */
    String lostTasks() {
        StringJoiner lost = new StringJoiner("; ");
        for (int task : unfinished().limit(10).toArray()) {
            String log = Files.exists(logOf(task)) ? "log " + logOf(task) : "no log at " + logOf(task);
            lost.add("task " + job.number() + "_" + task + " (" + stateOf(task).state() + "), " + log);
        }
        return lost.toString();
    }

    /** Says what may keep the next tasks from being lost too. */
    String advice(FrontEnd frontEnd) {
        Set<String> ends = unfinished().mapToObj(task -> stateOf(task).state()).collect(Collectors.toSet());
        if (ends.contains("TIMEOUT")) {
            return "A task ran out of time. Raise " + frontEnd.option("slurm.time") + " or "
                    + frontEnd.option("slurm.tasks") + ".";
        }
        if (ends.contains("OUT_OF_MEMORY")) {
            return "A task ran out of memory. Raise " + frontEnd.option("slurm.memory") + ".";
        }
        if (ends.equals(Set.of("CANCELLED"))) {
            return "The tasks were cancelled from outside this build.";
        }
        return "Check the tasks' memory and java, and that all nodes share the run store.";
    }
}
