package org.jssp.solver.internal.io.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.TimeScale;

/** Finds the operation that each row of a table with times stands for, and checks all that the row says of it. */
final class TimedRows {
    private final List<ScheduleRow> entries;
    private final ScheduleColumns columns;
    private final HeadedTable table;
    private final NamedInstance shop;
    private final Instance instance;
    private final boolean hasSteps;
    private Optional<String> untrue = Optional.empty();

    TimedRows(List<ScheduleRow> entries, ScheduleColumns columns, NamedInstance shop) {
        this.entries = entries;
        this.columns = columns;
        this.shop = shop;
        table = columns.table();
        instance = shop.instance();
        hasSteps = columns.has(Term.STEP) && !(columns.mayGivePlacesOnMachines() && isDistinctOnEachMachine(entries));
    }

    private static boolean isDistinctOnEachMachine(List<ScheduleRow> entries) {
        return entries.stream()
                        .map(entry -> List.of(entry.machine(), entry.step()))
                        .distinct()
                        .count()
                == entries.size();
    }

    CheckedSchedule check() {
        Labels jobs =
                NamedOrders.jobsOf(shop, entries.stream().map(ScheduleRow::job).collect(Collectors.toSet()));
        Labels machines = machineLabels();
        Map<Integer, List<ScheduleRow>> byJob = new HashMap<>();
        for (ScheduleRow entry : entries) {
            int job = jobs.indexOf(entry.job())
                    .orElseThrow(() -> columns.fault(
                            entry.line(), Term.JOB, "has rows for job " + entry.job() + ", which the instance lacks"));
            byJob.computeIfAbsent(job, unused -> new ArrayList<>()).add(entry);
        }
        List<List<ScheduleRow>> rows = new ArrayList<>();
        for (int job = 0; job < instance.jobs(); job++) {
            rows.add(inOrderOfSteps(job, byJob.getOrDefault(job, new ArrayList<>()), machines));
        }
        return instance.isFlexible() ? checkFlexible(rows, machines) : checkOn(shop, rows, machines);
    }

    private String layout() {
        return "a table of operations, with the columns " + columns.names();
    }

    private CheckedSchedule checkFlexible(List<List<ScheduleRow>> rows, Labels machines) {
        if (!columns.has(Term.MACHINE)) {
            throw FixedMachines.missing(table.origin());
        }
        FixedMachines fixed = new FixedMachines(shop);
        for (Operation operation : Operation.allOf(instance)) {
            ScheduleRow row = rows.get(operation.job()).get(operation.step());
            Optional<String> fault = fixed.put(operation, row.machine(), machines.indexOf(row.machine()));
            if (fault.isPresent()) {
                return CheckedSchedule.impossible(
                        layout(), "on " + table.origin().nameOfLine(row.line()) + ", " + fault.get());
            }
        }
        return fixed.check(classic -> checkOn(classic, rows, machines));
    }

