package org.jssp.plugin.internal.run.local;

import java.util.List;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;

/** Refuses a run that cannot work before any run starts, and keeps the runs of one process within its heap. */
public final class HeapCheck {
    private HeapCheck() {}

    private static long usableHeap() {
        return Runtime.getRuntime().maxMemory() / 4 * 3;
    }

    private static long bytesOf(ExperimentCell cell) {
        return cell.estimates()
                .map(estimates -> estimates.heapBytes(cell.benchmark().instance()))
                .orElse(0L);
    }

    /** Records why a cell cannot run. Its need of memory counts only if its runs get a heap the size of this one. */
    public static void check(ExperimentCell cell, boolean getsThisHeap, FrontEnd frontEnd, ProblemCollector problems) {
        cell.estimates()
                .flatMap(estimates -> estimates.objection(cell.benchmark().instance()))
                .ifPresent(objection -> problems.error(cell.variant().position(), cell.id() + ": " + objection));
        if (getsThisHeap && bytesOf(cell) > usableHeap()) {
            boolean isGenetic = cell.variant().parameters().has("populationSize");
            String advice =
                    isGenetic ? "Use 'type: memetic' for large instances, lower populationSize, or raise " : "Raise ";
            String need = cell.id() + " needs about " + (bytesOf(cell) >> 20) + " MB, which does not fit the heap of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB. ";
            problems.error(cell.variant().position(), need + advice + frontEnd.heapSetting());
        }
    }

    static int threadsThatFit(List<ExperimentCell> cells, int wanted, Console console) {
        long largest = cells.stream().mapToLong(HeapCheck::bytesOf).max().orElse(0);
        long fitting = Math.max(1, usableHeap() / Math.max(1, largest));
        if (fitting < wanted) {
            console.info("The heap holds only " + Numbers.count(fitting, "run") + " at a time. Raise "
                    + console.frontEnd().heapSetting() + " to use all threads.");
        }
        return (int) Math.min(wanted, fitting);
    }
}
