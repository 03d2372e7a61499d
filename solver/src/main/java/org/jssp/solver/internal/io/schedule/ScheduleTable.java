package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.joining;
import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each operation, which gives times or else the order of each machine. */
final class ScheduleTable {
    private final HeadedTable table;
    private final ScheduleRequest request;
    private final NamedInstance shop;
    private final ScheduleColumns columns;
    private final CellNumbers numbers;
    private final List<ScheduleRow> entries = new ArrayList<>();
    private final Map<String, String> sharedLabels = new HashMap<>();
    private OptionalDouble claimedMakespan = OptionalDouble.empty();

    ScheduleTable(HeadedTable table, ScheduleRequest request) {
        this.table = table;
        this.request = request;
        shop = request.shop();
        columns = new ScheduleColumns(table);
        List<Integer> times =
                List.of(columns.of(HeadingWord.START), columns.of(HeadingWord.END), columns.of(HeadingWord.DURATION));
        numbers = CellNumbers.of(table, times);
    }

    CheckedSchedule check() {
        if (!columns.has(HeadingWord.JOB)) {
            throw table.missing(HeadingWord.JOB);
        }
        boolean hasTimes = columns.has(HeadingWord.START) || columns.has(HeadingWord.END);
        if (!hasTimes && !hasMachineOrders()) {
            throw table.missing(HeadingWord.START);
        }
        table.read(this::add);
        CheckedSchedule found = hasTimes ? new TimedRows(entries, columns, shop).check() : checkOrders();
        CheckedSchedule checked = found.withClaim(claimedMakespan, shop);
        String unchecked = columns.unknownHeadings().stream().map(Origin::quote).collect(joining(", "));
        return unchecked.isEmpty()
                ? checked
                : checked.withNote("these columns are not known, and so not checked: " + unchecked);
    }

    /** A table without times may be an instance, so it counts as orders only if a column or the user says so. */
    private boolean hasMachineOrders() {
        if (request.layout() != null) {
            return request.layout() == ScheduleLayout.ORDERS && columns.has(HeadingWord.MACHINE);
        }
        return columns.mayGivePlacesOnMachines() && !columns.has(HeadingWord.DURATION);
    }

    private void add(Row row) {
        if (ScheduleColumns.givesMakespan(row)) {
            claimedMakespan = CellNumbers.roughly(row.cell(row.width() - 1));
            return;
        }
        String job = row.cell(columns.of(HeadingWord.JOB));
        boolean isNoOperation =
                row.hasNothingIn(columns.of(HeadingWord.MACHINE)) && row.hasNothingIn(columns.of(HeadingWord.STEP));
        boolean namesNoJob = isNoOperation && (Row.isNothing(job) || HeadingWord.TOTAL.occursIn(job));
        boolean isSum =
                (namesNoJob || HeadingWord.TOTAL.is(job)) && !shop.jobNames().contains(job);
        if (isSum || (entries.isEmpty() && row.givesUnits())) {
            return;
        }
        table.refuseExtraCells(row);
        int operations = shop.instance().operations();
        if (entries.size() > 2 * operations + 100) {
            String problem = "has far more rows than the instance's " + operations + " operations";
            throw table.origin().fault(row.line(), problem + ". Give one row for each");
        }
        entries.add(new ScheduleRow(
                row.line(),
                label(row, HeadingWord.JOB),
                label(row, HeadingWord.STEP),
                label(row, HeadingWord.MACHINE),
                time(row, HeadingWord.START),
                time(row, HeadingWord.END),
                time(row, HeadingWord.DURATION)));
    }

    private String label(Row row, HeadingWord term) {
        return columns.has(term)
                ? sharedLabels.computeIfAbsent(table.required(row, columns.of(term), term), Labels::tidy)
                : "";
    }

    private OptionalInt time(Row row, HeadingWord term) {
        if (!columns.has(term)) {
            return OptionalInt.empty();
        }
        String cell = table.required(row, columns.of(term), term);
        if (cell.contains(":")) {
            throw columns.fault(
                    row.line(),
                    term,
                    quote(cell) + " is a time of day. Write one number, in the unit of the durations");
        }
        double time = numbers.read(cell, row, columns.of(term), term.key());
        return OptionalInt.of(
                StartTimes.scaled(time, shop, term.key(), message -> columns.fault(row.line(), term, message)));
    }

    private CheckedSchedule checkOrders() {
        String heading = columns.heading(HeadingWord.STEP);
        boolean numbersOperations = HeadingWord.TASK.names(heading) && !heading.equalsIgnoreCase("order");
        if (columns.has(HeadingWord.STEP) && !numbersOperations) {
            entries.sort(Comparator.comparingInt(entry -> entry.stepNumber(columns)));
        }
        List<MachineOrders.Order> places = entries.stream()
                .map(entry -> new MachineOrders.Order(entry.line(), entry.machine(), List.of(entry.job())))
                .toList();
        return new MachineOrders(shop, table.origin()).ofNamedMachines(places, "a table of machine orders");
    }
}
