package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.io.shop.Durations;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Collects the jobs of a section from the places where a layout has their numbers, and checks each number. */
final class RouteCollector {
    private final InstanceBlock block;
    private final List<int[]> machines = new ArrayList<>();
    private final Durations durations;
    private final MachineNumbers numbers;
    private long operations;

    RouteCollector(InstanceBlock block, Reading reading) {
        durations = new Durations(reading);
        this.block = block;
        numbers = new MachineNumbers(block);
    }

    /** Adds a job whose machines and durations begin at the given indexes, {@code stride} apart. A pair of -1 is no operation. */
    void addJob(int steps, int firstMachine, int firstDuration, int stride) {
        operations += steps;
        if (operations > InstanceLimits.OPERATIONS) {
            throw block.rows().faultAt(firstMachine, InstanceLimits.TOO_MANY_OPERATIONS);
        }
        int[] route = new int[steps];
        int length = 0;
        for (int step = 0; step < steps; step++) {
            int machine = firstMachine + step * stride;
            int duration = firstDuration + step * stride;
            if (block.number(machine) != -1 || block.number(duration) != -1) {
                route[length++] = numbers.at(machine);
                addDuration(duration);
            }
        }
        if (length == 0) {
            throw block.rows()
                    .faultAt(firstMachine, "job " + (jobs() + 1) + " has no operation. Give it one, or remove it");
        }
        machines.add(length == steps ? route : Arrays.copyOf(route, length));
    }

    int jobs() {
        return machines.size();
    }

    private void addDuration(int index) {
        Optional<String> objection = durations.add(block.rows().value(index));
        if (objection.isPresent()) {
            throw block.rows().faultAt(index, objection.get());
        }
    }

    NamedInstance toInstance(String name) {
        numbers.refuseMixedCounting();
        int[][] times = new int[jobs()][];
        int next = 0;
        for (int job = 0; job < times.length; job++) {
            times[job] = new int[machines.get(job).length];
            for (int step = 0; step < times[job].length; step++) {
                times[job][step] = durations.get(next++);
            }
        }
        return NamedInstance.numbered(name, machines.toArray(int[][]::new), times)
                .withScale(durations.scale());
    }
}
