package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.StepOptions;

/** A flexible shop in which a file has given each operation its machine. What is left is a classic shop, which all layouts can schedule. */
final class FixedMachines {
    private final NamedInstance shop;
    private final int[][] machines;

    FixedMachines(NamedInstance shop) {
        this.shop = shop;
        machines = new int[shop.instance().jobs()][];
        Arrays.setAll(machines, job -> new int[shop.instance().steps(job)]);
    }

    static InputException missing(Origin origin) {
        return origin.fault(
                0,
                "the shop is flexible, so the schedule must give each operation's machine. Give a table with the columns job, step, machine and start; JSON with \"starts\" and \"machines\"; or a row for each machine, with the numbers of its operations");
    }

    /** Returns the fault if the machine cannot do the operation. */
    Optional<String> put(Operation operation, String label, Optional<Integer> machine) {
        Instance instance = shop.instance();
        if (machine.isEmpty()
                || StepOptions.onMachine(instance, operation.job(), operation.step(), machine.get()) < 0) {
            String able = Arrays.stream(StepOptions.machines(instance, operation.job(), operation.step()))
                    .mapToObj(shop.machineNames()::get)
                    .collect(joining(", "));
            return Optional.of(operation.describe(shop) + " is on machine " + label
                    + ", which cannot do it. Its machines are " + able);
        }
        machines[operation.job()][operation.step()] = machine.get();
        return Optional.empty();
    }

    /** Checks a schedule on the classic shop that is left, and returns it as one of the flexible shop. */
    CheckedSchedule check(Function<NamedInstance, CheckedSchedule> onClassicShop) {
        Instance classic = StepOptions.fixedTo(shop.instance(), machines);
        String[] names = new String[classic.machines()];
        Operation.allOf(classic)
                .forEach(operation -> names[operation.machine(classic)] =
                        shop.machineNames().get(machines[operation.job()][operation.step()]));
        CheckedSchedule checked = onClassicShop.apply(
                new NamedInstance(shop.name(), classic, shop.jobNames(), List.of(names), shop.scale(), shop.notes()));
        return new CheckedSchedule(
                checked.layout(),
                checked.schedule().map(schedule -> Schedule.of(shop.instance(), schedule.starts(), machines)),
                checked.faults(),
                checked.notes());
    }
}
