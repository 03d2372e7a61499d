package org.jssp.solver.internal.io.shop.table;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each job. */
final class JobRows {
    /** An operation as it is written. The column is that of its duration. */
    record Step(String machine, String duration, int column) {}

    /** Where the operations of a row stand. */
    interface Layout {
        Set<Integer> columns();

        List<Step> stepsIn(Row row);
    }

    private final HeadedTable table;
    private final Layout layout;
    private final Set<Integer> taken;
    private final Optional<Integer> nameColumn;
    private final Optional<Integer> quantityColumn;
    private final CellNumbers quantities;
    private final CellNumbers times;
    private final NamedShopBuilder builder;
    private final UnreadColumns unread;

    /** With no known heading for it, the name is in the first column; with no column, jobs are numbered. */
    private JobRows(HeadedTable table, Layout layout, Reading reading) {
        this.table = table;
        this.layout = layout;
        if (table.given(HeadingWord.SETUP).isPresent()) {
            throw table.faultInHeader("has a row for each job, "
                    + "so 'columns' cannot add a setup time to each operation. Add it in the file");
        }
        taken = new HashSet<>(layout.columns());
        quantityColumn = table.given(HeadingWord.QUANTITY);
        quantityColumn.ifPresent(taken::add);
        quantities = CellNumbers.of(table, quantityColumn.stream().toList());
        times = new CellNumbers(
                table.origin(), table.sheet().delimiter(), visitor -> table.read(row -> visitDurations(row, visitor)));
        boolean firstMayBeName = TimeFactor.namedIn(table.heading(0)).isEmpty();
        nameColumn = table.claim(HeadingWord.JOB, taken)
                .or(() -> firstMayBeName && taken.add(0) ? Optional.of(0) : Optional.empty());
        builder = new NamedShopBuilder(reading);
        unread = new UnreadColumns(table, taken, true, reading);
    }

    static NamedInstance read(HeadedTable table, Layout layout, Reading reading) {
        JobRows jobs = new JobRows(table, layout, reading);
        new TableBody(table, jobs.taken, jobs.unread, reading, jobs::add).read();
        jobs.unread.finish(jobs.builder);
        return jobs.builder.build(table.headerLine());
    }

    private void visitDurations(Row row, Consumer<String> visitor) {
        try {
            layout.stepsIn(row).forEach(step -> visitor.accept(step.duration));
        } catch (InputException noJob) {
            // It is a sum, or its error comes in its turn.
        }
    }

    private void add(Row row) {
        boolean hasJobs = builder.entries.size() > 0;
        if (hasJobs ? row.isTotal() : row.givesUnits()) {
            return;
        }
        List<Step> steps = layout.stepsIn(row);
        if (steps.isEmpty() && !hasJobs) {
            return;
        } else if (steps.isEmpty()) {
            throw table.fault(
                    row, -1, "the row " + table.shown(row) + " has no operation. Give it one, or remove the row");
        }
        String name = nameColumn
                .map(names -> table.required(row, names, HeadingWord.JOB))
                .orElse("");
        int job = builder.newJob(name, row.line(), nameColumn.orElse(0));
        double pieces = quantityColumn
                .map(column -> quantities.required(table, row, column, HeadingWord.QUANTITY))
                .orElse(1.0);
        for (Step step : steps) {
            builder.add(
                    row.line(),
                    step.column,
                    job,
                    builder.entries.size(),
                    step.machine,
                    pieces * times.read(step.duration, row, step.column, "duration"));
        }
        unread.see(row, job, -1, Double.NaN);
    }
}
