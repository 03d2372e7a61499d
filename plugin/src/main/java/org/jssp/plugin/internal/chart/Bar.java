package org.jssp.plugin.internal.chart;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** One operation of a schedule that takes time. */
record Bar(int job, int step, int machine, int start, int end) {
    static List<Bar> of(Schedule schedule) {
        Instance instance = schedule.instance();
        return IntStream.range(0, instance.jobs())
                .boxed()
                .flatMap(job -> IntStream.range(0, instance.steps(job))
                        .filter(step -> instance.duration(job, step) > 0)
                        .mapToObj(step -> new Bar(
                                job,
                                step,
                                instance.machine(job, step),
                                schedule.start(job, step),
                                schedule.start(job, step) + instance.duration(job, step))))
                .toList();
    }

    /** Returns a chain that ends at the makespan, in which each bar starts as the one before it, of its job or machine, ends. */
    static List<Bar> criticalPath(List<Bar> bars) {
        List<Bar> latestFirst = bars.stream()
                .sorted(Comparator.comparingInt(Bar::end).reversed())
                .toList();
        List<Bar> path = new ArrayList<>(latestFirst.subList(0, Math.min(1, bars.size())));
        for (Bar bar : latestFirst) {
            Bar next = path.get(path.size() - 1);
            if (bar.end == next.start && (bar.job == next.job || bar.machine == next.machine)) {
                path.add(bar);
            }
        }
        return path;
    }
}
