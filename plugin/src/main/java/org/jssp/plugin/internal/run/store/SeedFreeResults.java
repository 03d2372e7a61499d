package org.jssp.plugin.internal.run.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/**
 * Finds the cells whose result ignores the seed: a run has drawn no random number, or runs with other seeds have given
 * the same result and none with these settings has differed. A cell with a time limit is never among them.
 */
final class SeedFreeResults {
    private static final int ENOUGH_REPEATS = 2;

    private record FirstRun(RunTask task, RunRecord record) {}

    private final Map<ExperimentCell, FirstRun> firstRuns = new HashMap<>();
    private final Set<ExperimentCell> repeatedCells = new HashSet<>();
    private final Map<AlgorithmVariant, Integer> repeats = new HashMap<>();
    private final Set<AlgorithmVariant> varying = new HashSet<>();
    private boolean isVerified;
    private boolean seedsItself;

    /** Tells whether no run has yet shown that the cell's results vary. */
    boolean mayIgnoreSeed(ExperimentCell cell) {
        return !cell.isTimed() && !seedsItself && !varying.contains(cell.variant());
    }

    void add(RunTask task, RunRecord record) {
        ExperimentCell cell = task.cell();
        if (!mayIgnoreSeed(cell)) {
            return;
        }
        FirstRun first = firstRuns.putIfAbsent(cell, new FirstRun(task, record));
        if (first != null && first.record().resultDigest().equals(record.resultDigest())) {
            repeatedCells.add(cell);
            repeats.merge(cell.variant(), 1, Integer::sum);
        } else if (first != null) {
            varying.add(cell.variant());
            firstRuns.keySet().removeIf(other -> other.variant().equals(cell.variant()));
        }
    }

    /** Returns the result of every run of the cell, if it is known to ignore the seed. */
    Optional<RunRecord> of(ExperimentCell cell) {
        boolean hasRepeated = repeatedCells.contains(cell) && repeats.getOrDefault(cell.variant(), 0) >= ENOUGH_REPEATS;
        return Optional.ofNullable(firstRuns.get(cell))
                .map(FirstRun::record)
                .filter(record -> mayIgnoreSeed(cell) && (record.ignoresSeed() || hasRepeated));
    }

    /** The user's code may draw random numbers of its own. So one run that ignored its seed is made again, once. */
    void verify(RunExecutor executor) {
        if (isVerified) {
            return;
        }
        Optional<FirstRun> chosen = firstRuns.values().stream()
                .filter(run -> run.record().ignoresSeed()
                        && run.task().cell().variant().kind().isUserCode())
                .min(Comparator.comparing(run -> run.task().toString()));
        chosen.ifPresent(run -> {
            isVerified = true;
            RunRecord again = executor.makeAfresh(List.of(run.task())).get(0);
            seedsItself = !again.resultDigest().equals(run.record().resultDigest());
        });
    }
}
