package org.jssp.solver.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** Decides whether a schedule is feasible. It shares no code with any algorithm, so that it can catch their faults. */
public final class ScheduleChecker {
    private record Operation(int job, int step, int machine, int start, int end) {}

    private ScheduleChecker() {}

    /** Returns the first fault, in the instance's own names and with steps counted from 1, or nothing if feasible. */
    public static Optional<String> fault(NamedInstance shop, Schedule schedule) {
        Instance instance = shop.instance();
        if (!instance.equals(schedule.instance())) {
            return Optional.of("the schedule was made for another instance");
        }
        List<Operation> onMachines = new ArrayList<>();
        for (int job = 0; job < instance.jobs(); job++) {
            Operation previous = null;
            for (int step = 0; step < instance.steps(job); step++) {
                int start = schedule.start(job, step);
                Operation operation = new Operation(
                        job, step, schedule.machine(job, step), start, start + schedule.duration(job, step));
                if (start < 0) {
                    return Optional.of(describe(shop, operation) + " starts before time 0");
                }
                if (previous != null && start < previous.end()) {
                    return Optional.of(
                            describe(shop, operation) + " starts before " + describe(shop, previous) + " ends");
                }
                if (operation.end() > start) {
                    onMachines.add(operation);
                }
                previous = operation;
            }
        }
        return overlap(shop, onMachines);
    }

    private static Optional<String> overlap(NamedInstance shop, List<Operation> operations) {
        operations.sort(Comparator.comparingInt(Operation::machine).thenComparingInt(Operation::start));
        for (int i = 1; i < operations.size(); i++) {
            Operation first = operations.get(i - 1);
            Operation second = operations.get(i);
            if (first.machine() == second.machine() && second.start() < first.end()) {
                return Optional.of(describe(shop, first) + " and " + describe(shop, second) + " overlap on machine "
                        + shop.machineNames().get(first.machine()));
            }
        }
        return Optional.empty();
    }

    private static String describe(NamedInstance shop, Operation operation) {
        return "job " + shop.jobNames().get(operation.job()) + " step " + (operation.step() + 1) + " ("
                + shop.scale().format(operation.start()) + " to " + shop.scale().format(operation.end()) + ")";
    }
}
