package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.statistics.Sample;

/**
 * Tells whether values ignore the seed, so that they speak for themselves and need no test. One run cannot show that, and two
 * may be equal by chance. So the cells that a verdict rests on get extra runs, until they have repeated often enough.
 */
record SeedCheck(ExtraRuns extraRuns) {
    /** With two equal runs in the baseline, chance then fakes a change in at most 1.1% of builds. */
    private static final int REPEATS_IN_ALL = 5;

    /** Of more cells, half as many are taken from each end of their changes, where luck would show. */
    private static final int MOST_CELLS = 32;

    /**
     * The runs of a cell whose values differ from those that they are compared with.
     *
     * @param change in percent
     */
    record Changed(CellId id, Sample sample, BigDecimal change) {}

    boolean ignoresSeed(List<Changed> cells, Measure measure) {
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
        return extraRuns.make(requests).stream()
                .map(run -> run.valueOf(measure))
                .toList()
                .equals(expected);
    }

    private static List<Changed> extremesOf(List<Changed> cells) {
        if (cells.size() <= MOST_CELLS) {
            return cells;
        }
        List<Changed> sorted = new ArrayList<>(cells);
        sorted.sort(Comparator.comparing(Changed::change));
        sorted.subList(MOST_CELLS / 2, sorted.size() - MOST_CELLS / 2).clear();
        return sorted;
    }
}
