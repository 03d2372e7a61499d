package org.jssp.solver.internal.io.shop.table;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.RouteText;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.TimeFactor;

/**
 * A table with a row for each job, and its route in one cell, or a step in each of several. The durations stand
 * in the route, in a list of their own, or in a column for each machine.
 *
 * @param routes the column of the route, or one for each step
 * @param times the column with a list of durations, if the route has none
 * @param columnOfMachine the column of each machine's durations, by its name, if they stand so
 */
record RouteColumns(
        HeadedTable table, List<Integer> routes, Optional<Integer> times, Map<String, Integer> columnOfMachine)
        implements JobRows.Layout {

    /** Returns nothing for a table of another layout. */
    static Optional<JobRows.Layout> of(HeadedTable table) {
        Set<Integer> taken = new HashSet<>();
        table.claim(HeadingWord.JOB, taken);
        Optional<Integer> times = DurationColumn.durationColumn(table, taken)
                .or(() -> table.freeColumns(taken, TimeFactor::isPlainTime).stream()
                        .findFirst());
        Optional<Integer> machines = table.given(HeadingWord.ROUTE)
                .or(() -> table.find(HeadingWord.MACHINE, taken))
                .or(() -> table.find(HeadingWord.ROUTE, taken));
        if (machines.isPresent() && times.isPresent() && areLists(table, machines.get(), times.get())) {
            return Optional.of(new RouteColumns(table, List.of(machines.get()), times, Map.of()));
        }
        if (LongTable.missingColumn(table).isEmpty()
                && table.given(HeadingWord.ROUTE).isEmpty()) {
            return Optional.empty();
        }
        Map<String, Integer> byMachine =
                machines.map(column -> columnsOfMachines(table, column)).orElse(Map.of());
        if (!byMachine.isEmpty()) {
            return Optional.of(new RouteColumns(table, List.of(machines.orElseThrow()), Optional.empty(), byMachine));
        }
        return withDurationsInRoutes(table, taken);
    }

    private static boolean areLists(HeadedTable table, int machines, int times) {
        return cells(table, times).anyMatch(RouteColumns::isListOfNumbers)
                && cells(table, machines).anyMatch(cell -> RouteText.items(cell).size() > 1);
    }

    private static Optional<JobRows.Layout> withDurationsInRoutes(HeadedTable table, Set<Integer> taken) {
        List<Integer> routes = table.given(HeadingWord.ROUTE)
                .map(List::of)
                .orElseGet(() -> table.freeColumns(taken).stream()
                        .filter(column -> holdsRoutes(table, column))
                        .toList());
        boolean headerIsAJob = routes.stream().map(table::heading).anyMatch(RouteText::isUnmistakable);
        if (routes.isEmpty() || headerIsAJob) {
            return Optional.empty();
        }
        return Optional.of(new RouteColumns(table, withLaterSteps(table, routes), Optional.empty(), Map.of()));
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
        boolean hasSeveralSteps =
                cells(table, routeColumn).anyMatch(cell -> RouteText.items(cell).size() > 1);
        List<Integer> columns = table.freeColumns(Set.of(routeColumn));
        List<Integer> numbered = table.freeColumns(
                Set.of(routeColumn), heading -> Labels.numberIn(heading).isPresent());
        for (List<Integer> candidates : List.of(columns, numbered)) {
            Labels labels =
                    Labels.matching(candidates.stream().map(table::heading).toList(), names);
            if (hasSeveralSteps && labels.unknownAmong(names) == 0) {
                Map<String, Integer> byName = new HashMap<>();
                names.forEach(name ->
                        byName.put(name, candidates.get(labels.indexOf(name).orElseThrow())));
                return byName;
            }
        }
        return Map.of();
    }

    @Override
    public Set<Integer> columns() {
        return Stream.of(routes, times.stream().toList(), columnOfMachine.values())
                .flatMap(Collection::stream)
                .collect(toSet());
    }

    @Override
    public List<JobRows.Step> stepsIn(Row row) {
        return routes.stream()
                .flatMap(column -> stepsIn(routeIn(row, column), row, column))
                .toList();
    }

    /** A route in the last column may hold the delimiter, and so run on into further cells. */
    private String routeIn(Row row, int column) {
        int last = table.headings().size() - 1;
        boolean mayRunOn = routes.contains(last) && times.isEmpty();
        if (!mayRunOn) {
            table.refuseExtraCells(row);
        }
        int end = mayRunOn && column == last ? Math.max(column + 1, row.width()) : column + 1;
        return IntStream.range(column, end)
                .mapToObj(row::cell)
                .collect(joining(table.sheet().delimiter() == '|' ? "|" : ", "));
    }

    private Stream<JobRows.Step> stepsIn(String route, Row row, int column) {
        if (Row.isNothing(route)) {
            return Stream.empty();
        } else if (!columnOfMachine.isEmpty()) {
            return RouteText.items(route).stream().map(machine -> stepOn(machine, row, column));
        } else if (times.isEmpty()) {
            return RouteText.parse(route)
                    .orElseThrow(() -> table.fault(row, column, RouteText.objection(route)))
                    .stream()
                    .map(step -> new JobRows.Step(step.machine(), step.duration(), column));
        }
        List<String> machines = RouteText.items(route);
        List<String> durations = RouteText.items(row.cell(times.get()));
        if (machines.size() != durations.size() || machines.contains("")) {
            String counts = machines.size() + " machines, but there are " + durations.size() + " durations";
            throw table.fault(row, column, "the route " + quote(route) + " has " + counts + ". Give one for each");
        }
        return IntStream.range(0, machines.size())
                .mapToObj(step -> new JobRows.Step(machines.get(step), durations.get(step), times.get()));
    }

    private JobRows.Step stepOn(String machine, Row row, int routeColumn) {
        int column = columnOfMachine.getOrDefault(machine, table.headings().indexOf(machine));
        if (column < 0) {
            throw table.fault(
                    row, routeColumn, "the machine " + quote(machine) + " has no column of durations. Add one");
        }
        return new JobRows.Step(machine, table.required(row, column, HeadingWord.DURATION), column);
    }
}
