package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.joining;

import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;

/** The columns of a schedule's table, by their meaning. */
final class ScheduleColumns {
    private static final Pattern PLACE = Pattern.compile("(?i)pos.*|rank|order|sequence|seq");
    private static final Pattern MAKESPAN = Pattern.compile("(?i)(makespan|c_?max)\\W*");

    private final HeadedTable table;
    private final Set<Integer> taken = new HashSet<>();
    private final Map<HeadingWord, Integer> columns = new EnumMap<>(HeadingWord.class);

    ScheduleColumns(HeadedTable table) {
        this.table = table;
        for (HeadingWord term : List.of(
                HeadingWord.JOB, HeadingWord.MACHINE, HeadingWord.START, HeadingWord.END, HeadingWord.DURATION)) {
            take(term, table.candidates(term).stream());
        }
        take(HeadingWord.JOB, table.candidates(HeadingWord.TASK).stream());
        for (HeadingWord term : List.of(HeadingWord.START, HeadingWord.END)) {
            take(term, table.freeColumns(taken).stream().filter(column -> term.occursIn(table.heading(column))));
        }
        Stream<Integer> steps =
                Stream.concat(table.candidates(HeadingWord.STEP).stream(), table.candidates(HeadingWord.TASK).stream());
        take(HeadingWord.STEP, steps.filter(this::hasNumberedSteps));
    }

    private void take(HeadingWord term, Stream<Integer> candidates) {
        if (!has(term)) {
            candidates.filter(taken::add).findFirst().ifPresent(column -> columns.put(term, column));
        }
    }

    /** Tells a column of step numbers from one that only names the work. */
    private boolean hasNumberedSteps(int column) {
        return table.sample().stream()
                .filter(row -> !row.givesUnits() && !givesMakespan(row))
                .limit(1)
                .anyMatch(row -> stepIn(row.cell(column)).isPresent());
    }

    static boolean givesMakespan(Row row) {
        return row.filledCells().stream().limit(1).anyMatch(MAKESPAN.asMatchPredicate());
    }

    static OptionalInt stepIn(String cell) {
        return Labels.numberIn(cell.replaceFirst("^.*\\d[^\\d.]+(?=\\d+$)", ""));
    }

    Origin origin() {
        return table.origin();
    }

    boolean has(HeadingWord term) {
        return columns.containsKey(term);
    }

    /** A column that the table lacks lies beyond its end, where all cells are empty. */
    int of(HeadingWord term) {
        return columns.getOrDefault(term, table.headings().size());
    }

    String heading(HeadingWord term) {
        return table.heading(of(term));
    }

    /** Tells whether the column of steps may count the operations of each machine, as one named "Position" may. */
    boolean mayGivePlacesOnMachines() {
        return has(HeadingWord.MACHINE)
                && PLACE.matcher(heading(HeadingWord.STEP)).matches();
    }

    InputException fault(int line, HeadingWord term, String message) {
        return table.origin().fault(line, of(term), message);
    }

    String names() {
        return columns.keySet().stream().map(HeadingWord::key).collect(joining(", "));
    }

    List<String> unknownHeadings() {
        return IntStream.range(0, table.headings().size())
                .filter(column -> !taken.contains(column))
                .mapToObj(table::heading)
                .filter(heading -> !heading.isEmpty())
                .toList();
    }
}
