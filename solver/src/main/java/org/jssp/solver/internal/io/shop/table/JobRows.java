package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads what all tables with a row for each job have: the job's name, its quantity, and columns to leave out. */
final class JobRows {
    private final HeadedTable table;
    private final Optional<Integer> nameColumn;
    private final Optional<Integer> quantityColumn;
    private final CellNumbers quantities;
    private final NamedShopBuilder builder;
    private final LeftOutColumns leftOut;
    private final Reading reading;
    private final List<Integer> linkColumns;
    private int job = -1;

    /** With no known heading for it, the name is in the first column; with no column, jobs are numbered. */
    JobRows(HeadedTable table, Set<Integer> taken, Reading reading) {
        this.table = table;
        this.reading = reading;
        if (table.given(HeadingWord.SETUP).isPresent()) {
            throw table.faultInHeader("has a row for each job, "
                    + "so 'columns' cannot add a setup time to each operation. Add it in the file");
        }
        quantityColumn = table.given(HeadingWord.QUANTITY);
        quantityColumn.ifPresent(taken::add);
        quantities = CellNumbers.of(table, quantityColumn.stream().toList());
        boolean firstMayBeName = TimeFactor.namedIn(table.heading(0)).isEmpty();
        nameColumn = table.claim(HeadingWord.JOB, taken)
                .or(() -> firstMayBeName && taken.add(0) ? Optional.of(0) : Optional.empty());
        linkColumns = table.freeColumns(taken, HeadingWord::namesLinks);
        builder = new NamedShopBuilder(reading);
        leftOut = new LeftOutColumns(table, taken, reading);
    }

    boolean hasOperations() {
        return builder.entries.size() > 0;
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
        return builder.build(table.headerLine());
    }

    private boolean isSum(Row row) {
        String first = row.filledCells().get(0);
        return hasOperations() && HeadingWord.TOTAL.is(first) && !NumberText.hasDigit(first);
    }

    private void finishRow(Row row) {
        if (job < 0 && hasOperations()) {
            throw table.fault(
                    row, -1, "the row " + table.shown(row) + " has no operation. Give it one, or remove the row");
        }
        if (job >= 0) {
            leftOut.see(row, job, Double.NaN);
        }
        for (int column : linkColumns) {
            if (!row.hasNothingIn(column)) {
                String heading = table.heading(column);
                String message = "a job shop cannot express that one job is another's predecessor, so " + quote(heading)
                        + " is left out. To leave it out without this warning, set " + ReadOptions.toIgnore(heading);
                reading.warnOfOtherShop(table.headerLine(), column, message);
            }
        }
    }

    /** Adds an operation. Its duration is read last, as an error in the job's name or quantity is the clearer one. */
    void add(Row row, String machineName, int column, DoubleSupplier duration) {
        if (job < 0) {
            String name = nameColumn
                    .map(names -> table.required(row, names, HeadingWord.JOB))
                    .orElse("");
            job = builder.newJob(name, row.line(), nameColumn.orElse(0));
        }
        double pieces = quantityColumn.isPresent()
                ? quantities.required(table, row, quantityColumn.get(), HeadingWord.QUANTITY)
                : 1;
        builder.append(row.line(), column, job, machineName, pieces * duration.getAsDouble());
    }
}
