package org.jssp.plugin.internal.run.store;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;

/**
 * The results that ignore the seed. A run may say so, as it has drawn no random number. Or it has come again with another seed, and no
 * run with its settings has differed. A run with a time limit is never among them.
 */
final class SeedFreeResults {
    private static final int ENOUGH_REPEATS = 2;

    /** What the runs with one choice of settings have shown. */
    private static final class Settings {
        final Map<ExperimentCell, Map.Entry<RunTask, RunRecord>> firstRuns = new HashMap<>();
        final Map<ExperimentCell, Integer> repeats = new HashMap<>();
        boolean varies;
    }

    private final Map<AlgorithmVariant, Settings> bySettings = new HashMap<>();
    private boolean isVerified;
    private boolean seedsItself;

    /** Tells whether it is still open, or known, that the cell's result ignores the seed. */
    boolean mayIgnoreSeed(ExperimentCell cell) {
        Settings known = bySettings.get(cell.variant());
        return !cell.isTimed() && !seedsItself && (known == null || !known.varies);
    }

    void add(RunTask task, RunRecord record) {
        if (!mayIgnoreSeed(task.cell())) {
            return;
        }
        Settings known = bySettings.computeIfAbsent(task.cell().variant(), unused -> new Settings());
        Map.Entry<RunTask, RunRecord> first = known.firstRuns.putIfAbsent(task.cell(), Map.entry(task, record));
        if (first != null && first.getValue().resultDigest().equals(record.resultDigest())) {
            known.repeats.merge(task.cell(), 1, Integer::sum);
        } else if (first != null) {
            known.varies = true;
            known.firstRuns.clear();
        }
    }

    Optional<RunRecord> of(ExperimentCell cell) {
        Settings known = bySettings.get(cell.variant());
        if (known == null || !mayIgnoreSeed(cell)) {
            return Optional.empty();
        }
        boolean hasRepeated = known.repeats.containsKey(cell)
                && known.repeats.values().stream().mapToInt(Integer::intValue).sum() >= ENOUGH_REPEATS;
        return Optional.ofNullable(known.firstRuns.get(cell))
                .map(Map.Entry::getValue)
                .filter(record -> record.ignoresSeed() || hasRepeated);
    }

    /** The user's code may draw random numbers of its own. So one run that has left its seed unused is made again, once in all. */
    void verify(CachingRunner runner) {
        if (isVerified) {
            return;
        }
        bySettings.values().stream()
                .flatMap(known -> known.firstRuns.values().stream())
                .filter(run -> run.getValue().ignoresSeed()
                        && run.getKey().cell().variant().kind().isUserCode())
                .min(Comparator.comparing(run -> run.getKey().toString()))
                .ifPresent(run -> {
                    isVerified = true;
                    seedsItself = !runner.executor()
                            .makeAfresh(List.of(run.getKey()))
                            .get(0)
                            .resultDigest()
                            .equals(run.getValue().resultDigest());
                });
    }
}
