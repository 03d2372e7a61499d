package org.jssp.solver.internal.io.shop.table;

import static org.jssp.solver.internal.io.text.Origin.quote;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Reading;

/** Warns of two rows of a job that name the same task on different machines, as they may be meant as options. */
final class TaskColumn {
    private final HeadedTable table;
    private final Optional<Integer> column;
    private final Reading reading;
    private int lastJob = -1;
    private int lastMachine;
    private String lastTask = "";
    private @Nullable Row firstRepeat;

    TaskColumn(HeadedTable table, Set<Integer> taken, Reading reading) {
        this.table = table;
        this.reading = reading;
        column = table.find(HeadingWord.TASK, taken);
    }

    void see(Row row, int job, int machine) {
        if (column.isEmpty() || firstRepeat != null) {
            return;
        }
        String task = row.cell(column.get());
        if (job == lastJob && machine != lastMachine && !task.isEmpty() && task.equals(lastTask)) {
            firstRepeat = row;
        }
        lastJob = job;
        lastMachine = machine;
        lastTask = task;
    }

    void warn() {
        if (firstRepeat == null) {
            return;
        }
        int tasks = column.orElseThrow();
        String message = "this job has " + quote(firstRepeat.cell(tasks))
                + " in two rows, which are taken for two operations. "
                + "If they are a choice of machines, add a column 'step' and give both one number. If not, set "
                + ReadOptions.toIgnore(table.heading(tasks));
        reading.warnOfOtherShop(firstRepeat.line(), tasks, message);
    }
}
