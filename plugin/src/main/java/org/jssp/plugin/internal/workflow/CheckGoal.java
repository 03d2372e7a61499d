package org.jssp.plugin.internal.workflow;

import java.nio.file.Path;
import java.util.Optional;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.spec.BenchmarkInstance;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.format.ScheduleFiles;
import org.jssp.solver.internal.model.ScheduleChecker;

/** Checks a schedule from any source. */
public final class CheckGoal {
    private CheckGoal() {}

    /** Tells whether the schedule is feasible, and shows its makespan or its fault. */
    public static boolean run(InstanceOption instance, Path scheduleFile, InstanceRepository repository) {
        BenchmarkInstance benchmark = instance.resolve(repository, new ProblemCollector());
        Schedule schedule = ScheduleFiles.read(scheduleFile, benchmark.shop());
        Optional<String> fault = ScheduleChecker.fault(benchmark.shop(), schedule);
        if (fault.isPresent()) {
            repository.console().info("Infeasible: " + fault.get() + ".");
        } else {
            repository.console().info("Feasible. " + SolutionReport.headline(benchmark, schedule.makespan()));
        }
        return fault.isEmpty();
    }
}
