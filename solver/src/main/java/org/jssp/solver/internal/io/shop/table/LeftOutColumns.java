package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.ReadWarning;

/** Watches the columns that are not read, and warns of those that would change the shop. */
final class LeftOutColumns {
    /** Spreadsheets count days from 1900, so a release time beyond this is a date. */
    private static final double FIRST_DATE = 30_000;

    /** Looks at a column's cell in each row, and returns its warning once it has one. */
    private interface Watcher {
        Optional<String> see(String cell, int job, double duration);
    }

    private final HeadedTable table;
    private final Reading reading;
    private final Map<Integer, Watcher> watchers = new LinkedHashMap<>();
    private final SortedMap<Integer, ReadWarning> warnings = new TreeMap<>();

    LeftOutColumns(HeadedTable table, Set<Integer> taken, Reading reading) {
        this.table = table;
        this.reading = reading;
        IntStream.range(0, table.headings().size())
                .filter(column -> !taken.contains(column))
                .forEach(
                        column -> watcherOf(table.heading(column)).ifPresent(watcher -> watchers.put(column, watcher)));
    }

    private Optional<Watcher> watcherOf(String heading) {
        if (HeadingWord.TIME_UNIT.names(heading)
                || (HeadingWord.TIME_UNIT.occursIn(heading)
                        && HeadingWord.TIME.occursIn(heading)
                        && table.candidates(HeadingWord.DURATION).size() < 2)) {
            return Optional.of(unitWatcher(heading));
        }
        if (HeadingWord.END.names(heading)) {
            return Optional.empty();
        }
        Optional<TimeFactor> factor =
                HeadingWord.START.names(heading) ? Optional.of(TimeFactor.RELEASE) : TimeFactor.namedIn(heading);
        if (factor.isPresent()) {
            return Optional.of(factorWatcher(heading, factor.get()));
        }
        return HeadingWord.JOB.names(heading) && !HeadingWord.TASK.names(heading)
                ? Optional.of(jobWatcher(heading))
                : Optional.empty();
    }

    private static Watcher factorWatcher(String heading, TimeFactor factor) {
        Set<String> dates = new HashSet<>();
        return (cell, job, duration) -> {
            OptionalDouble number = Row.isNothing(cell) ? OptionalDouble.empty() : CellNumbers.roughly(cell);
            boolean isNeutral = Row.isNothing(cell)
                    || cell.matches("(?i)no|false|nein|0+:00(:00)?")
                    || (number.isPresent() && factor.isNeutral(number.getAsDouble()));
            if (factor == TimeFactor.OTHER_TIME) {
                isNeutral |= number.isEmpty() || number.getAsDouble() == duration;
            }
            if (factor == TimeFactor.RELEASE && !isNeutral && number.orElse(FIRST_DATE) >= FIRST_DATE) {
                dates.add(cell);
                isNeutral = dates.size() == 1;
            }
            return isNeutral ? Optional.empty() : Optional.of(factor.describeLeftOut("column", heading));
        };
    }

    /** A column such as "Units" holds either the unit of each duration, or a number of pieces. */
    private static Watcher unitWatcher(String heading) {
        Set<String> units = new HashSet<>();
        Watcher ofNumbers = factorWatcher(
                heading, HeadingWord.TIME.occursIn(heading) ? TimeFactor.OTHER_TIME : TimeFactor.QUANTITY);
        return (cell, job, duration) -> {
            if (CellNumbers.isNumber(cell)) {
                return ofNumbers.see(cell, job, duration);
            }
            if (HeadingWord.UNIT.is(cell)) {
                units.add(cell.substring(0, 1).toLowerCase(Locale.ROOT));
            }
            return units.size() < 2
                    ? Optional.empty()
                    : Optional.of("the column " + quote(heading)
                            + " gives the durations different units, "
                            + "and they are not converted. Give all in one unit, or set "
                            + ReadOptions.toIgnore(heading));
        };
    }

    /** Two lots of one part, or two parts of one order, would otherwise pass for one job. */
    private static Watcher jobWatcher(String heading) {
        Map<Integer, String> byJob = new HashMap<>();
        return (cell, job, duration) -> cell.isEmpty()
                        || byJob.computeIfAbsent(job, unused -> cell).equals(cell)
                ? Optional.empty()
                : Optional.of("the column " + quote(heading)
                        + " changes within what is taken for one job. If it names the jobs, set "
                        + ReadOptions.toName(HeadingWord.JOB, heading) + "; if not, " + ReadOptions.toIgnore(heading));
    }

    void see(Row row, int job, double duration) {
        if (watchers.size() == warnings.size()) {
            return;
        }
        watchers.forEach((column, watcher) -> {
            if (!warnings.containsKey(column)) {
                watcher.see(row.cell(column), job, duration)
                        .ifPresent(message -> warnings.put(column, new ReadWarning(row.line(), message)));
            }
        });
    }

    void warn() {
        warnings.forEach(
                (column, first) -> reading.leaveOut(table.heading(column), first.line(), column, first.message()));
    }
}
