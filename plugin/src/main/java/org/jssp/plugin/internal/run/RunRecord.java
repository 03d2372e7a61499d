package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.Curve;

/**
 * One finished run, as the store keeps it.
 *
 * @param key the key of its cell in the store
 * @param machine what it ran on
 * @param build marks the runs that one build made; absent in the oldest stores
 * @param crowded whether it had a time limit, and less than a core to itself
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
        List<List<Integer>> starts,
        @Nullable String build,
        boolean crowded) {
    static final int FORMAT = 1;

    /** The store is read leniently, for the fields that older entries lack. These they must have. */
    public RunRecord {
        requireNonNull(machine);
        requireNonNull(convergence.points());
        series.values().forEach(curve -> requireNonNull(curve.points()));
    }

    static RunRecord of(RunTask task, RunOutcome outcome, String build, boolean crowded) {
        int makespan = Schedule.of(task.cell().benchmark().instance(), outcome.starts())
                .makespan();
        List<List<Integer>> starts = new ArrayList<>();
        for (int[] job : outcome.starts()) {
            starts.add(Arrays.stream(job).boxed().toList());
        }
        return new RunRecord(
                FORMAT,
                task.key(),
                task.seed(),
                makespan,
                outcome.evaluations(),
                outcome.seconds(),
                outcome.machine(),
                outcome.convergence(),
                outcome.series(),
                starts,
                build,
                crowded);
    }

    Schedule schedule(Instance instance) {
        int[][] times = new int[starts.size()][];
        for (int job = 0; job < times.length; job++) {
            times[job] = starts.get(job).stream().mapToInt(Integer::intValue).toArray();
        }
        return Schedule.of(instance, times);
    }

    boolean hasSameResultAs(RunRecord other) {
        return starts.equals(other.starts) && evaluations == other.evaluations;
    }

    /** Returns the lowest makespan that the algorithm reported as progress. */
    int claimedBest() {
        return (int)
                convergence.points().stream().mapToDouble(Curve.Point::y).min().orElse(makespan);
    }

    /** Returns the convergence without the makespans that the returned schedule does not bear out. */
    Curve provenConvergence() {
        if (claimedBest() >= makespan) {
            return convergence;
        }
        Stream<Curve.Point> before =
                convergence.points().stream().filter(point -> point.y() > makespan && point.x() < evaluations);
        return new Curve(Stream.concat(before, Stream.of(new Curve.Point(evaluations, makespan)))
                .toList());
    }
}
