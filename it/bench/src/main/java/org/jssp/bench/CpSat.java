package org.jssp.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.Optional;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;

/**
 * CP-SAT on a {@link CpSatModel}. If it finds no schedule in time, the run counts as one operation after another, which shows as a huge gap.
 *
 * @param patientLimit a time limit that only CP-SAT keeps. On large instances it overruns by more than a run's {@code timeLimit} allows
 */
public record CpSat(@Setting(byDefault = "2", min = 1) int workers, Optional<Duration> patientLimit)
        implements Algorithm {
    @Override
    public boolean handlesFlexibleShops() {
        return true;
    }

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Loader.loadNativeLibraries();
        Schedule fallback = oneAfterAnother(instance);
        CpSatModel shop = new CpSatModel(instance, fallback.makespan());
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed(context.random().nextInt(Integer.MAX_VALUE));
        patientLimit
                .or(context::timeLimit)
                .ifPresent(limit -> solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1000.0));
        CpSolverStatus status = solver.solve(shop.model);
        boolean hasSchedule = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return hasSchedule ? shop.scheduleFoundBy(solver) : fallback;
    }

    private static Schedule oneAfterAnother(Instance instance) {
        int[][] starts = new int[instance.jobs()][];
        int[][] machines = new int[instance.jobs()][];
        int time = 0;
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            machines[job] = new int[instance.steps(job)];
            for (int step = 0; step < starts[job].length; step++) {
                starts[job][step] = time;
                machines[job][step] = instance.machine(job, step, 0);
                time += instance.duration(job, step, 0);
            }
        }
        return Schedule.of(instance, starts, machines);
    }
}
