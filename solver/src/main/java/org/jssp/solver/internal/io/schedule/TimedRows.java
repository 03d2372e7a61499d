package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.StepOptions;
import org.jssp.solver.internal.model.TimeScale;

/** Finds the operation that each row of a table with times stands for, and checks all that the row says of it. */
record TimedRows(List<ScheduleRow> entries, ScheduleColumns columns, NamedInstance shop) {
    CheckedSchedule check() {
        Instance instance = shop.instance();
        Origin origin = columns.origin();
        OperationClaims claims = new OperationClaims(shop, origin);
        Labels jobs = MachineOrders.jobsOf(
                shop, entries.stream().map(ScheduleRow::job).collect(Collectors.toSet()));
        Labels machines = machineLabels();
        Map<Integer, List<ScheduleRow>> byJob = new HashMap<>();
        Set<String> errors = new LinkedHashSet<>();
        for (ScheduleRow entry : entries) {
            jobs.indexOf(entry.job())
                    .ifPresentOrElse(
                            job -> byJob.computeIfAbsent(job, unused -> new ArrayList<>())
                                    .add(entry),
                            () -> errors.add(columns.fault(
                                            entry.line(),
                                            HeadingWord.JOB,
                                            "has a row for job " + entry.job() + ", which the instance lacks")
                                    .getMessage()));
        }
        boolean hasSteps = columns.has(HeadingWord.STEP) && !givesPlacesOnMachines();
        int[][] starts = StepOptions.zeros(instance);
        List<Integer> unread = new ArrayList<>();
        for (int job = 0; job < starts.length; job++) {
            List<ScheduleRow> rows = byJob.getOrDefault(job, List.of());
            List<ScheduleRow> ordered = List.of();
            try {
                if (rows.size() != instance.steps(job)) {
                    String count = "has " + rows.size() + (rows.size() == 1 ? " row" : " rows") + " for job "
                            + shop.jobNames().get(job);
                    throw origin.fault(0, count + ", which has " + instance.steps(job) + " steps. Give a row for each");
                }
                ordered = hasSteps ? byStep(rows) : byMachine(job, rows, machines);
            } catch (InputException e) {
                errors.add(e.getMessage());
                unread.add(job);
            }
            for (int step = 0; step < ordered.size(); step++) {
                starts[job][step] = checkRow(ordered.get(step), new Operation(job, step), machines, claims);
            }
        }
        if (instance.isFlexible() && !columns.has(HeadingWord.MACHINE)) {
            throw OperationClaims.machinesMissing(origin);
        }
        String layout = "a table of operations, with the columns " + columns.names();
        putAfterAllOthers(unread, starts, claims);
        CheckedSchedule checked =
                claims.checkSchedule(layout, classic -> CheckedSchedule.ofStarts(layout, classic, starts, origin));
        if (!errors.isEmpty()) {
            checked.faults().forEach(fault -> errors.add("Also, " + fault));
            throw new InputException(
                    errors.stream().limit(CheckedSchedule.MOST_FAULTS).collect(joining("\n")), false);
        }
        return checked;
    }

    /** Jobs whose rows are in error get times that clash with nothing, so that the others can still be checked. */
    private void putAfterAllOthers(List<Integer> jobs, int[][] starts, OperationClaims claims) {
        Instance instance = shop.instance();
        int time = Integer.MAX_VALUE;
        for (int job : jobs) {
            for (int step = instance.steps(job) - 1; step >= 0; step--) {
                time -= claims.checkMachine(
                                0, new Operation(job, step), "", Optional.of(instance.machine(job, step, 0)))
                        .orElseThrow();
                starts[job][step] = time;
            }
        }
    }

    /** Tells whether the column of steps counts the operations of each machine rather than those of each job. */
    private boolean givesPlacesOnMachines() {
        Set<List<String>> places = new HashSet<>();
        return columns.mayGivePlacesOnMachines()
                && entries.stream().allMatch(entry -> places.add(List.of(entry.machine(), entry.step())));
    }

    private Labels machineLabels() {
        Set<String> labels = entries.stream().map(ScheduleRow::machine).collect(Collectors.toSet());
        Labels machines = Labels.matching(shop.machineNames(), labels);
        if (columns.has(HeadingWord.MACHINE) && labels.size() > 1 && machines.unknownAmong(labels) == labels.size()) {
            throw columns.fault(
                    entries.get(0).line(),
                    HeadingWord.MACHINE,
                    "the instance has no machine " + Origin.quote(entries.get(0).machine()) + ", but such as "
                            + Origin.quote(shop.machineNames().get(0)) + ". Use its labels, or set "
                            + ReadOptions.toIgnore(columns.heading(HeadingWord.MACHINE)));
        }
        return machines;
    }

    private List<ScheduleRow> byStep(List<ScheduleRow> rows) {
        rows.sort(Comparator.comparingInt(row -> row.stepNumber(columns)));
        for (int i = 1; i < rows.size(); i++) {
            ScheduleRow row = rows.get(i);
            int step = row.stepNumber(columns);
            if (step == rows.get(i - 1).stepNumber(columns)) {
                throw columns.fault(
                        row.line(), HeadingWord.STEP, "job " + row.job() + " has step " + step + " twice. Remove one");
            }
        }
        return rows;
    }

    /** Orders visits to one machine by time. Rows whose machine the job does not visit fill the steps left over. */
    private List<ScheduleRow> byMachine(int job, List<ScheduleRow> rows, Labels machines) {
        if (!columns.has(HeadingWord.MACHINE)) {
            return rows;
        }
        rows.sort(Comparator.comparingInt(ScheduleRow::time)
                .thenComparingInt(entry -> entry.end().orElse(entry.duration().orElse(0))));
        if (shop.instance().isFlexible()) {
            return rows;
        }
        Map<Integer, Deque<ScheduleRow>> visits = new LinkedHashMap<>();
        rows.forEach(entry -> visits.computeIfAbsent(
                        machines.indexOf(entry.machine()).orElse(-1), unused -> new ArrayDeque<>(2))
                .add(entry));
        List<Optional<ScheduleRow>> matched = new ArrayList<>();
        for (int step = 0; step < rows.size(); step++) {
            Deque<ScheduleRow> onItsMachine = visits.get(shop.instance().machine(job, step));
            matched.add(Optional.ofNullable(onItsMachine).map(Deque::poll));
        }
        Iterator<ScheduleRow> others =
                visits.values().stream().flatMap(Deque::stream).iterator();
        return matched.stream().map(entry -> entry.orElseGet(others::next)).toList();
    }

    /** Returns the operation's start, and records all that its row says untruly. */
    private int checkRow(ScheduleRow row, Operation operation, Labels machines, OperationClaims claims) {
        OptionalInt onItsMachine = columns.has(HeadingWord.MACHINE)
                ? claims.checkMachine(row.line(), operation, row.machine(), machines.indexOf(row.machine()))
                : OptionalInt.of(operation.duration(shop.instance()));
        if (onItsMachine.isEmpty()) {
            return row.time();
        }
        int duration = onItsMachine.getAsInt();
        claims.checkDuration(row.line(), operation, row.duration().orElse(duration), duration);
        int start = row.start().orElseGet(() -> row.end().getAsInt() - duration);
        long end = (long) start + duration;
        if (row.end().isPresent() && row.end().getAsInt() != end) {
            TimeScale scale = shop.scale();
            String what = "ends at " + scale.format(row.end().getAsInt()) + ", but from " + scale.format(start)
                    + " its duration of " + scale.format(duration) + " lasts until " + scale.format(end);
            claims.addUntrue(row.line(), operation, what);
        }
        return start;
    }
}
