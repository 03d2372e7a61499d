package org.jssp.plugin.internal.run.store;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jssp.plugin.internal.run.NeighbourState;
import org.jssp.plugin.internal.run.RunKeeper;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Groups;

/** Stores a run only if the files of its algorithm were unchanged at its end. Otherwise it is not the run that its key stands for. */
public final class CheckedStore implements RunKeeper {
    /** Runs that are much quicker than a look at their files share one, so that looks take at most a tenth of the time. */
    private static final int RUNNING_PER_LOOK = 10;

    /** So many runs of an algorithm can wait for a later one to show that it writes a changed file itself. */
    private static final int MOST_IN_DOUBT = 256;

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
            NeighbourState state = neighbours.stateSince(before, cell);
            if (task.isStored()) {
                add(new Finished(cell, record.with(state))).forEach(store::write);
            }
        };
    }

    /** Returns the runs that can now be stored. */
    private synchronized List<RunRecord> add(Finished run) {
        waiting.add(run);
        secondsWaiting += run.record().seconds();
        boolean isDue = run.cell().variant().runsOn(AlgorithmKind.Host.PROGRAM)
                || secondsWaiting >= RUNNING_PER_LOOK * secondsOfALook;
        return isDue ? takeSoundRuns() : List.of();
    }

    @Override
    public void end() {
        takeSoundRuns().forEach(store::write);
    }

    private synchronized List<RunRecord> takeSoundRuns() {
        long start = System.nanoTime();
        Collection<List<Finished>> byAlgorithm = Groups.inOrder(
                        waiting, run -> run.cell().variant().algorithmName())
                .values();
        waiting.clear();
        List<RunRecord> sound = new ArrayList<>();
        for (List<Finished> runs : byAlgorithm) {
            if (areUnchanged.test(runs.stream().map(Finished::cell).distinct().toList())) {
                runs.forEach(run -> sound.add(run.record()));
            } else {
                runs.stream().limit(MOST_IN_DOUBT).forEach(waiting::add);
            }
        }
        secondsWaiting = 0;
        secondsOfALook = (System.nanoTime() - start) / 1e9;
        return sound;
    }
}
