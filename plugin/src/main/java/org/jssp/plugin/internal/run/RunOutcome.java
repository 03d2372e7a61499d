package org.jssp.plugin.internal.run;

import java.util.Map;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.Curve;

/**
 * What a {@link RunHost} gives back. The start times are not yet known to be feasible.
 *
 * @param machines of each step; empty in a classic shop
 * @param slept whether the machine slept during the run
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
public record RunOutcome(
        int[][] starts,
        int[][] machines,
        long evaluations,
        double seconds,
        boolean slept,
        String machine,
        Curve convergence,
        Map<String, Curve> series) {
    Schedule schedule(Instance instance) {
        return machines.length == 0 ? Schedule.of(instance, starts) : Schedule.of(instance, starts, machines);
    }
}
