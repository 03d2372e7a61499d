package org.jssp.plugin.internal.run;

import java.util.List;
import java.util.Map;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.Curve;

/**
 * One finished run, as the store keeps it.
 *
 * @param key the key of its cell in the store
 * @param machine what it ran on
 */
public record RunRecord(
        int format,
        String key,
        long seed,
        int makespan,
        long evaluations,
        double seconds,
        String machine,
        Curve convergence,
        Map<String, Curve> series,
        List<List<Integer>> starts) {
    static final int FORMAT = 1;

    Schedule schedule(Instance instance) {
        return Schedule.of(
                instance,
                starts.stream()
                        .map(job -> job.stream().mapToInt(Integer::intValue).toArray())
                        .toArray(int[][]::new));
    }
}
