package org.jssp.solver.internal.algorithm.cpsat.ortools;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.Literal;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.model.StepOptions;

/** The usual model: an interval for each option, of which each operation takes one, and no overlap on a machine. */
final class CpSatModel {
    private record Operation(IntVar start, LinearExpr end, List<Literal> takesOption) {}

    final CpModel model = new CpModel();

    private final Instance instance;
    private final int horizon;
    private final List<List<IntervalVar>> intervalsOnMachine;
    private final Operation[][] operations;

    CpSatModel(Instance instance) {
        this.instance = instance;
        horizon = StepOptions.mostWork(instance);
        intervalsOnMachine = Stream.<List<IntervalVar>>generate(ArrayList::new)
                .limit(instance.machines())
                .toList();
        operations = new Operation[instance.jobs()][];
        IntVar makespan = newTime();
        for (int job = 0; job < operations.length; job++) {
            operations[job] = new Operation[instance.steps(job)];
            LinearExpr ready = LinearExpr.constant(0);
            for (int step = 0; step < operations[job].length; step++) {
                Operation operation =
                        instance.options(job, step) == 1 ? withOneMachine(job, step) : withAChoice(job, step);
                model.addGreaterOrEqual(operation.start, ready);
                ready = operation.end;
                operations[job][step] = operation;
            }
            model.addGreaterOrEqual(makespan, ready);
        }
        intervalsOnMachine.forEach(model::addNoOverlap);
        model.minimize(makespan);
    }

    private IntVar newTime() {
        return model.newIntVar(0, horizon, "");
    }

    private Operation withOneMachine(int job, int step) {
        IntVar start = newTime();
        int duration = instance.duration(job, step, 0);
        if (duration > 0) {
            intervalsOnMachine
                    .get(instance.machine(job, step, 0))
                    .add(model.newFixedSizeIntervalVar(start, duration, ""));
        }
        return new Operation(start, LinearExpr.affine(start, 1, duration), List.of(model.trueLiteral()));
    }

    private Operation withAChoice(int job, int step) {
        long[] durations = IntStream.range(0, instance.options(job, step))
                .mapToLong(option -> instance.duration(job, step, option))
                .toArray();
        IntVar start = newTime();
        IntVar end = newTime();
        IntVar duration = model.newIntVarFromDomain(Domain.fromValues(durations), "");
        model.newIntervalVar(start, duration, end, "");
        List<Literal> takesOption = new ArrayList<>();
        for (int option = 0; option < durations.length; option++) {
            Literal isTaken = model.newBoolVar("");
            takesOption.add(isTaken);
            model.addEquality(duration, durations[option]).onlyEnforceIf(isTaken);
            if (durations[option] > 0) {
                intervalsOnMachine
                        .get(instance.machine(job, step, option))
                        .add(model.newOptionalFixedSizeIntervalVar(start, durations[option], isTaken, ""));
            }
        }
        model.addExactlyOne(takesOption);
        return new Operation(start, end.build(), takesOption);
    }

    /** Tells CP-SAT to try the schedule first. */
    void hint(Schedule schedule) {
        for (int job = 0; job < operations.length; job++) {
            for (int step = 0; step < operations[job].length; step++) {
                Operation operation = operations[job][step];
                model.addHint(operation.start, schedule.start(job, step));
                if (operation.takesOption.size() > 1) {
                    int option = StepOptions.onMachine(instance, job, step, schedule.machine(job, step));
                    model.addHint(operation.takesOption.get(option), true);
                }
            }
        }
    }

    Schedule scheduleIn(CpSolverSolutionCallback solution) {
        int[][] starts = StepOptions.zeros(instance);
        int[][] machines = StepOptions.zeros(instance);
        for (int job = 0; job < operations.length; job++) {
            for (int step = 0; step < operations[job].length; step++) {
                Operation operation = operations[job][step];
                int option = operation.takesOption.stream()
                        .map(solution::booleanValue)
                        .toList()
                        .indexOf(true);
                starts[job][step] = (int) solution.value(operation.start);
                machines[job][step] = instance.machine(job, step, option);
            }
        }
        return Schedule.of(instance, starts, machines);
    }
}
