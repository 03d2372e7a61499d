package org.jssp.solver.internal.io.shop.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jssp.solver.internal.io.shop.Durations;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;

/** Builds a classic shop from the numbers of a block, job by job. It needs far less memory than ShopBuilder. */
final class BlockShopBuilder {
    private final InstanceBlock block;
    private final List<int[]> machines = new ArrayList<>();
    private final Durations durations;
    private final MachineNumbers numbers;
    private long operations;

    BlockShopBuilder(InstanceBlock block) {
        durations = new Durations(block.reading());
        this.block = block;
        numbers = new MachineNumbers(block);
    }

    /**
     * Adds a job whose machines and durations lie {@code stride} apart from these indexes on. Pairs of -1 are skipped.
     */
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
                durations.add(
                        block.rows().value(duration), message -> block.rows().faultAt(duration, message));
            }
        }
        if (length == 0) {
            String message = "job " + (jobs() + 1) + " has no operation. Give it one, or remove it";
            throw block.rows().faultAt(firstMachine, message);
        }
        machines.add(length == steps ? route : Arrays.copyOf(route, length));
    }

    int jobs() {
        return machines.size();
    }

    NamedInstance build() {
        numbers.refuseMixedCounting();
        int[][] times = new int[jobs()][];
        int next = 0;
        for (int job = 0; job < times.length; job++) {
            times[job] = new int[machines.get(job).length];
            for (int step = 0; step < times[job].length; step++) {
                times[job][step] = durations.get(next++);
            }
        }
        return NamedInstance.numbered(block.reading().stem(), machines.toArray(int[][]::new), times)
                .withScale(durations.scale());
    }
}
