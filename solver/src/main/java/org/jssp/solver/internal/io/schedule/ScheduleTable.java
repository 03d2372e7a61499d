package org.jssp.solver.internal.io.schedule;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a schedule from a table with a row for each operation. It has times, or else the order of each machine. */
final class ScheduleTable {

    private final HeadedTable table;
    private final NamedInstance shop;
    private final Instance instance;
    private final ScheduleColumns columns;
    private final CellNumbers numbers;
    private final List<ScheduleRow> entries = new ArrayList<>();
    private final Map<String, String> sharedLabels = new HashMap<>();
    private OptionalDouble claimedMakespan = OptionalDouble.empty();

    private ScheduleTable(HeadedTable table, NamedInstance shop) {
        this.table = table;
        this.shop = shop;
        instance = shop.instance();
        columns = new ScheduleColumns(table);
        numbers = CellNumbers.of(
                table,
                Stream.of(Term.START, Term.END, Term.DURATION).map(columns::of).toList());
    }

    static CheckedSchedule check(HeadedTable table, ScheduleReader.Request request) {
        ScheduleTable reader = new ScheduleTable(table, request.shop());
        if (!reader.columns.has(Term.JOB)) {
            throw table.missing(Term.JOB);
        }
        boolean hasTimes = reader.columns.has(Term.START) || reader.columns.has(Term.END);
        if (!hasTimes && !reader.hasMachineOrders(request)) {
            throw table.missing(Term.START);
        }
        table.read(reader::add);
        CheckedSchedule found =
                hasTimes ? new TimedRows(reader.entries, reader.columns, request.shop()).check() : reader.checkOrders();
        CheckedSchedule checked = found.withClaim(reader.claimedMakespan, request.shop());
        List<String> unchecked =
                reader.columns.unknownHeadings().stream().map(Origin::quote).toList();
        return unchecked.isEmpty()
                ? checked
                : checked.withNote(
                        "these columns say nothing that the instance could confirm: " + String.join(", ", unchecked));
    }

    /** With no times, the table may just be an instance. So its rows count as orders only if a column or the user says so. */
    private boolean hasMachineOrders(ScheduleReader.Request request) {
        if (request.layout() != null) {
            return request.layout() == ScheduleLayout.ORDERS && columns.has(Term.MACHINE);
        }
        return columns.mayGivePlacesOnMachines() && !columns.has(Term.DURATION);
    }

    private void add(Row row) {
        if (ScheduleColumns.givesMakespan(row)) {
            claimedMakespan = CellNumbers.roughly(row.cell(row.width() - 1));
            return;
        }
        boolean isUnits = entries.isEmpty() && columns.givesUnits(row);
        boolean isSum = Row.isNothing(row.cell(columns.of(Term.START)))
                && Row.isNothing(row.cell(columns.of(Term.MACHINE)))
                && Term.TOTAL.is(row.filledCells().get(0));
        if (isUnits || isSum) {
            return;
        }
        table.refuseExtraCells(row);
        if (entries.size() > 2 * instance.operations() + 100) {
            throw table.origin()
                    .fault(
                            row.line(),
                            "has far more rows than the instance's " + instance.operations()
                                    + " operations. Give one row for each");
        }
        entries.add(new ScheduleRow(
                row.line(),
                label(row, Term.JOB),
                label(row, Term.STEP),
                label(row, Term.MACHINE),
                time(row, Term.START),
                time(row, Term.END),
                time(row, Term.DURATION)));
    }

    private String label(Row row, Term term) {
        return columns.has(term)
                ? sharedLabels.computeIfAbsent(table.required(row, columns.of(term), term), Labels::tidy)
                : "";
    }

    private OptionalInt time(Row row, Term term) {
        if (!columns.has(term)) {
            return OptionalInt.empty();
        }
        double time = numbers.read(table.required(row, columns.of(term), term), row, columns.of(term), term.key());
        return OptionalInt.of(
                StartTimes.scaled(time, shop, term.key(), message -> columns.fault(row.line(), term, message)));
    }

    private CheckedSchedule checkOrders() {
        String heading = columns.heading(Term.STEP);
        boolean numbersOperations = Term.TASK.names(heading) && !heading.equalsIgnoreCase("order");
        if (columns.has(Term.STEP) && !numbersOperations) {
            entries.sort(Comparator.comparingInt(entry -> entry.stepNumber(columns)));
        }
        List<NamedOrders.Entry> places = entries.stream()
                .map(entry -> new NamedOrders.Entry(entry.line(), entry.machine(), entry.job()))
                .toList();
        return NamedOrders.check(places, "a table of machine orders", shop, table.origin());
    }
}
