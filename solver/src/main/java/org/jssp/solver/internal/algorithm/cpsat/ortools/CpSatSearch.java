package org.jssp.solver.internal.algorithm.cpsat.ortools;

import com.google.ortools.Loader;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.util.OptionalDouble;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.StepOptions;

/** One run of CP-SAT. Each schedule that it finds counts as an evaluation. */
public record CpSatSearch(int workers) implements Algorithm {
    private static final long POLL_MILLIS = 10;

    public CpSatSearch {
        Loader.loadNativeLibraries();
    }

    @Override
    public Schedule solve(Instance instance, RunContext context) {
        CpSatModel model = new CpSatModel(instance);
        context.initialSchedule().ifPresent(model::hint);
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed(context.random().nextInt(Integer.MAX_VALUE))
                .setCatchSigintSignal(false);
        context.timeLimit().ifPresent(limit -> solver.getParameters().setMaxTimeInSeconds(limit.toMillis() / 1000.0));

        Solutions found = new Solutions(model, context);
        CpSolverStatus status = solveUntilStopped(solver, model, found, context);
        if (status == CpSolverStatus.MODEL_INVALID || status == CpSolverStatus.INFEASIBLE) {
            throw new IllegalStateException("CP-SAT ended with " + status + ": " + solver.getSolutionInfo());
        }
        context.reportLowerBound((int) Math.round(found.boundAtGoal.orElse(solver.bestObjectiveBound())));
        if (found.best == null && context.initialSchedule().isEmpty()) {
            context.warn("found no schedule in time, so it counts as doing one operation after another."
                    + " Raise its timeLimit.");
        }
        return found.best != null ? found.best : oneAfterAnother(instance);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // It ends with its executor.
    private static CpSolverStatus solveUntilStopped(
            CpSolver solver, CpSatModel model, Solutions found, RunContext context) {
        Runnable stopIfAsked = () -> {
            if (context.shouldStop()) {
                solver.stopSearch();
            }
        };
        ScheduledExecutorService watcher = Executors.newSingleThreadScheduledExecutor();
        try {
            watcher.scheduleWithFixedDelay(stopIfAsked, POLL_MILLIS, POLL_MILLIS, TimeUnit.MILLISECONDS);
            return solver.solve(model.model, found);
        } finally {
            watcher.shutdownNow();
        }
    }

    private static Schedule oneAfterAnother(Instance instance) {
        int[][] starts = StepOptions.zeros(instance);
        int time = 0;
        for (int job = 0; job < starts.length; job++) {

            for (int step = 0; step < starts[job].length; step++) {
                starts[job][step] = time;
                time += instance.duration(job, step);
            }
        }
        return Schedule.of(instance, starts);
    }

    /** CP-SAT may take long to stop. What it finds meanwhile does not count. */
    private static final class Solutions extends CpSolverSolutionCallback {
        private final CpSatModel model;
        private final RunContext context;
        private long count;
        private volatile @Nullable Schedule best;

        /** The bound when a schedule ended the run. A later one would depend on how soon the search stops. */
        private volatile OptionalDouble boundAtGoal = OptionalDouble.empty();

        Solutions(CpSatModel model, RunContext context) {
            this.model = model;
            this.context = context;
        }

        @Override
        public synchronized void onSolutionCallback() {
            if (context.shouldStop()) {
                return;
            }
            Schedule schedule = model.scheduleIn(this);
            if (best == null || schedule.makespan() < best.makespan()) {
                best = schedule;
                context.progress(++count, schedule.makespan(), () -> schedule);
            }
            if (context.shouldStop()) {
                boundAtGoal = OptionalDouble.of(Math.max(bestObjectiveBound(), LowerBound.of(schedule.instance())));
            }
        }
    }
}
