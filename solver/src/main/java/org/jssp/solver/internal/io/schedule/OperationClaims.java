package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.StepOptions;
import org.jssp.solver.internal.model.TimeScale;

/** Checks the machines and durations that a file gives to operations. In a flexible shop, it keeps the machines. */
final class OperationClaims {
    private final NamedInstance shop;
    private final Instance instance;
    private final Origin origin;
    private final int[][] machines;

    /** The faults of operations of a flexible shop whose machines cannot do them. These leave no schedule to check. */
    private final List<String> misplaced = new ArrayList<>();

    private final List<String> untrue = new ArrayList<>();

    OperationClaims(NamedInstance shop, Origin origin) {
        this.shop = shop;
        this.origin = origin;
        instance = shop.instance();
        machines = StepOptions.zeros(instance);
    }

    static InputException machinesMissing(Origin origin) {
        return origin.fault(
                0,
                "the shop is flexible, so the schedule must give each operation's machine. "
                        + "Give a table with the columns job, step, machine and start; JSON with \"starts\" and "
                        + "\"machines\"; or a row for each machine, with the numbers of its operations");
    }

    /** Returns the operation's duration, or nothing if the shop is flexible and the machine cannot do the operation. */
    OptionalInt checkMachine(int line, Operation operation, String label, Optional<Integer> machine) {
        int job = operation.job();
        int step = operation.step();
        int option = StepOptions.onMachine(instance, job, step, machine.orElse(-1));
        if (option >= 0) {
            machines[job][step] = machine.orElseThrow();
            return OptionalInt.of(instance.duration(job, step, option));
        }
        String able = Arrays.stream(StepOptions.machines(instance, job, step))
                .mapToObj(shop.machineNames()::get)
                .collect(joining(", "));
        if (instance.isFlexible()) {
            add(
                    misplaced,
                    line,
                    operation,
                    "is on machine " + label + ", which cannot do it. Its machines are " + able);
            return OptionalInt.empty();
        }
        addUntrue(line, operation, "is on machine " + label + ", but the instance puts it on " + able);
        return OptionalInt.of(operation.duration(instance));
    }

    void checkDuration(int line, Operation operation, int given, int actual) {
        TimeScale scale = shop.scale();
        if (given != actual) {
            addUntrue(
                    line, operation, "takes " + scale.format(given) + ", but its duration is " + scale.format(actual));
        }
    }

    /** Records a fault. Line 0 is not named in it. */
    void addUntrue(int line, Operation operation, String what) {
        add(untrue, line, operation, what);
    }

    private void add(List<String> faults, int line, Operation operation, String what) {
        if (faults.size() <= CheckedSchedule.MOST_FAULTS) {
            String place = line == 0 ? "" : "on " + origin.nameOfLine(line) + ", ";
            faults.add(place + operation.describe(shop) + " " + what);
        }
    }

    List<String> untrue() {
        return untrue;
    }

    /** Checks a schedule on the classic shop that the machines leave, and adds the faults found here. */
    CheckedSchedule checkSchedule(String layout, Function<NamedInstance, CheckedSchedule> onClassicShop) {
        if (!instance.isFlexible()) {
            return onClassicShop.apply(shop).withUntrue(untrue);
        }
        if (!misplaced.isEmpty()) {
            return CheckedSchedule.impossible(layout, untrue).withUntrue(misplaced);
        }
        // The classic shop numbers its machines by their first appearance.
        List<String> names = Arrays.stream(machines)
                .flatMapToInt(Arrays::stream)
                .distinct()
                .mapToObj(shop.machineNames()::get)
                .toList();
        Instance classic = StepOptions.fixedTo(instance, machines);
        CheckedSchedule checked = onClassicShop.apply(
                new NamedInstance(shop.name(), classic, shop.jobNames(), names, shop.scale(), shop.notes()));
        Optional<Schedule> flexible = checked.schedule().map(found -> Schedule.of(instance, found.starts(), machines));
        return new CheckedSchedule(checked.layout(), flexible, checked.faults(), checked.notes()).withUntrue(untrue);
    }
}
