package org.jssp.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.Setting;

/**
 * CP-SAT with the usual model: an interval for each operation, and no overlap on a machine. If it finds no schedule in
 * time, the run counts as one operation after another, which shows as a huge gap.
 *
 * @param patientLimit a time limit that only CP-SAT keeps. On large instances it overruns by more than a run's {@code timeLimit} allows
 */
public record CpSat(@Setting(byDefault = "2", min = 1) int workers, Optional<Duration> patientLimit)
        implements Algorithm {
    @Override
    public Schedule solve(Instance instance, RunContext context) {
        Loader.loadNativeLibraries();
        int[][] starts = oneAfterAnother(instance);
        CpModel model = new CpModel();
        IntVar[][] variables =
                build(model, instance, Schedule.of(instance, starts).makespan());
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed(context.random().nextInt(Integer.MAX_VALUE));
        patientLimit
                .or(context::timeLimit)
                .ifPresent(limit -> solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1000.0));
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
            Arrays.setAll(
                    starts,
                    job -> Arrays.stream(variables[job])
                            .mapToInt(start -> (int) solver.value(start))
                            .toArray());
        }
        return Schedule.of(instance, starts);
    }

    private static IntVar[][] build(CpModel model, Instance instance, int horizon) {
        IntVar makespan = model.newIntVar(0, horizon, "");
        List<List<IntervalVar>> machines = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(instance.machines())
                .toList();
        IntVar[][] starts = new IntVar[instance.jobs()][];
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new IntVar[instance.steps(job)];
            LinearExpr ready = LinearExpr.constant(0);
            for (int step = 0; step < starts[job].length; step++) {
                int duration = instance.duration(job, step);
                starts[job][step] = model.newIntVar(0, horizon, "");
                model.addGreaterOrEqual(starts[job][step], ready);
                ready = LinearExpr.affine(starts[job][step], 1, duration);
                if (duration > 0) {
                    machines.get(instance.machine(job, step))
                            .add(model.newFixedSizeIntervalVar(starts[job][step], duration, ""));
                }
            }
            model.addGreaterOrEqual(makespan, ready);
        }
        machines.forEach(model::addNoOverlap);
        model.minimize(makespan);
        return starts;
    }

    private static int[][] oneAfterAnother(Instance instance) {
        int[][] starts = new int[instance.jobs()][];
        int time = 0;
        for (int job = 0; job < starts.length; job++) {
            starts[job] = new int[instance.steps(job)];
            for (int step = 0; step < starts[job].length; step++) {
                starts[job][step] = time;
                time += instance.duration(job, step);
            }
        }
        return starts;
    }
}
