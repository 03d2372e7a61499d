package org.jssp.solver.internal.ga;

import java.util.Arrays;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** An instance in flat arrays, with room for one schedule. Operations are numbered job by job. */
final class FlatShop {
    final Instance instance;
    /** Each job's first operation, and at the end the number of operations. */
    final int[] firstOperation;

    final int[] machine;
    final int[] duration;
    /** The number of operations on each machine. */
    final int[] machineSize;

    final int[] start;

    FlatShop(Instance instance) {
        this.instance = instance;
        firstOperation = new int[instance.jobs() + 1];
        machine = new int[instance.operations()];
        duration = new int[machine.length];
        start = new int[machine.length];
        machineSize = new int[instance.machines()];
        int op = 0;
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++, op++) {
                machine[op] = instance.machine(job, step);
                duration[op] = instance.duration(job, step);
                machineSize[machine[op]]++;
            }
            firstOperation[job + 1] = op;
        }
    }

    /** Tells whether this is the layout of that very object, without comparing numbers. */
    @SuppressWarnings("ReferenceEquality")
    boolean isOf(Instance other) {
        return instance == other;
    }

    Schedule schedule() {
        int[][] starts = new int[instance.jobs()][];
        Arrays.setAll(starts, job -> Arrays.copyOfRange(start, firstOperation[job], firstOperation[job + 1]));
        return Schedule.of(instance, starts);
    }
}
