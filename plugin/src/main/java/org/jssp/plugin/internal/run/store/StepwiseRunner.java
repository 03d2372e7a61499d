package org.jssp.plugin.internal.run.store;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Groups;

/** Gets runs as a {@link CachingRunner} does, but a few at a time, where the next ones depend on the results so far. */
public final class StepwiseRunner {
    /** A run of a cell, counted from 1. */
    public record Wanted(ExperimentCell cell, int run) {}

    /** Where a run's result comes from. */
    public enum Source {
        MADE,
        STORED,
        /** Another run of the cell, whose result ignores the seed. */
        REPEATED
    }

    /** Hears of each run, one at a time and in any order. */
    public interface Listener {
        void finished(Wanted run, RunRecord record, Source source);

        /** The reason names the instance, and can follow the name of the algorithm. */
        void failed(Wanted run, String reason);
    }

    private final CachingRunner runner;

    /** For each earlier build, whether a spot check has found its runs stale. */
    private final Map<String, Boolean> isStale = new HashMap<>();

    private final SeedFreeResults seedFree = new SeedFreeResults();
    private boolean hasBegun;

    public StepwiseRunner(CachingRunner runner) {
        this.runner = runner;
    }

    /** A result that ignores the seed is made once. So a cell gets one run before its others, unless its settings are known to use the seed. */
    public void run(List<Wanted> runs, Listener listener) {
        Set<ExperimentCell> tried = new HashSet<>();
        Map<Boolean, List<Wanted>> byWaiting = runs.stream()
                .collect(
                        Collectors.partitioningBy(run -> seedFree.mayIgnoreSeed(run.cell()) && !tried.add(run.cell())));
        for (List<Wanted> step : List.of(requireNonNull(byWaiting.get(false)), requireNonNull(byWaiting.get(true)))) {
            List<Wanted> open = new ArrayList<>();
            for (Wanted run : step) {
                seedFree.of(run.cell())
                        .ifPresentOrElse(
                                record -> listener.finished(run, record, Source.REPEATED), () -> open.add(run));
            }
            if (!open.isEmpty()) {
                get(tasksOf(open), listener);
                seedFree.verify(runner);
            }
        }
    }

    private void get(List<RunTask> tasks, Listener listener) {
        if (!hasBegun) {
            runner.tellOfUnstoredCommands(tasks);
            hasBegun = true;
        }
        Map<RunTask, RunRecord> stored = soundStoredRuns(tasks);
        stored.forEach((task, record) -> finish(task, record, Source.STORED, listener));
        List<RunTask> missing =
                tasks.stream().filter(task -> !stored.containsKey(task)).toList();
        if (missing.isEmpty()) {
            return;
        }
        Folders.checkWritable(runner.store().folder());
        runner.executor()
                .execute(
                        missing,
                        (task, record) -> finish(task, record, Source.MADE, listener),
                        (task, reason) -> listener.failed(
                                wanted(task), "on " + task.cell().benchmark().name() + " " + reason));
        runner.warnOfFiles(missing.stream().map(RunTask::cell).distinct().toList());
    }

    private void finish(RunTask task, RunRecord record, Source source, Listener listener) {
        seedFree.add(task, record);
        listener.finished(wanted(task), record, source);
    }

    private static Wanted wanted(RunTask task) {
        return new Wanted(task.cell(), task.run());
    }

    /** Each key is made on its own, so that it does not depend on what else is in the step. */
    private List<RunTask> tasksOf(List<Wanted> runs) {
        Map<ExperimentCell, String> keys = new HashMap<>();
        List<RunTask> tasks = new ArrayList<>();
        for (Wanted run : runs) {
            String key = keys.computeIfAbsent(
                    run.cell(), cell -> runner.keys().of(List.of(cell)).get(0));
            tasks.add(RunTask.unstored(run.cell(), run.run()).withKey(key));
        }
        return tasks;
    }

    /** The runs of each earlier build are spot-checked once, when the first of them are met. */
    private Map<RunTask, RunRecord> soundStoredRuns(List<RunTask> tasks) {
        Map<RunTask, RunRecord> stored = new LinkedHashMap<>();
        runner.readStored(tasks, stored::put);
        Groups.inOrder(stored.entrySet(), run -> buildOf(run.getValue()))
                .forEach((build, runs) -> isStale.computeIfAbsent(build, unused -> failsASpotCheck(runs)));
        stored.values().removeIf(record -> isStale.getOrDefault(buildOf(record), false));
        return stored;
    }

    private static String buildOf(RunRecord record) {
        return requireNonNullElse(record.build(), "");
    }

    private boolean failsASpotCheck(List<Map.Entry<RunTask, RunRecord>> runs) {
        SpotCheck spotCheck = new SpotCheck(runner.buildId(), runner.console());
        runs.forEach(run -> spotCheck.consider(run.getKey(), run.getValue()));
        return !spotCheck.staleAlgorithms(runner.executor()).isEmpty();
    }
}
