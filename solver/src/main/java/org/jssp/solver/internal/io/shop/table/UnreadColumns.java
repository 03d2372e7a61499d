package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Shows the columns that a layout does not read to {@link UnreadPart}. A few of them raise doubts of their own. */
final class UnreadColumns {
    /** Looks at a column's cell in each row. */
    private interface Watcher {
        void see(String cell, UnreadPart.Place place);
    }

    private final HeadedTable table;
    private final Set<Integer> taken;
    private final Reading reading;
    private final boolean hasSteps;
    private final List<UnreadPart> parts = new ArrayList<>();
    private final Map<Integer, Watcher> watchers = new LinkedHashMap<>();
    private double duration;

    /** {@code hasSteps} tells whether a column orders the rows of a job. */
    UnreadColumns(HeadedTable table, Set<Integer> taken, boolean hasSteps, Reading reading) {
        this.table = table;
        this.taken = taken;
        this.hasSteps = hasSteps;
        this.reading = reading;
    }

    /** The job and the machine are -1, and the duration NaN, where the row does not have just one. */
    void see(Row row, int job, int machine, double itsDuration) {
        duration = itsDuration;
        while (parts.size() < row.cells().size()) {
            addColumn(parts.size());
        }
        watchers.forEach((column, watcher) ->
                watcher.see(row.cell(column), new UnreadPart.Place(row.line(), column, job, machine)));
    }

    /** Looks for the names of other jobs and machines, which are all known only at the end. */
    void finish(NamedShopBuilder shop) {
        parts.forEach(part -> part.seeNames(shop.jobs, shop.machines));
    }

    private void addColumn(int column) {
        String heading = table.heading(column);
        UnreadPart part = new UnreadPart(
                UnreadPart.Kind.COLUMN, heading.isEmpty() ? Origin.columnLetters(column) : heading, reading);
        parts.add(part);
        boolean isIndex = column == 0 && heading.matches("|Unnamed: 0");
        // In a text, such a cell is an error, or the rest of a route.
        boolean isBeyondTheHeader =
                column >= table.headings().size() && table.origin().sheet().isEmpty();
        if (!taken.contains(column) && !isIndex && !isBeyondTheHeader && !part.isRemark()) {
            watchers.put(column, watcherOf(heading, part));
        }
    }

    private Watcher watcherOf(String heading, UnreadPart part) {
        boolean speaksOfTime = HeadingWord.TIME.occursIn(heading);
        if (HeadingWord.TIME_UNIT.names(heading)
                || (HeadingWord.TIME_UNIT.occursIn(heading)
                        && speaksOfTime
                        && table.candidates(HeadingWord.DURATION).size() < 2)) {
            return unitWatcher(part, speaksOfTime ? part : part.inner(HeadingWord.QUANTITY.key()));
        } else if (!Double.isNaN(duration) && (HeadingWord.TASK.names(heading) || HeadingWord.STEP.names(heading))) {
            return hasSteps ? (cell, place) -> {} : taskWatcher(part);
        } else if (HeadingWord.JOB.names(heading) && !part.namesAFactor() && !heading.endsWith("s")) {
            return jobWatcher(heading, part);
        }
        return (cell, place) -> part.see(
                speaksOfTime && CellNumbers.roughly(cell).orElse(-1) == duration && TimeFactor.isPlainTime(heading)
                        ? ""
                        : cell,
                place);
    }

    /** A column such as "Units" holds either the unit of each duration, or a number of pieces. */
    private static Watcher unitWatcher(UnreadPart part, UnreadPart asNumbers) {
        Set<String> units = new HashSet<>();
        return (cell, place) -> {
            if (CellNumbers.isNumber(cell)) {
                asNumbers.see(cell, place);
            } else if (HeadingWord.UNIT.is(cell) && units.add(DurationColumn.unitOf(cell)) && units.size() > 1) {
                part.warn(
                        place,
                        " gives the durations different units, and they are not converted. Give all in one unit. ");
            }
        };
    }

    /** Two lots of one part, or two parts of one order, would otherwise pass for one job. */
    private static Watcher jobWatcher(String heading, UnreadPart part) {
        Map<Integer, String> byJob = new HashMap<>();
        return (cell, place) -> {
            if (!cell.isEmpty()
                    && place.job() >= 0
                    && !byJob.computeIfAbsent(place.job(), unused -> cell).equals(cell)) {
                part.warn(
                        place,
                        " changes within what is taken for one job. If it names the jobs, set "
                                + ReadOptions.toName(HeadingWord.JOB, heading) + ". ");
            }
        };
    }

    /** Two rows of a job that name the same task on different machines may be meant as options. */
    private static Watcher taskWatcher(UnreadPart part) {
        Map<String, UnreadPart.Place> lastRow = new HashMap<>();
        return (cell, place) -> {
            UnreadPart.Place above = lastRow.get(cell);
            if (above != null && !cell.isEmpty() && above.job() == place.job() && above.machine() != place.machine()) {
                part.warn(
                        place,
                        " has " + quote(cell) + " in two rows of a job, which are taken for two operations. "
                                + "If they are a choice of machines, add a column 'step' and give both one number. ");
            }
            lastRow.clear();
            lastRow.put(cell, place);
        };
    }
}
