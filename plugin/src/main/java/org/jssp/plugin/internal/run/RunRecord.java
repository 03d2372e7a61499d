package org.jssp.plugin.internal.run;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
 * @param machines of each step; absent in a classic shop
 * @param build marks the runs that one build made; absent in the oldest stores
 * @param timeline the best makespan against microseconds; absent in the oldest stores
 * @param remarks absent if there are none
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
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable List<List<Integer>> machines,
        @Nullable String build,
        boolean crowded,
        @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable RunRemarks remarks,
        @Nullable Curve timeline) {
    static final int FORMAT = 1;

    /** The store is read leniently, for the fields that older entries lack. These they must have. */
    public RunRecord {
        requireNonNull(machine);
        requireNonNull(convergence.points());
        if (timeline != null) {
            requireNonNull(timeline.points());
        }
        series.values().forEach(curve -> requireNonNull(curve.points()));
    }

    static RunRecord of(RunTask task, RunOutcome outcome, String build, boolean crowded) {
        int makespan = outcome.schedule(task.cell().benchmark().instance()).makespan();
        int[][] machines = outcome.machines();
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
                asLists(outcome.starts()),
                machines.length == 0 ? null : asLists(machines),
                build,
                crowded,
                outcome.remarks().equals(RunRemarks.NONE) ? null : outcome.remarks(),
                outcome.timeline());
    }

    private static List<List<Integer>> asLists(int[][] jobs) {
        return Arrays.stream(jobs)
                .map(job -> Arrays.stream(job).boxed().toList())
                .toList();
    }

    private static int[][] asArrays(List<List<Integer>> jobs) {
        return jobs.stream()
                .map(job -> job.stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
    }

    Schedule schedule(Instance instance) {
        return machines == null
                ? Schedule.of(instance, asArrays(starts))
                : Schedule.of(instance, asArrays(starts), asArrays(machines));
    }

    boolean hasSameResultAs(RunRecord other) {
        return starts.equals(other.starts)
                && Objects.equals(machines, other.machines)
                && evaluations == other.evaluations;
    }

    /** Returns the lowest makespan that the algorithm reported as progress. */
    int claimedBest() {
        return (int)
                convergence.points().stream().mapToDouble(Curve.Point::y).min().orElse(makespan);
    }

    /** Returns the convergence without the makespans that the returned schedule does not bear out. */
    Curve provenConvergence() {
        return proven(convergence, evaluations);
    }

    Curve provenTimeline() {
        return proven(requireNonNullElse(timeline, new Curve(List.of())), Math.round(seconds * 1e6));
    }

    private Curve proven(Curve curve, long end) {
        if (!curve.points().isEmpty() && claimedBest() >= makespan) {
            return curve;
        }
        Stream<Curve.Point> before = curve.points().stream().filter(point -> point.y() > makespan && point.x() < end);
        return new Curve(
                Stream.concat(before, Stream.of(new Curve.Point(end, makespan))).toList());
    }
}
