package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.statistics.Sample;

/**
 * Finds out whether results depend on the seed. If they do not, their values decide a check, with no test. One run
 * cannot show that, and two may be equal by chance, so the cells that changed get extra runs.
 */
final class SeedDependence {
    /** With so many repeats and two equal runs in the baseline, chance fakes a change in at most 1.1% of builds. */
    private static final int REPEATS_IN_ALL = 5;

    /** Of more cells, only those with the lowest and the highest changes get extra runs, as luck would show there. */
    private static final int MOST_CELLS = 32;

    /** The runs of a cell whose values differ from those that they are compared with. */
    record Changed(CellId id, Sample sample, BigDecimal percent) {}

    private SeedDependence() {}

    static boolean ignoresSeed(List<Changed> cells, Measure measure, ExtraRuns extraRuns) {
        if (cells.stream().anyMatch(cell -> cell.sample().varies())) {
            return false;
        }
        List<Changed> chosen = extremesOf(cells);
        List<ExtraRuns.Request> requests = new ArrayList<>();
        List<Long> expected = new ArrayList<>();
        for (Changed cell : chosen) {
            int lastRun = 1 + (REPEATS_IN_ALL + chosen.size() - 1) / chosen.size();
            for (int run = cell.sample().size() + 1; run <= lastRun; run++) {
                requests.add(new ExtraRuns.Request(cell.id(), run));
                expected.add(cell.sample().lowest());
            }
        }
        List<ExtraRuns.Result> results = extraRuns.make(requests);
        return results.stream().map(run -> run.valueOf(measure)).toList().equals(expected);
    }

    private static List<Changed> extremesOf(List<Changed> cells) {
        if (cells.size() <= MOST_CELLS) {
            return cells;
        }
        List<Changed> sorted = new ArrayList<>(cells);
        sorted.sort(Comparator.comparing(Changed::percent));
        sorted.subList(MOST_CELLS / 2, sorted.size() - MOST_CELLS / 2).clear();
        return sorted;
    }
}
