package org.jssp.plugin.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jssp.plugin.internal.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.ExperimentCell;
import org.jssp.plugin.internal.support.Groups;

/** Stores a run only if the files of its algorithm were unchanged at its end. Otherwise it is not the run that its key stands for. */
public final class CheckedStore implements RunKeeper {
    /** Runs that are much quicker than a look at their files share one, so that looks take at most a tenth of the time. */
    private static final int RUNNING_PER_LOOK = 10;

    private record Finished(ExperimentCell cell, RunRecord record) {}

    private final RunStore store;
    private final NeighbourFiles neighbours;
    private final Predicate<List<ExperimentCell>> areUnchanged;
    private final List<Finished> waiting = new ArrayList<>();
    private double secondsWaiting;
    private double secondsOfALook;

    /** Takes what tells whether the files of some cells are as their keys have them. */
    public CheckedStore(RunStore store, NeighbourFiles neighbours, Predicate<List<ExperimentCell>> areUnchanged) {
        this.store = store;
        this.neighbours = neighbours;
        this.areUnchanged = areUnchanged;
    }

    @Override
    public Consumer<RunRecord> begin(RunTask task) {
        ExperimentCell cell = task.cell();
        if (!cell.variant().kind().isUserCode() && cell.variant().inputs().isEmpty()) {
            return task.isStored() ? store::write : record -> {};
        }
        NeighbourFiles.Snapshot before = neighbours.snapshot(cell);
        return record -> {
            NeighbourFiles.State state = neighbours.stateSince(before, cell);
            if (task.isStored()) {
                write(add(new Finished(cell, record.with(state))));
            }
        };
    }

    /** Returns the runs that can now be stored. */
    private synchronized List<RunRecord> add(Finished run) {
        waiting.add(run);
        secondsWaiting += run.record().seconds();
        return secondsWaiting < RUNNING_PER_LOOK * secondsOfALook
                        && run.cell().variant().kind() != AlgorithmKind.COMMAND
                ? List.of()
                : takeSoundRuns(false);
    }

    @Override
    public void end(boolean isComplete) {
        write(takeSoundRuns(isComplete));
        synchronized (this) {
            waiting.clear();
        }
    }

    private void write(List<RunRecord> runs) {
        runs.forEach(store::write);
    }

    /** A run that is in doubt waits for the later runs, which may settle it. */
    private synchronized List<RunRecord> takeSoundRuns(boolean noMoreWillCome) {
        Map<Boolean, List<Finished>> byDoubt = Groups.inOrder(
                waiting,
                run -> !noMoreWillCome && neighbours.isInDoubt(run.record().neighbours()));
        List<Finished> runs = byDoubt.getOrDefault(false, List.of());
        waiting.clear();
        waiting.addAll(byDoubt.getOrDefault(true, List.of()));
        secondsWaiting = 0;
        long start = System.nanoTime();
        List<RunRecord> sound = Groups.inOrder(runs, run -> run.cell().variant().algorithmName()).values().stream()
                .filter(own -> areUnchanged.test(
                        own.stream().map(Finished::cell).distinct().toList()))
                .flatMap(own -> own.stream().map(Finished::record))
                .toList();
        secondsOfALook = (System.nanoTime() - start) / 1e9;
        return sound;
    }
}
