package org.jssp.solver.internal.io.shop.table;

import static java.util.stream.Collectors.joining;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.internal.io.shop.RouteText;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/**
 * Reads a table with a row for each job, and its route in one cell, or a step in each of several. The durations stand
 * in the route, in a list of their own, or in a column for each machine.
 */
record RouteTable(HeadedTable table, RouteColumns columns) {

    NamedInstance read(Reading reading) {
        Set<Integer> taken = new HashSet<>(columns.routes());
        columns.times().ifPresent(taken::add);
        taken.addAll(columns.columnOfMachine().values());
        JobRows jobs = new JobRows(table, taken, reading);
        CellNumbers numbers = new CellNumbers(
                table.origin(),
                table.sheet().delimiter(),
                visitor -> table.read(row -> durationsIn(row).forEach(visitor)));
        return jobs.read(row -> {
            for (int column : columns.routes()) {
                for (RouteText.Step step : stepsIn(row, column)) {
                    jobs.add(
                            row,
                            step.machine(),
                            column,
                            () -> numbers.read(step.duration(), row.line(), column, "duration"));
                }
            }
        });
    }

    private Stream<String> durationsIn(Row row) {
        return HeadingWord.TOTAL.is(row.cell(0))
                ? Stream.empty()
                : columns.routes().stream()
                        .flatMap(column -> stepsIn(row, column).stream())
                        .map(RouteText.Step::duration);
    }

    /** A route in the last column may hold the delimiter, and so run on into further cells. */
    private String routeIn(Row row, int column) {
        int last = table.headings().size() - 1;
        boolean mayRunOn = columns.routes().contains(last) && columns.times().isEmpty();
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
        if (columns.times().isEmpty() && columns.columnOfMachine().isEmpty()) {
            return RouteText.parse(route).orElseThrow(() -> table.fault(row, column, RouteText.objection(route)));
        }
        List<String> machines = RouteText.items(route);
        List<String> durations = columns.times().isPresent()
                ? RouteText.items(row.cell(columns.times().get()))
                : machines.stream().map(machine -> timeOn(machine, row, column)).toList();
        if (machines.size() != durations.size() || machines.contains("")) {
            String counts = machines.size() + " machines, but there are " + durations.size() + " durations";
            throw table.fault(row, column, "the route " + quote(route) + " has " + counts + ". Give one for each");
        }
        return IntStream.range(0, machines.size())
                .mapToObj(step -> new RouteText.Step(machines.get(step), durations.get(step)))
                .toList();
    }

    private String timeOn(String machine, Row row, int routeColumn) {
        int column =
                columns.columnOfMachine().getOrDefault(machine, table.headings().indexOf(machine));
        if (column < 0) {
            throw table.fault(
                    row, routeColumn, "the machine " + quote(machine) + " has no column of durations. Add one");
        }
        return table.required(row, column, HeadingWord.DURATION);
    }
}
