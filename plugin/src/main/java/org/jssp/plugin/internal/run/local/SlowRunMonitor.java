package org.jssp.plugin.internal.run.local;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Numbers;

/** Logs each run that takes far longer than similar runs, as a run with no time limit may hang. */
final class SlowRunMonitor {
    private static final double FAR_LONGER = 5;
    private static final double LEAST_SECONDS = 5;
    private static final double LEAST_SECONDS_OF_A_FIRST_RUN = 30;

    private final Console console;
    private final Map<ExperimentCell, Double> slowestOfCell = new HashMap<>();
    private final Map<String, Double> slowestOfAlgorithm = new HashMap<>();
    private final Set<RunTask> logged = new HashSet<>();

    SlowRunMonitor(Console console) {
        this.console = console;
    }

    synchronized void finished(RunTask task, double seconds) {
        slowestOfCell.merge(task.cell(), seconds, Math::max);
        slowestOfAlgorithm.merge(task.algorithmName(), seconds, Math::max);
    }

    synchronized void underWay(RunTask task, double seconds) {
        AlgorithmVariant variant = task.cell().variant();
        if (seconds <= LEAST_SECONDS || task.isTimed() || variant.runsOn(AlgorithmKind.Host.THREAD)) {
            return;
        }
        Double ofCell = slowestOfCell.get(task.cell());
        double ofAlgorithm = slowestOfAlgorithm.getOrDefault(variant.algorithmName(), 0.0);
        double usual =
                ofCell != null ? FAR_LONGER * ofCell : Math.max(LEAST_SECONDS_OF_A_FIRST_RUN, FAR_LONGER * ofAlgorithm);
        if (seconds > usual && logged.add(task)) {
            String others = ofCell != null
                    ? "the slowest run like it took " + Numbers.time(ofCell)
                    : "no run like it has ended yet";
            console.info(task + " is still running after " + Numbers.time(seconds) + ", and " + others
                    + ". To end a run that hangs and see where it is, give a limit such as "
                    + console.frontEnd().argument("watchdog", "10m") + ".");
        }
    }
}