    private CheckedSchedule checkOn(NamedInstance classic, List<List<ScheduleRow>> rows, Labels machines) {
        int[][] starts = new int[instance.jobs()][];
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            for (int step = 0; step < starts[job].length; step++) {
                starts[job][step] = checkRow(
                        rows.get(job).get(step),
                        new Operation(job, step),
                        classic.instance().duration(job, step),
                        machines);
            }
        }
        return CheckedSchedule.of(layout(), classic, starts, table.origin()).withFault(untrue);
    }

    private Labels machineLabels() {
        Set<String> labels = entries.stream().map(ScheduleRow::machine).collect(Collectors.toSet());
        Labels machines = Labels.matching(shop.machineNames(), labels);
        if (columns.has(Term.MACHINE) && labels.size() > 1 && machines.unknownAmong(labels) == labels.size()) {
            throw columns.fault(
                    entries.get(0).line(),
                    Term.MACHINE,
                    "the instance has no machine " + Origin.quote(entries.get(0).machine()) + ", but such as "
                            + Origin.quote(shop.machineNames().get(0)) + ". Use its labels, or set "
                            + ReadOptions.toIgnore(columns.heading(Term.MACHINE)));
        }
        return machines;
    }

    /** The step tells a row's operation; failing that its machine, and failing that its place among the job's rows. */
    private List<ScheduleRow> inOrderOfSteps(int job, List<ScheduleRow> rows, Labels machines) {
        if (rows.size() != instance.steps(job)) {
            throw table.origin()
                    .fault(
                            0,
                            "has " + rows.size() + " rows for job "
                                    + shop.jobNames().get(job) + ", which has " + instance.steps(job)
                                    + " steps. Give a row for each");
        }
        if (hasSteps) {
            rows.sort(Comparator.comparingInt(this::stepOf));
            for (int i = 1; i < rows.size(); i++) {
                if (stepOf(rows.get(i)) == stepOf(rows.get(i - 1))) {
                    throw columns.fault(
                            rows.get(i).line(),
                            Term.STEP,
                            "job " + rows.get(i).job() + " has step " + stepOf(rows.get(i)) + " twice. Remove one");
                }
            }
            return rows;
        }
        return columns.has(Term.MACHINE) ? byMachine(job, rows, machines) : rows;
    }

    private int stepOf(ScheduleRow entry) {
        return entry.stepNumber(columns);
    }

    /** Visits to one machine go by their times. Rows whose machine the job does not visit fill the steps that are left. */
    private List<ScheduleRow> byMachine(int job, List<ScheduleRow> rows, Labels machines) {
        rows.sort(Comparator.comparingInt(ScheduleRow::time)
                .thenComparingInt(entry -> entry.end().orElse(entry.duration().orElse(0))));
        if (instance.isFlexible()) {
            return rows;
        }
        Map<Integer, Deque<ScheduleRow>> visits = new LinkedHashMap<>();
        rows.forEach(entry -> visits.computeIfAbsent(
                        machines.indexOf(entry.machine()).orElse(-1), unused -> new ArrayDeque<>(2))
                .add(entry));
        List<Optional<ScheduleRow>> matched = new ArrayList<>();
        for (int step = 0; step < rows.size(); step++) {
            matched.add(
                    Optional.ofNullable(visits.get(instance.machine(job, step))).map(Deque::poll));
        }
        Iterator<ScheduleRow> others =
                visits.values().stream().flatMap(Deque::stream).iterator();
        return matched.stream().map(entry -> entry.orElseGet(others::next)).toList();
    }

    /** Returns the operation's start, and keeps the first thing that its row says untruly. */
    private int checkRow(ScheduleRow entry, Operation operation, int duration, Labels machines) {
        TimeScale scale = shop.scale();
        int start = entry.start().orElseGet(() -> entry.end().getAsInt() - duration);
        if (columns.has(Term.MACHINE)
                && !instance.isFlexible()
                && !machines.indexOf(entry.machine()).equals(Optional.of(operation.machine(instance)))) {
            refute(
                    entry,
                    operation,
                    "is on machine " + entry.machine() + ", but the instance puts it on "
                            + shop.machineNames().get(operation.machine(instance)));
        }
        if (entry.duration().orElse(duration) != duration) {
            refute(
                    entry,
                    operation,
                    "takes " + scale.format(entry.duration().getAsInt()) + ", but its duration is "
                            + scale.format(duration));
        }
        if (entry.end().isPresent() && entry.end().getAsInt() != (long) start + duration) {
            refute(
                    entry,
                    operation,
                    "ends at " + scale.format(entry.end().getAsInt()) + ", but from " + scale.format(start)
                            + " its duration of " + scale.format(duration) + " lasts until "
                            + scale.format((long) start + duration));
        }
        return start;
    }

    private void refute(ScheduleRow entry, Operation operation, String what) {
        untrue = untrue.or(() -> Optional.of(
                "on " + table.origin().nameOfLine(entry.line()) + ", " + operation.describe(shop) + " " + what));
    }
}
