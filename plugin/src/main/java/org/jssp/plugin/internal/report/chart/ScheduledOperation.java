package org.jssp.plugin.internal.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** One operation of a schedule, with its machine and its times. */
public record ScheduledOperation(int job, int step, int machine, int start, int end) {
    /** Returns the operations job by job. */
    public static List<ScheduledOperation> allOf(Schedule schedule) {
        Instance instance = schedule.instance();
        List<ScheduledOperation> operations = new ArrayList<>();
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++) {
                int start = schedule.start(job, step);
                int end = start + schedule.duration(job, step);
                operations.add(new ScheduledOperation(job, step, schedule.machine(job, step), start, end));
            }
        }
        return operations;
    }

    boolean takesTime() {
        return end > start;
    }

    /** Returns a critical path, last bar first: each bar starts as another of its job or machine ends. */
    static List<ScheduledOperation> criticalPath(List<ScheduledOperation> bars) {
        List<ScheduledOperation> latestFirst = bars.stream()
                .sorted(Comparator.comparingInt(ScheduledOperation::end).reversed())
                .toList();
        List<ScheduledOperation> path = new ArrayList<>(latestFirst.subList(0, Math.min(1, bars.size())));
        for (ScheduledOperation bar : latestFirst) {
            ScheduledOperation next = path.get(path.size() - 1);
            if (bar.end == next.start && (bar.job == next.job || bar.machine == next.machine)) {
                path.add(bar);
            }
        }
        return path;
    }
}
