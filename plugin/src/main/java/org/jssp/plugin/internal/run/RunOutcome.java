package org.jssp.plugin.internal.run;

import java.util.List;
import java.util.Map;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.run.Curve;
import org.jssp.solver.internal.run.RecordingContext;

/**
 * What a {@link RunHost} gives back. The start times are not yet known to be feasible.
 *
 *
 * @param slept whether the machine slept during the run
 */
public record RunOutcome(
        ScheduleArrays schedule,
        long evaluations,
        double seconds,
        boolean slept,
        String machine,
        Curve convergence,
        Curve timeline,
        Map<String, Curve> series,
        RunRemarks remarks) {
    /** Takes the rest from the context, to which the schedule is the last progress. */
    public static RunOutcome of(
            Schedule schedule, RecordingContext context, double seconds, boolean slept, RunRemarks remarks) {
        context.progress(context.evaluations(), schedule.makespan());
        return new RunOutcome(
                ScheduleArrays.of(schedule),
                context.evaluations(),
                seconds,
                slept,
                Computer.DESCRIPTION,
                context.convergence(),
                context.timeline(),
                context.series(),
                remarks);
    }

    /** Nothing is known of a run that was made elsewhere but its schedule. */
    static RunOutcome imported(Schedule schedule) {
        return new RunOutcome(
                ScheduleArrays.of(schedule),
                0,
                0,
                false,
                "an unknown machine",
                new Curve(List.of()),
                new Curve(List.of()),
                Map.of(),
                RunRemarks.NONE);
    }
}
