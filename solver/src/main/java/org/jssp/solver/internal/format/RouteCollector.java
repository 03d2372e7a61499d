package org.jssp.solver.internal.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Collects the jobs of a section from the places where a layout has their numbers, and checks each number. */
final class RouteCollector {
    private final InstanceBlock block;
    private final List<int[]> machines = new ArrayList<>();
    private final List<int[]> durations = new ArrayList<>();
    private long operations;
    private final TotalDuration totalDuration = new TotalDuration();
    /** The uses of machine 0 and of the machine whose number is the header's count. A file can have only one of them. */
    private final int[] edgeUses = new int[2];

    private final int[] firstEdgeUse = new int[2];

    RouteCollector(InstanceBlock block) {
        this.block = block;
    }

    /** Adds a job whose machines and durations begin at the given indexes, {@code stride} apart. */
    void addJob(int steps, int firstMachine, int firstDuration, int stride) {
        operations += steps;
        if (operations > InstanceLimits.OPERATIONS) {
            throw block.rows().faultAt(firstMachine, InstanceLimits.TOO_MANY_OPERATIONS);
        }
        int[] route = new int[steps];
        int[] times = new int[steps];
        for (int step = 0; step < steps; step++) {
            route[step] = machine(firstMachine + step * stride);
            times[step] = duration(firstDuration + step * stride);
        }
        machines.add(route);
        durations.add(times);
    }

    int jobs() {
        return machines.size();
    }

    private int machine(int index) {
        int machine = block.number(index);
        if (machine < 0 || machine > block.machines()) {
            throw outOfRange(index);
        }
        if (machine == 0 || machine == block.machines()) {
            int edge = machine == 0 ? 0 : 1;
            if (edgeUses[edge]++ == 0) {
                firstEdgeUse[edge] = index;
            }
        }
        return machine;
    }

    private InputException outOfRange(int index) {
        int count = block.machines();
        return block.rows()
                .faultAt(
                        index,
                        "machine " + block.number(index) + " is out of range. The header gives " + count
                                + " machines, so number them 0 to " + (count - 1) + " or 1 to " + count);
    }

    private int duration(int index) {
        int duration = block.number(index);
        Optional<String> objection = totalDuration.add(duration);
        if (objection.isPresent()) {
            throw block.rows().faultAt(index, objection.get());
        }
        return duration;
    }

    NamedInstance toInstance(String name) {
        if (edgeUses[0] > 0 && edgeUses[1] > 0) {
            throw outOfRange(firstEdgeUse[edgeUses[0] < edgeUses[1] ? 0 : 1]);
        }
        return NamedInstance.numbered(name, machines.toArray(int[][]::new), durations.toArray(int[][]::new));
    }
}
