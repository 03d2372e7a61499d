package org.jssp.plugin.internal.slurm;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ShortTexts;

/** One submitted array, watched until its tasks have ended and their runs have shown in the store. */
final class JobArray {
    private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);

    private final SlurmCommands cluster;
    private final String id;
    private final JobFolder folder;
    private final int attempt;
    private final RunStore store;
    /** For each task, the runs that have not shown yet. */
    private final List<List<RunTask>> waiting;

    private Map<Integer, String> states = Map.of();

    JobArray(
            SlurmCommands cluster,
            String id,
            JobFolder folder,
            int attempt,
            RunStore store,
            List<List<RunTask>> shares) {
        this.cluster = cluster;
        this.id = id;
        this.folder = folder;
        this.attempt = attempt;
        this.store = store;
        waiting = shares;
    }

    /** Returns the runs that the array did not make. */
    List<RunTask> await(Duration fileWait, BiConsumer<RunTask, RunRecord> listener) throws InterruptedException {
        long started = System.nanoTime();
        long lastAnswer = started;
        long lastAlive = started;
        while (true) {
            Optional<Map<Integer, String>> answer = cluster.states(id);
            long now = System.nanoTime();
            states = answer.orElse(states);
            lastAnswer = answer.isPresent() ? now : lastAnswer;
            collect(listener);
            boolean alive = answer.isEmpty() || !states.values().stream().allMatch(SlurmCommands::hasEnded);
            boolean filesMayCome = unfinished()
                    .anyMatch(task -> states.getOrDefault(task, "COMPLETED").equals("COMPLETED"));
            lastAlive = alive ? now : lastAlive;
            boolean isWaitOver = !filesMayCome || now - lastAlive > fileWait.toNanos();
            if (unfinished().findAny().isEmpty() || (!alive && isWaitOver)) {
                return waiting.stream().flatMap(List::stream).toList();
            }
            if (now - lastAnswer > LONGEST_SILENCE.toNanos()) {
                throw new JsspException(
                        "squeue has not answered for ten minutes about job " + id + ". Finished runs are kept.");
            }
            // A long job is asked after less often, to spare the controller.
            Thread.sleep(Math.min(15_000, 500 + (now - started) / 30_000_000));
        }
    }

    private IntStream unfinished() {
        return IntStream.range(0, waiting.size())
                .filter(task -> !waiting.get(task).isEmpty());
    }

    private void collect(BiConsumer<RunTask, RunRecord> listener) {
        Map<String, LongPredicate> seedsByKey = new HashMap<>();
        for (List<RunTask> share : waiting) {
            Set<RunTask> done = new HashSet<>();
            for (RunTask task : share) {
                LongPredicate isListed = seedsByKey.computeIfAbsent(task.key(), store::seedsOf);
                Optional<RunRecord> record = isListed.test(task.seed()) ? store.read(task) : Optional.empty();
                if (record.isPresent()) {
                    listener.accept(task, record.get());
                    done.add(task);
                }
            }
            share.removeIf(done::contains);
        }
        unfinished().forEach(this::throwIfFailed);
    }

    private void throwIfFailed(int task) {
        Path failure = JobFolder.failureOf(folder.share(attempt, task));
        if (Files.exists(failure)) {
            throw new JsspException(ShortTexts.read(failure) + "\nThe task's log is " + folder.log(attempt, task));
        }
    }

    /** Names the tasks that left runs undone, each with its state and log. */
    String lostTasks() {
        return unfinished()
                .limit(10)
                .mapToObj(task -> "task " + id + "_" + task + " (" + states.getOrDefault(task, "gone") + "), log "
                        + folder.log(attempt, task))
                .collect(joining("; "));
    }
}
