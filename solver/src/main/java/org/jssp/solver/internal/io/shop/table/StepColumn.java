package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.shop.ShopBuilder;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.IntList;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** The column that orders each job's operations. Where there is none, the rows do. */
final class StepColumn {
    /** Another column whose numbers could be meant as the order. */
    private record Rival(int column, IntList numbers) {}

    /** The first rows of the table. */
    private record FirstRows(List<Row> rows, int jobColumn) {
        List<String> cells(int column) {
            return rows.stream().map(row -> row.cell(column)).toList();
        }

        Collection<List<String>> cellsByJob(int column) {
            Map<String, List<String>> byJob = new HashMap<>();
            String job = "";
            for (Row row : rows) {
                job = row.cell(jobColumn).isEmpty() ? job : row.cell(jobColumn);
                byJob.computeIfAbsent(job, unused -> new ArrayList<>()).add(row.cell(column));
            }
            return byJob.values();
        }

        boolean isDistinctInEachJob(int column) {
            return cellsByJob(column).stream()
                    .allMatch(cells -> Set.copyOf(cells).size() == cells.size());
        }

        /** Tells whether most jobs have just the numbers 1, 2, 3 or the like in a column, in any order. */
        boolean countsSteps(int column) {
            if (!cells(column).stream().allMatch(NumberText::isPlain) || !isDistinctInEachJob(column)) {
                return false;
            }
            Collection<List<String>> jobs = cellsByJob(column);
            return 2 * jobs.stream().filter(FirstRows::areFirstNumbers).count() > jobs.size();
        }

        private static boolean areFirstNumbers(List<String> cells) {
            int[] sorted = cells.stream().mapToInt(Integer::parseInt).sorted().toArray();
            int stride = Math.max(1, sorted[0]);
            return sorted.length > 1
                    && (stride == 1 || stride == 10)
                    && IntStream.range(0, sorted.length).allMatch(i -> sorted[i] == sorted[0] + (long) i * stride);
        }
    }

    private final HeadedTable table;
    private final Optional<Integer> column;
    private final boolean isExplicit;
    private final boolean followsJobNumber;
    private final List<Rival> rivals = new ArrayList<>();

    private StepColumn(HeadedTable table, Optional<Integer> column, FirstRows sample) {
        this.table = table;
        this.column = column;
        isExplicit = column.isPresent() && table.candidates(HeadingWord.STEP).contains(column.get());
        followsJobNumber = column.isPresent() && StepLabels.allFollowJobNumber(sample.cells(column.get()));
    }

    static StepColumn claim(
            HeadedTable table, Set<Integer> taken, List<Row> rows, int jobColumn, boolean hasPredecessors) {
        FirstRows sample = new FirstRows(rows, jobColumn);
        Optional<Integer> given = table.given(HeadingWord.STEP);
        Set<Integer> candidates = new LinkedHashSet<>(table.candidates(HeadingWord.STEP));
        if (given.isEmpty()) {
            candidates.addAll(table.candidates(HeadingWord.TASK));
            candidates.removeAll(taken);
        }
        Optional<Integer> chosen = given.or(() -> likeliest(table, candidates, sample));
        if (chosen.isEmpty() && !hasPredecessors) {
            chosen = candidates.stream()
                    .filter(each -> table.heading(each).equalsIgnoreCase("step"))
                    .findFirst();
        }
        chosen.ifPresent(taken::add);
        StepColumn steps = new StepColumn(table, chosen, sample);
        steps.findRivals(candidates, taken, sample);
        return steps;
    }

    /** Returns the first column with numbers. One that repeats a number within a job is chosen only if no other is. */
    private static Optional<Integer> likeliest(HeadedTable table, Set<Integer> candidates, FirstRows sample) {
        List<Integer> numbered = candidates.stream()
                .filter(each -> StepLabels.areMostlyNumbered(sample.cells(each)))
                .toList();
        Optional<Integer> distinct = numbered.stream()
                .filter(each -> sample.isDistinctInEachJob(each) || HeadingWord.STEP.names(table.heading(each)))
                .findFirst();
        return distinct.or(() -> numbered.stream()
                .filter(each -> !HeadingWord.JOB.names(table.heading(each)))
                .findFirst());
    }

    /** Finds other columns that could give the order. If none was chosen, one with an unknown heading may. */
    private void findRivals(Set<Integer> candidates, Set<Integer> taken, FirstRows sample) {
        for (int other : table.freeColumns(taken)) {
            String heading = table.heading(other);
            boolean isWeaker = isExplicit && !HeadingWord.STEP.names(heading);
            boolean isKnownRival =
                    candidates.contains(other) && !isWeaker && StepLabels.areNumberedAlike(sample.cells(other));
            boolean isUnknownRival = column.isEmpty() && !hasOtherMeaning(heading) && sample.countsSteps(other);
            if (isKnownRival || isUnknownRival) {
                rivals.add(new Rival(other, new IntList()));
            }
        }
    }

    private static boolean hasOtherMeaning(String heading) {
        return HeadingWord.MACHINE.names(heading)
                || HeadingWord.START.names(heading)
                || TimeFactor.namedIn(heading).isPresent();
    }

    /** Tells whether the heading says that the column is the order. */
    boolean isExplicit() {
        return isExplicit;
    }

    int of(Row row, int operationsSoFar) {
        for (Rival rival : rivals) {
            rival.numbers.add(Labels.numberIn(row.cell(rival.column)).orElse(Integer.MAX_VALUE));
        }
        if (column.isEmpty()) {
            return operationsSoFar;
        }
        String cell = table.required(row, column.get(), HeadingWord.STEP);
        OptionalInt number = followsJobNumber ? StepLabels.numberAfterJob(cell) : StepLabels.numberIn(cell);
        if (number.isEmpty() && table.given(HeadingWord.STEP).isPresent()) {
            number = Labels.numberIn(cell);
        }
        if (number.isEmpty()) {
            String fix = ". Number the steps, or to keep the order of the rows, set "
                    + ReadOptions.toIgnore(table.heading(column.get()));
            throw table.fault(row, column.get(), "the step " + NumberText.objection(cell) + fix);
        }
        return number.getAsInt();
    }

    void warnOfOtherOrders(ShopBuilder operations, Reading reading) {
        String source = column.map(table::heading).map(Origin::quote).orElse("the rows");
        for (Rival rival : rivals) {
            String heading = table.heading(rival.column);
            String message = "the steps are taken in the order of " + source + ", but " + quote(heading)
                    + " gives another. If that is the right one, set " + ReadOptions.toName(HeadingWord.STEP, heading)
                    + "; if not, " + ReadOptions.toIgnore(heading);
            operations
                    .lineOutOfOrderBy(rival.numbers)
                    .ifPresent(line -> reading.warnOfOtherShop(line, rival.column, message));
        }
    }

    List<Integer> rivalColumns() {
        return rivals.stream().map(Rival::column).toList();
    }

    boolean exists() {
        return column.isPresent();
    }
}
