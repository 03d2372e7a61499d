package org.jssp.solver.internal.io.shop.table;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.MatrixRole;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Reads a table with a row for each job, and two columns for each step: Machine 1, Time 1, Machine 2, Time 2. */
record WideTable(HeadedTable table, List<Integer> machineColumns, List<Integer> timeColumns) implements JobRows.Layout {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,9}");

    /** Returns nothing for a table of another layout. */
    static Optional<JobRows.Layout> of(HeadedTable table) {
        if (table.given(HeadingWord.MACHINE).isPresent()
                && table.given(HeadingWord.DURATION).isPresent()) {
            return Optional.empty();
        }
        Map<String, List<Integer>> byWords = new LinkedHashMap<>();
        for (int column : table.freeColumns(Set.of())) {
            String words = table.heading(column)
                    .replaceAll("(?i)\\d+(st|nd|rd|th)?|[.#]", " ")
                    .strip()
                    .toLowerCase(Locale.ROOT);
            byWords.computeIfAbsent(words, unused -> new ArrayList<>()).add(column);
        }
        byWords.values().removeIf(columns -> columns.size() < 2);
        Optional<String> times = byWords.keySet().stream()
                .filter(words -> MatrixRole.of(words, ReadOptions.NONE) == MatrixRole.TIMES)
                .findFirst();
        List<String> others = byWords.keySet().stream()
                .filter(words -> TimeFactor.namedIn(words).isEmpty() && !times.equals(Optional.of(words)))
                .toList();
        Optional<String> machines = others.stream()
                .filter(words -> words.equals("m") || HeadingWord.MACHINE.occursIn(words))
                .findFirst()
                .or(() -> others.stream()
                        .filter(words -> HeadingWord.TASK.is(words) || HeadingWord.STEP.is(words))
                        .findFirst());
        if (times.isEmpty() || machines.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new WideTable(
                table,
                inOrder(table, requireNonNull(byWords.get(machines.get()))),
                inOrder(table, requireNonNull(byWords.get(times.get())))));
    }

    private static List<Integer> inOrder(HeadedTable table, List<Integer> columns) {
        return columns.stream()
                .sorted(Comparator.comparingInt(column -> numberIn(table.heading(column))))
                .toList();
    }

    private static int numberIn(String heading) {
        Matcher number = NUMBER.matcher(heading);
        return number.find() ? Integer.parseInt(number.group()) : 0;
    }

    @Override
    public Set<Integer> columns() {
        if (machineColumns.size() != timeColumns.size()) {
            throw table.faultInHeader("has " + machineColumns.size() + " columns of machines, and " + timeColumns.size()
                    + " of times. Give each step both");
        }
        return Stream.concat(machineColumns.stream(), timeColumns.stream()).collect(toSet());
    }

    @Override
    public List<JobRows.Step> stepsIn(Row row) {
        table.refuseExtraCells(row);
        List<JobRows.Step> steps = new ArrayList<>();
        for (int step = 0; step < machineColumns.size(); step++) {
            int machine = machineColumns.get(step);
            int time = timeColumns.get(step);
            boolean lacksMachine =
                    row.hasNothingIn(machine) || row.cell(machine).equals("-1");
            if (lacksMachine && (row.hasNothingIn(time) || row.cell(time).matches("0|-1"))) {
                continue;
            }
            if (lacksMachine) {
                throw table.fault(
                        row, machine, "step " + (step + 1) + " has a duration, but no machine. Give both, or neither");
            }
            steps.add(new JobRows.Step(row.cell(machine), table.required(row, time, HeadingWord.DURATION), time));
        }
        return steps;
    }
}
