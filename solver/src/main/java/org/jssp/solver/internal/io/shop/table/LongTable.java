package org.jssp.solver.internal.io.shop.table;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.shop.NamedShopBuilder;
import org.jssp.solver.internal.io.shop.OtherProblems;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads a table with a row for each operation, or for each option of one. */
public final class LongTable {
    private final HeadedTable table;
    private final Set<Integer> taken = new HashSet<>();
    private final int jobColumn;

    /** Absent if each machine has a column of durations. */
    private final Optional<Integer> machineColumn;

    private final List<Integer> timeColumns;
    private final DurationColumn time;
    private final StepColumn steps;
    private final Optional<PredecessorColumn> predecessors;
    private final UnreadColumns unread;
    private final NamedShopBuilder builder;
    private final Optional<SummaryRows> summaries;
    private int lastJob = -1;
    private boolean repeatsAJobName;
    private @Nullable Row firstWithoutJob;

    private LongTable(HeadedTable table, List<Integer> ofMachines, Reading reading) {
        this.table = table;
        jobColumn = table.claim(HeadingWord.JOB, taken).orElseThrow();
        machineColumn = ofMachines.isEmpty() ? table.claim(HeadingWord.MACHINE, taken) : Optional.empty();
        timeColumns = ofMachines.isEmpty()
                ? List.of(DurationColumn.durationColumn(table, taken).orElseThrow())
                : ofMachines;
        time = new DurationColumn(table, timeColumns, taken, reading);
        predecessors = PredecessorColumn.claim(table, taken, reading);
        List<Row> sample = table.sample().stream()
                .filter(row -> machineColumn.filter(row::hasNothingIn).isEmpty())
                .filter(row -> timeColumns.stream().anyMatch(column -> CellNumbers.isNumber(row.cell(column))))
                .toList();
        steps = StepColumn.claim(table, taken, sample, jobColumn, predecessors.isPresent());
        predecessors.ifPresent(links -> taken.add(links.idColumn));
        taken.addAll(steps.rivalColumns());
        unread = new UnreadColumns(table, taken, steps.exists() || predecessors.isPresent(), reading);
        builder = new NamedShopBuilder(reading);
        summaries =
                machineColumn.map(machine -> new SummaryRows(table, jobColumn, machine, timeColumns.get(0), reading));
    }

    static Optional<HeadingWord> missingColumn(HeadedTable table) {
        Set<Integer> taken = new HashSet<>();
        return Stream.of(HeadingWord.JOB, HeadingWord.MACHINE)
                .filter(term -> table.claim(term, taken).isEmpty())
                .findFirst()
                .or(() -> Optional.of(HeadingWord.DURATION)
                        .filter(term ->
                                DurationColumn.durationColumn(table, taken).isEmpty()));
    }

    /** Returns the error for a table that lacks a column. */
    static InputException incomplete(HeadedTable table) {
        String cause = OtherProblems.ofTable(table)
                .map(problem -> "T" + problem.substring(1) + ". Is it a job shop? ")
                .orElse("");
        return table.missing(missingColumn(table).orElseThrow(), cause);
    }

    public static NamedInstance read(HeadedTable table, Reading reading) {
        boolean hasAllColumns = missingColumn(table).isEmpty();
        List<Integer> ofMachines = hasAllColumns ? List.of() : MachineColumns.of(table);
        if (!hasAllColumns && ofMachines.isEmpty()) {
            throw incomplete(table);
        }
        table.sheet().refuseTooManyRows();
        LongTable reader = new LongTable(table, ofMachines, reading);
        new TableBody(table, reader.taken, reader.unread, reading, reader::add).read();
        return reader.finish(reading);
    }

    private void add(Row row) {
        int first = builder.entries.size();
        if (summaries.isPresent() ? summaries.get().isNoOperation(row, first) : row.isTotal() || row.givesUnits()) {
            return;
        }
        List<JobRows.Step> options =
                machineColumn.isPresent() ? optionsInCells(row, machineColumn.get()) : optionsInColumns(row);
        int job = jobOf(row);
        int machine = -1;
        double duration = 0;
        for (JobRows.Step option : options) {
            machine = builder.machines.numberOf(option.machine(), row.line(), machineColumn.orElse(option.column()));
            duration = time.of(row, option.duration(), option.column());
            builder.entries.add(row.line(), option.column(), job, steps.of(row, first), machine, duration);
        }
        if (summaries.isPresent()) {
            summaries.get().count(duration);
        }
        unread.see(row, job, options.size() == 1 ? machine : -1, duration);
        predecessors.ifPresent(links -> links.add(row, options.size()));
    }

    /** A row such as {@code Saw|Drill, 16|18} has a duration for each machine. */
    private List<JobRows.Step> optionsInCells(Row row, int column) {
        String machine = table.required(row, column, HeadingWord.MACHINE);
        table.refuseExtraCells(row);
        String duration = table.required(row, timeColumns.get(0), HeadingWord.DURATION);
        if (duration.indexOf('|') < 0) {
            return List.of(new JobRows.Step(machine, duration, timeColumns.get(0)));
        }
        List<String> machines = List.of(machine.split("\\h*\\|\\h*", -1));
        List<String> durations = List.of(duration.split("\\h*\\|\\h*", -1));
        if (machines.size() != durations.size() || machines.contains("")) {
            String counts = machines.stream().filter(name -> !name.isEmpty()).count() + " machines, but "
                    + durations.size() + " durations";
            throw table.fault(
                    row,
                    timeColumns.get(0),
                    "the row " + table.shown(row) + " has " + counts + ". Give one for all, or one for each");
        }
        return IntStream.range(0, machines.size())
                .mapToObj(i -> new JobRows.Step(machines.get(i), durations.get(i), timeColumns.get(0)))
                .toList();
    }

    private List<JobRows.Step> optionsInColumns(Row row) {
        table.refuseExtraCells(row);
        List<Integer> able = timeColumns.stream()
                .filter(column -> MachineColumns.canDo(row, column))
                .toList();
        if (able.isEmpty()) {
            throw table.fault(
                    row,
                    -1,
                    "the row " + table.shown(row) + " has no machine that can do it. Give it a duration on one");
        }
        return able.stream()
                .map(column -> new JobRows.Step(table.heading(column), row.cell(column), column))
                .toList();
    }

    /** A job's name may stand on its first row alone. */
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
        }
        unread.finish(builder);
        return shop;
    }
}
