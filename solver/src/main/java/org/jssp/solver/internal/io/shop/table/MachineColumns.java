package org.jssp.solver.internal.io.shop.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Finds the machines in a table that gives an operation's duration under each machine that can do it. */
final class MachineColumns {
    private static final Pattern CANNOT = Pattern.compile("(?i)[x×∞/.]|inf(inity)?|0+([.,]0+)?|-1");

    private MachineColumns() {}

    static boolean canDo(Row row, int column) {
        return !row.hasNothingIn(column) && !CANNOT.matcher(row.cell(column)).matches();
    }

    /** Returns none for another table. With one row for each job it would be a flow shop. */
    static List<Integer> of(HeadedTable table) {
        Set<Integer> taken = new HashSet<>();
        Optional<Integer> job = table.claim(HeadingWord.JOB, taken);
        List<Row> rows = table.sample();
        Predicate<String> namesSteps = heading ->
                !NumberText.hasDigit(heading) && (HeadingWord.STEP.names(heading) || HeadingWord.TASK.names(heading));
        boolean hasSteps = taken.addAll(table.freeColumns(taken, namesSteps));
        List<String> jobs = job.stream()
                .flatMap(column -> rows.stream().map(row -> row.cell(column)))
                .toList();
        boolean repeatsAJob = hasSteps
                ? Set.copyOf(jobs).size() < jobs.size() || jobs.contains("")
                : IntStream.range(1, jobs.size()).anyMatch(row -> jobs.get(row).equals(jobs.get(row - 1)));
        if (!repeatsAJob
                || table.headings().stream()
                        .anyMatch(heading -> HeadingWord.MACHINE.names(heading) && !NumberText.hasDigit(heading))) {
            return List.of();
        }
        List<Integer> numbered = table.freeColumns(
                taken,
                heading -> heading.matches("(?i).*\\bm[_ ]?\\d+\\b.*")
                        || (HeadingWord.MACHINE.occursIn(heading) && NumberText.hasDigit(heading)));
        List<Integer> named = table.freeColumns(taken, MachineColumns::mayNameAMachine).stream()
                .filter(column ->
                        rows.stream().allMatch(row -> !canDo(row, column) || CellNumbers.isNumber(row.cell(column))))
                .toList();
        boolean hasGaps = rows.stream().anyMatch(row -> named.stream().anyMatch(column -> !canDo(row, column)));
        List<Integer> found = numbered.size() > 1 ? numbered : hasGaps ? named : List.of();
        return found.size() > 1 ? found : List.of();
    }

    private static boolean mayNameAMachine(String heading) {
        return !heading.isEmpty()
                && TimeFactor.ofUnread(heading).isEmpty()
                && !HeadingWord.isIdentifier(heading)
                && !HeadingWord.HARMLESS.occursIn(heading)
                && !HeadingWord.TOTAL.names(heading)
                && !HeadingWord.TASK.names(heading);
    }
}
