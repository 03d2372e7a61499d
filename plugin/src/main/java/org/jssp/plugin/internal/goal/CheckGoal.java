package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleLayout;

/** Checks a schedule from any source. */
public record CheckGoal(InstanceRepository repository) {
    /**
     * Tells whether the schedule is feasible. Shows its makespan or its faults, and the layout in which it was read.
     *
     * @param layout what the user says that the file holds
     */
    public boolean run(InstanceOption instance, Path scheduleFile, @Nullable String layout) {
        ProblemCollector problems = new ProblemCollector();
        Console console = repository.console();
        Optional<ScheduleLayout> given = OptionText.asChoice("layout", layout, ScheduleLayout.values(), problems);
        BenchmarkInstance benchmark = instance.resolve(repository, problems, console);
        CheckedSchedule checked =
                instance.readSchedule(scheduleFile, benchmark, given.orElse(null), console.frontEnd());
        if (checked.fault().isPresent()) {
            checked.faults().forEach(fault -> console.info("Infeasible: " + fault + "."));
        } else {
            int makespan = checked.schedule().orElseThrow().makespan();
            console.info("Feasible. " + SolutionReport.headline(benchmark, makespan));
        }
        console.info("The file was taken for " + checked.layout() + ".");
        checked.notes().forEach(note -> console.info("Note: " + note + "."));
        return checked.fault().isEmpty();
    }
}
