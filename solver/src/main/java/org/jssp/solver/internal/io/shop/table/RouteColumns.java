package org.jssp.solver.internal.io.shop.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.RouteText;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.TimeFactor;

/**
 * Finds where a table with a row for each job has its routes, and their durations.
 *
 * @param routes the column of the route, or one for each step
 * @param times the column with a list of durations, if the route has none
 * @param columnOfMachine the column of each machine's durations, by its name, if they stand so
 */
record RouteColumns(List<Integer> routes, Optional<Integer> times, Map<String, Integer> columnOfMachine) {

    /** Returns nothing for a table of another layout. */
    static Optional<RouteColumns> of(HeadedTable table) {
        Set<Integer> taken = new HashSet<>();
        table.claim(HeadingWord.JOB, taken);
        Optional<Integer> times = DurationColumn.durationColumn(table, taken)
                .or(() -> table.freeColumns(taken, TimeFactor::isPlainTime).stream()
                        .findFirst());
        Optional<Integer> machines = table.given(HeadingWord.ROUTE)
                .or(() -> table.find(HeadingWord.MACHINE, taken))
                .or(() -> table.find(HeadingWord.ROUTE, taken));
        if (machines.isPresent() && times.isPresent() && areLists(table, machines.get(), times.get())) {
            return Optional.of(new RouteColumns(List.of(machines.get()), times, Map.of()));
        }
        if (LongTable.missingColumn(table).isEmpty()
                && table.given(HeadingWord.ROUTE).isEmpty()) {
            return Optional.empty();
        }
        Map<String, Integer> byMachine =
                machines.map(column -> columnsOfMachines(table, column)).orElse(Map.of());
        if (!byMachine.isEmpty()) {
            return Optional.of(new RouteColumns(List.of(machines.orElseThrow()), Optional.empty(), byMachine));
        }
        return withDurationsInRoutes(table, taken);
    }

    private static boolean areLists(HeadedTable table, int machines, int times) {
        return cells(table, times).anyMatch(RouteColumns::isListOfNumbers)
                && cells(table, machines).anyMatch(cell -> RouteText.items(cell).size() > 1);
    }

    private static Optional<RouteColumns> withDurationsInRoutes(HeadedTable table, Set<Integer> taken) {
        List<Integer> routes = table.given(HeadingWord.ROUTE)
                .map(List::of)
                .orElseGet(() -> table.freeColumns(taken).stream()
                        .filter(column -> holdsRoutes(table, column))
                        .toList());
        boolean headerIsAJob = routes.stream().map(table::heading).anyMatch(RouteText::isUnmistakable);
        if (routes.isEmpty() || headerIsAJob) {
            return Optional.empty();
        }
        return Optional.of(new RouteColumns(withLaterSteps(table, routes), Optional.empty(), Map.of()));
    }

    private static boolean holdsRoutes(HeadedTable table, int column) {
        String heading = table.heading(column);
        List<String> cells = cells(table, column).toList();
        if (Stream.of(HeadingWord.ROUTE, HeadingWord.STEP, HeadingWord.TASK).anyMatch(term -> term.names(heading))) {
            return cells.stream().anyMatch(RouteColumns::couldBeRoute);
        }
        boolean isOtherFactor = TimeFactor.namedIn(heading).isPresent() && !TimeFactor.isPlainTime(heading);
        long routes = cells.stream()
                .filter(cell -> !cell.matches("\\d+:\\d\\d") && RouteText.isUnmistakable(cell))
                .count();
        return !isOtherFactor && 2 * routes > cells.size();
    }

    private static boolean couldBeRoute(String cell) {
        boolean hasSeveralSteps =
                RouteText.parse(cell).filter(steps -> steps.size() > 1).isPresent();
        return hasSeveralSteps || RouteText.isUnmistakable(cell) || cell.matches(".*[\\[(].*");
    }

    private static Stream<String> cells(HeadedTable table, int column) {
        return table.sample().stream().map(row -> row.cell(column)).filter(cell -> !Row.isNothing(cell));
    }

    private static boolean isListOfNumbers(String cell) {
        List<String> items = RouteText.items(cell);
        return !CellNumbers.isNumber(cell) && items.size() > 1 && items.stream().allMatch(CellNumbers::isNumber);
    }

    /** Adds columns such as "Op 9" that are headed like the others, though the first rows leave them empty. */
    private static List<Integer> withLaterSteps(HeadedTable table, List<Integer> routes) {
        Set<String> words = new HashSet<>();
        routes.forEach(column -> words.add(table.heading(column).replaceAll("\\d", "")));
        List<Integer> all = new ArrayList<>(routes);
        table.freeColumns(Set.copyOf(routes), heading -> words.contains(heading.replaceAll("\\d", ""))).stream()
                .filter(column -> column > routes.get(0))
                .forEach(all::add);
        all.sort(Comparator.naturalOrder());
        if (words.size() == 1) {
            all.sort(Comparator.comparingInt(
                    column -> Labels.numberIn(table.heading(column)).orElse(0)));
        }
        return all;
    }

    private static Map<String, Integer> columnsOfMachines(HeadedTable table, int routeColumn) {
        List<String> names = cells(table, routeColumn)
                .flatMap(cell -> RouteText.items(cell).stream())
                .distinct()
                .toList();
        List<Integer> columns = table.freeColumns(Set.of(routeColumn));
        List<Integer> numbered = table.freeColumns(
                Set.of(routeColumn), heading -> Labels.numberIn(heading).isPresent());
        for (List<Integer> candidates : List.of(columns, numbered)) {
            Labels labels =
                    Labels.matching(candidates.stream().map(table::heading).toList(), names);
            if (names.size() > 1 && labels.unknownAmong(names) == 0) {
                Map<String, Integer> byName = new HashMap<>();
                names.forEach(name ->
                        byName.put(name, candidates.get(labels.indexOf(name).orElseThrow())));
                return byName;
            }
        }
        return Map.of();
    }
}
