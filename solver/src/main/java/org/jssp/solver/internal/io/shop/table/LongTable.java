package org.jssp.solver.internal.io.shop.table;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each operation. */
public final class LongTable {
    private final HeadedTable table;
    private final int jobColumn;
    private final int machineColumn;
    private final DurationColumn time;
    private final StepColumn steps;
    private final Optional<PredecessorColumn> predecessors;
    private final LeftOutColumns leftOut;
    private final NamedShopBuilder builder;
    private final SummaryRows summaries;
    private final TaskColumn repeatedTasks;

    private int lastJob = -1;
    private boolean repeatsAJobName;
    private @Nullable Row firstWithoutJob;

    private LongTable(HeadedTable table, Reading reading) {
        this.table = table;
        Set<Integer> taken = new HashSet<>();
        jobColumn = table.claim(HeadingWord.JOB, taken).orElseThrow();
        machineColumn = table.claim(HeadingWord.MACHINE, taken).orElseThrow();
        time = new DurationColumn(table, taken, reading);
        predecessors = PredecessorColumn.claim(table, taken, reading);
        List<Row> sample = table.sample().stream()
                .filter(row -> !row.hasNothingIn(machineColumn) && CellNumbers.isNumber(row.cell(time.column())))
                .toList();
        steps = StepColumn.claim(table, taken, sample, jobColumn, predecessors.isPresent());
        leftOut = new LeftOutColumns(table, taken, reading);
        repeatedTasks = new TaskColumn(table, taken, reading);
        builder = new NamedShopBuilder(reading);
        summaries = new SummaryRows(table, jobColumn, machineColumn, time.column(), reading);
    }

    static Optional<HeadingWord> missingColumn(HeadedTable table) {
        Set<Integer> taken = new HashSet<>();
        if (table.claim(HeadingWord.JOB, taken).isEmpty()) {
            return Optional.of(HeadingWord.JOB);
        }
        if (table.claim(HeadingWord.MACHINE, taken).isEmpty()) {
            return Optional.of(HeadingWord.MACHINE);
        }
        return DurationColumn.durationColumn(table, taken).isEmpty()
                ? Optional.of(HeadingWord.DURATION)
                : Optional.empty();
    }

    public static NamedInstance read(HeadedTable table, Reading reading) {
        Optional<HeadingWord> missing = missingColumn(table);
        if (missing.isPresent()) {
            throw table.missing(missing.get());
        }
        table.sheet().refuseTooManyRows();
        LongTable reader = new LongTable(table, reading);
        table.read(reader::add);
        return reader.finish(reading);
    }

    private void add(Row row) {
        if (summaries.isNoOperation(row, builder.entries.size())) {
            return;
        }
        String machineName = table.required(row, machineColumn, HeadingWord.MACHINE);
        table.refuseExtraCells(row);
        int job = jobOf(row);
        if (row.cell(time.column()).indexOf('|') >= 0) {
            addOptions(row, job);
            return;
        }
        int machine = builder.machine(machineName, row.line(), machineColumn);
        double duration = time.of(row);
        builder.entries.add(row.line(), time.column(), job, steps.of(row, builder.entries.size()), machine, duration);
        summaries.count(duration);
        if (!steps.exists()) {
            repeatedTasks.see(row, job, machine);
        }
        leftOut.see(row, job, duration);
        predecessors.ifPresent(links -> links.add(row, 1));
    }

    /** Reads a row such as {@code Saw|Drill, 16|18}, with a duration for each machine. */
    private void addOptions(Row row, int job) {
        String[] machines = row.cell(machineColumn).split("\\|", -1);
        String[] durations = row.cell(time.column()).split("\\|", -1);
        if (machines.length != durations.length) {
            String counts = machines.length + " machines, but " + durations.length + " durations";
            String message = "the row " + table.shown(row) + " has " + counts + ". Give one for all, or one for each";
            throw table.fault(row, time.column(), message);
        }
        int entriesBefore = builder.entries.size();
        for (int i = 0; i < machines.length; i++) {
            List<String> cells = new ArrayList<>(row.cells());
            cells.set(machineColumn, machines[i]);
            cells.set(time.column(), durations[i]);
            Row option = new Row(row.line(), cells, row.numericCells());
            int machine = builder.machine(
                    table.required(option, machineColumn, HeadingWord.MACHINE), row.line(), machineColumn);
            double duration = time.of(option);
            builder.entries.add(row.line(), time.column(), job, steps.of(row, entriesBefore), machine, duration);
            leftOut.see(row, job, duration);
        }
        predecessors.ifPresent(links -> links.add(row, machines.length));
    }

    /** A job's name may stand on its first row alone, as it does in merged cells. */
    private int jobOf(Row row) {
        if (row.cell(jobColumn).isEmpty() && lastJob >= 0) {
            firstWithoutJob = requireNonNullElse(firstWithoutJob, row);
            return lastJob;
        }
        int known = builder.jobs.all().size();
        lastJob = builder.jobs.numberOf(table.required(row, jobColumn, HeadingWord.JOB), row.line(), jobColumn);
        repeatsAJobName |= lastJob < known;
        return lastJob;
    }

    private NamedInstance finish(Reading reading) {
        if (firstWithoutJob != null && repeatsAJobName) {
            table.required(firstWithoutJob, jobColumn, HeadingWord.JOB);
        }
        boolean isOrderedByLinks =
                predecessors.isPresent() && predecessors.get().order(builder.entries, steps.isExplicit());
        NamedInstance shop = builder.build(table.headerLine());
        if (!isOrderedByLinks) {
            steps.warnOfOtherOrders(builder.entries, reading);
            repeatedTasks.warn();
        }
        leftOut.warn();
        return shop;
    }
}
