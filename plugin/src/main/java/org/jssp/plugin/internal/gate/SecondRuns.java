package org.jssp.plugin.internal.gate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.analysis.Analysis;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;

/**
 * One run cannot show whether an algorithm's makespan depends on the seed. So where a verdict rests on that, the cell is
 * run with one more seed. That run counts for nothing else.
 *
 * @param makespans of the second run of such cells
 */
public record SecondRuns(Map<Cell.Id, Integer> makespans) {
    public static SecondRuns make(List<Cell> cells, RunExecutor executor) {
        List<Cell> single =
                cells.stream().filter(cell -> cell.runs() == 1).distinct().toList();
        List<RunRecord> records = executor.makeAfresh(
                single.stream().map(cell -> RunTask.unstored(cell, 2)).toList());
        Map<Cell.Id, Integer> makespans = new HashMap<>();
        for (int i = 0; i < single.size(); i++) {
            makespans.put(single.get(i).id(), records.get(i).makespan());
        }
        return new SecondRuns(makespans);
    }

    /** Returns the cells whose verdict would be open if they had one run. */
    public static List<Cell> inDoubt(Analysis analysis, Baseline baseline) {
        List<Cell> cells = new ArrayList<>();
        for (Measured measured : analysis.cells()) {
            baseline.entryFor(measured.cell())
                    .filter(entry -> !entry.varies() && !repeats(measured, entry))
                    .ifPresent(entry -> cells.add(measured.cell()));
        }
        for (Experiment.Rivalry rivalry : analysis.experiment().rivalries()) {
            if (!analysis.of(rivalry.cell())
                    .sample()
                    .hasSameValuesAs(analysis.of(rivalry.rival()).sample())) {
                cells.addAll(List.of(rivalry.cell(), rivalry.rival()));
            }
        }
        return cells;
    }

    /** Tells whether all runs gave the makespan that the baseline knows to be constant. */
    static boolean repeats(Measured measured, BaselineEntry entry) {
        return entry.isKnownConstant()
                && measured.sample().values().allMatch(entry.makespans().get(0)::equals);
    }

    Optional<Integer> of(Cell cell) {
        return Optional.ofNullable(makespans.get(cell.id()));
    }

    /** Tells whether two or more seeds were tried, and gave one makespan. */
    boolean isConstant(Measured measured) {
        return measured.sample().isConstant()
                || of(measured.cell()).equals(Optional.of(measured.sample().best()));
    }
}
