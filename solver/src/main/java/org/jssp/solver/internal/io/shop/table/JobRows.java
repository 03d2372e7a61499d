package org.jssp.solver.internal.io.shop.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jssp.solver.internal.io.shop.NamedOperations;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** What the tables with a row for each job have in common: the job's name, its quantity, and the columns that are left out. */
final class JobRows {
    private final HeadedTable table;
    private final Optional<Integer> nameColumn;
    private final Optional<Integer> quantityColumn;
    private final CellNumbers quantities;
    private final NamedOperations operations;
    private final LeftOutColumns leftOut;
    private final Reading reading;
    private final List<Integer> linkColumns;
    private int job = -1;

    /** With no known heading for it, the name is in the first column; with no column, jobs are numbered. */
    JobRows(HeadedTable table, Set<Integer> taken, Reading reading) {
        this.table = table;
        this.reading = reading;
        if (table.given(Term.SETUP).isPresent()) {
            throw table.faultInHeader(
                    "has a row for each job, so 'columns' cannot add a setup time to each operation. Add it in the file");
        }
        quantityColumn = table.given(Term.QUANTITY);
        quantityColumn.ifPresent(taken::add);
        quantities = CellNumbers.of(table, quantityColumn.stream().toList());
        nameColumn = table.claim(Term.JOB, taken)
                .or(() -> Optional.of(0)
                        .filter(first ->
                                TimeFactor.namedIn(table.heading(first)).isEmpty() && taken.add(first)));
        linkColumns = table.freeColumns(taken).stream()
                .filter(column ->
                        Term.PREDECESSOR.occursIn(table.heading(column)) || Term.SUCCESSOR.names(table.heading(column)))
                .toList();
        operations = new NamedOperations(table.origin(), reading);
        leftOut = new LeftOutColumns(table, taken, reading);
    }

    boolean hasOperations() {
        return operations.table.size() > 0;
    }

    /** The consumer calls {@link #add} for each operation of a row. */
    NamedInstance read(Consumer<Row> addOperations) {
        table.read(row -> {
            job = -1;
            if (!isSum(row)) {
                addOperations.accept(row);
                finishRow(row);
            }
        });
        leftOut.warn();
        return operations.toInstance(table.headerLine());
    }

    private boolean isSum(Row row) {
        String first = row.filledCells().get(0);
        return hasOperations() && Term.TOTAL.is(first) && first.chars().noneMatch(Character::isDigit);
    }

    private void finishRow(Row row) {
        if (job < 0 && hasOperations()) {
            throw table.origin()
                    .fault(
                            row.line(),
                            "the row " + table.shown(row) + " has no operation. Give it one, or remove the row");
        }
        if (job >= 0) {
            leftOut.see(row, job, Double.NaN);
        }
        for (int column : linkColumns) {
            if (!Row.isNothing(row.cell(column))) {
                reading.warnOfOtherShop(table.origin()
                        .doubt(
                                table.headerLine(),
                                column,
                                "a job shop cannot express that one job is another's predecessor, so "
                                        + Origin.quote(table.heading(column))
                                        + " is left out. To leave it out without this warning, set "
                                        + ReadOptions.toIgnore(table.heading(column))));
            }
        }
    }

    /** The duration is read last, as a cell with several machines has several durations too, and the first error is the clearer. */
    void add(Row row, String machineName, int column, DoubleSupplier duration) {
        if (job < 0) {
            String name = nameColumn.isPresent()
                    ? table.required(row, nameColumn.get(), Term.JOB)
                    : Integer.toString(operations.jobs.all().size() + 1);
            job = operations.newJob(name, row.line(), nameColumn.orElse(0));
        }
        int machine = operations.machine(machineName, row.line(), column);
        double pieces = quantityColumn.isPresent()
                ? quantities.read(
                        table.required(row, quantityColumn.get(), Term.QUANTITY), row, quantityColumn.get(), "quantity")
                : 1;
        operations.table.add(
                row.line(), column, job, operations.table.size(), machine, pieces * duration.getAsDouble());
    }
}
