package org.jssp.solver.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jssp.solver.Schedule;

/** Decides whether a schedule is feasible. It shares no code with any algorithm, so that it can catch their faults. */
public final class ScheduleChecker {
    /** The overlaps in a large schedule can number billions. */
    private static final int MOST_FAULTS = 10_000;

    private record Slot(int job, int step, int machine, int start, int end) {}

    private final NamedInstance shop;
    private final List<String> faults = new ArrayList<>();
    private final List<Slot> onMachines = new ArrayList<>();

    private ScheduleChecker(NamedInstance shop) {
        this.shop = shop;
    }

    /** Returns the first of the {@link #faults}. */
    public static Optional<String> fault(NamedInstance shop, Schedule schedule) {
        return faults(shop, schedule).stream().findFirst();
    }

    /** Returns every fault, in the instance's own names and with steps counted from 1. */
    public static List<String> faults(NamedInstance shop, Schedule schedule) {
        if (!shop.instance().equals(schedule.instance())) {
            return List.of("the schedule was made for another instance");
        }
        ScheduleChecker checker = new ScheduleChecker(shop);
        for (int job = 0; job < shop.instance().jobs() && !checker.isFull(); job++) {
            checker.checkJob(schedule, job);
        }
        checker.checkMachines();
        if (checker.isFull()) {
            checker.faults.subList(MOST_FAULTS, checker.faults.size()).clear();
            checker.faults.add("there are further faults, past the 10,000 that are listed");
        }
        return List.copyOf(checker.faults);
    }

    private boolean isFull() {
        return faults.size() > MOST_FAULTS;
    }

    private void checkJob(Schedule schedule, int job) {
        Slot previous = null;
        for (int step = 0; step < shop.instance().steps(job); step++) {
            int start = schedule.start(job, step);
            Slot slot = new Slot(job, step, schedule.machine(job, step), start, start + schedule.duration(job, step));
            if (start < 0) {
                faults.add(describe(slot) + " starts before time 0");
            }
            if (previous != null && start < previous.end()) {
                faults.add(describe(slot) + " starts before " + describe(previous) + " ends");
            }
            if (slot.end() > start) {
                onMachines.add(slot);
            }
            previous = slot;
        }
    }

    private void checkMachines() {
        onMachines.sort(Comparator.comparingInt(Slot::machine).thenComparingInt(Slot::start));
        for (int i = 0; i < onMachines.size() && !isFull(); i++) {
            Slot first = onMachines.get(i);
            for (int j = i + 1; j < onMachines.size() && !isFull(); j++) {
                Slot second = onMachines.get(j);
                if (first.machine() != second.machine() || second.start() >= first.end()) {
                    break;
                }
                String machine = shop.machineNames().get(first.machine());
                faults.add(describe(first) + " and " + describe(second) + " overlap on machine " + machine);
            }
        }
    }

    private String describe(Slot slot) {
        return "job " + shop.jobNames().get(slot.job()) + " step " + (slot.step() + 1) + " ("
                + shop.scale().format(slot.start()) + " to " + shop.scale().format(slot.end()) + ")";
    }
}
