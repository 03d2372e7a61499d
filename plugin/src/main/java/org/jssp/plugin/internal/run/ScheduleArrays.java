package org.jssp.plugin.internal.run;

import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/**
 * A schedule in the form in which it goes to another process.
 *
 * @param machines of each step; empty in a classic shop
 */
@SuppressWarnings("ArrayRecordComponent") // It is passed on once, and never compared.
public record ScheduleArrays(int[][] starts, int[][] machines) {
    public static ScheduleArrays of(Schedule schedule) {
        int[][] machines = schedule.instance().isFlexible() ? schedule.machines() : new int[0][];
        return new ScheduleArrays(schedule.starts(), machines);
    }

    public Schedule toSchedule(Instance instance) {
        return machines.length == 0 ? Schedule.of(instance, starts) : Schedule.of(instance, starts, machines);
    }
}
