package org.jssp.plugin.internal.report.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** One operation of a schedule that takes time. */
record GanttBar(int job, int step, int machine, int start, int end) {

    static List<GanttBar> of(Schedule schedule) {
        Instance instance = schedule.instance();
        List<GanttBar> bars = new ArrayList<>();
        for (int job = 0; job < instance.jobs(); job++) {
            for (int step = 0; step < instance.steps(job); step++) {
                int start = schedule.start(job, step);
                int end = start + schedule.duration(job, step);
                if (end > start) {
                    bars.add(new GanttBar(job, step, schedule.machine(job, step), start, end));
                }
            }
        }
        return bars;
    }

    /** Returns a critical path, last bar first: each bar starts as another of its job or machine ends. */
    static List<GanttBar> criticalPath(List<GanttBar> bars) {
        List<GanttBar> latestFirst = bars.stream()
                .sorted(Comparator.comparingInt(GanttBar::end).reversed())
                .toList();
        List<GanttBar> path = new ArrayList<>(latestFirst.subList(0, Math.min(1, bars.size())));
        for (GanttBar bar : latestFirst) {
            GanttBar next = path.get(path.size() - 1);
            if (bar.end == next.start && (bar.job == next.job || bar.machine == next.machine)) {
                path.add(bar);
            }
        }
        return path;
    }
}
