package org.jssp.solver.internal.io.shop.table;

import static java.util.stream.Collectors.joining;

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
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads a table with a row for each job, and its route in one cell, or a step in each of several. The durations stand in the route,
 * in a list of their own, or in a column for each machine.
 */
final class RouteTable {
    private final HeadedTable table;
    private final List<Integer> routeColumns;

    private final Optional<Integer> timesColumn;

    private final Map<String, Integer> columnOfMachine;

    private RouteTable(HeadedTable table, RouteColumns columns) {
        this.table = table;
        routeColumns = columns.routes();
        timesColumn = columns.times();
        columnOfMachine = columns.columnOfMachine();
    }

    static Optional<NamedInstance> read(HeadedTable table, Reading reading) {
        return RouteColumns.of(table).map(columns -> new RouteTable(table, columns).readJobs(reading));
    }

    private NamedInstance readJobs(Reading reading) {
        Set<Integer> taken = new HashSet<>(routeColumns);
        timesColumn.ifPresent(taken::add);
        taken.addAll(columnOfMachine.values());
        JobRows jobs = new JobRows(table, taken, reading);
        CellNumbers numbers = new CellNumbers(
                table.sheet(),
                visitor -> table.read(row -> durationsIn(row).forEach(duration -> visitor.accept(row, duration))));
        return jobs.read(row -> {
            for (int column : routeColumns) {
                for (RouteText.Step step : stepsIn(row, column)) {
                    jobs.add(
                            row,
                            step.machine(),
                            column,
                            () -> numbers.read(step.duration(), Row.ofText(row.line(), List.of()), column, "duration"));
                }
            }
        });
    }

    private Stream<String> durationsIn(Row row) {
        return Term.TOTAL.is(row.cell(0))
                ? Stream.empty()
                : routeColumns.stream()
                        .map(column -> stepsIn(row, column))
                        .flatMap(List::stream)
                        .map(RouteText.Step::duration);
    }

    /** A route in the last column may hold the delimiter, and so run on into further cells. */
    private String routeIn(Row row, int column) {
        int last = table.headings().size() - 1;
        boolean mayRunOn = routeColumns.contains(last) && timesColumn.isEmpty();
        if (!mayRunOn) {
            table.refuseExtraCells(row);
        }
        int end = mayRunOn && column == last ? Math.max(column + 1, row.width()) : column + 1;
        return IntStream.range(column, end)
                .mapToObj(row::cell)
                .collect(joining(table.sheet().delimiter() == '|' ? "|" : ", "));
    }

    private List<RouteText.Step> stepsIn(Row row, int column) {
        String route = routeIn(row, column);
        if (Row.isNothing(route)) {
            return List.of();
        }
        if (timesColumn.isEmpty() && columnOfMachine.isEmpty()) {
            return RouteText.parse(route)
                    .orElseThrow(() -> table.origin().fault(row.line(), column, RouteText.objection(route)));
        }
        List<String> machines = RouteText.items(route);
        List<String> durations = timesColumn.isPresent()
                ? RouteText.items(row.cell(timesColumn.get()))
                : machines.stream().map(machine -> timeOn(machine, row, column)).toList();
        if (machines.size() != durations.size() || machines.contains("")) {
            throw table.origin()
                    .fault(
                            row.line(),
                            column,
                            "the route " + Origin.quote(route) + " has " + machines.size() + " machines, but there are "
                                    + durations.size() + " durations. Give one for each");
        }
        return IntStream.range(0, machines.size())
                .mapToObj(step -> new RouteText.Step(machines.get(step), durations.get(step)))
                .toList();
    }

    private String timeOn(String machine, Row row, int routeColumn) {
        int column = columnOfMachine.getOrDefault(machine, table.headings().indexOf(machine));
        if (column < 0) {
            throw table.origin()
                    .fault(
                            row.line(),
                            routeColumn,
                            "the machine " + Origin.quote(machine) + " has no column of durations. Add one");
        }
        return table.required(row, column, Term.DURATION);
    }
}
