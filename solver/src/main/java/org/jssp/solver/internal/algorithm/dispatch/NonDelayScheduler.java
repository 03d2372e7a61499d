package org.jssp.solver.internal.algorithm.dispatch;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.algorithm.search.MinTree;
import org.jssp.solver.internal.model.StepOptions;

/**
 * Simulates a shop in time, and leaves no machine idle while an operation waits that it can do. In a flexible shop, the
 * rule sees each operation's shortest duration, and the one that it picks goes to its quickest idle machine.
 */
final class NonDelayScheduler {
    private static final int IDLE = -1;

    private final Instance instance;
    private final DispatchRule rule;
    private final int[][] starts;
    private final int[][] machines;

    /** By job. A step counts as left until it starts. */
    private final int[] nextStep;

    private final int[] workLeft;

    /** By machine. An operation waits at each of its machines. Once one has started it, the others skip it. */
    private final MachineQueue[] queues;

    private final int[] jobInWork;
    private final MinTree idleByRank;
    private final MinTree busyByEnd;
    private int now;

    NonDelayScheduler(Instance instance, DispatchRule rule, RandomGenerator random) {
        this.instance = instance;
        this.rule = rule;
        starts = StepOptions.zeros(instance);
        machines = StepOptions.zeros(instance);
        nextStep = new int[instance.jobs()];
        workLeft = new int[instance.jobs()];
        for (int job = 0; job < instance.jobs(); job++) {

            for (int step = 0; step < instance.steps(job); step++) {
                workLeft[job] += StepOptions.shortestDuration(instance, job, step);
            }
        }

        queues = new MachineQueue[instance.machines()];
        Arrays.setAll(
                queues,
                machine -> rule == DispatchRule.RANDOM ? new MachineQueue.Shuffled(random) : new MachineQueue.Ranked());
        jobInWork = new int[instance.machines()];
        Arrays.fill(jobInWork, IDLE);
        idleByRank = new MinTree(instance.machines());
        busyByEnd = new MinTree(instance.machines());
    }

    Schedule run() {
        for (int job = 0; job < instance.jobs(); job++) {
            release(job);
        }
        serveIdleMachines();
        while (!busyByEnd.isEmpty()) {
            now = busyByEnd.minKey();
            while (!busyByEnd.isEmpty() && busyByEnd.minKey() == now) {
                finish(busyByEnd.minSlot());
            }
            serveIdleMachines();
        }
        return Schedule.of(instance, starts, machines);
    }

    /** Lets a job's next step wait for its machines. Steps of zero duration need none, and are done at once. */
    private void release(int job) {
        while (nextStep[job] < instance.steps(job) && StepOptions.shortestDuration(instance, job, nextStep[job]) == 0) {
            record(job, StepOptions.quickest(instance, job, nextStep[job]));
        }
        int step = nextStep[job];
        if (step < instance.steps(job)) {
            MachineQueue.Entry entry = new MachineQueue.Entry(job, step, rank(job, step));
            for (int machine : StepOptions.machines(instance, job, step)) {
                queues[machine].add(entry);
                refresh(machine);
            }
        }
    }

    private int rank(int job, int step) {
        return switch (rule) {
            case SPT -> StepOptions.shortestDuration(instance, job, step);
            case LPT -> -StepOptions.shortestDuration(instance, job, step);
            case MWKR -> -workLeft[job];
            case MOR -> step - instance.steps(job);
            case FIFO -> now;
            case RANDOM -> 0;
        };
    }

    private void serveIdleMachines() {
        while (!idleByRank.isEmpty()) {
            int machine = idleByRank.minSlot();
            MachineQueue.Entry entry = queues[machine].take();
            if (entry.step() == nextStep[entry.job()]) {
                start(entry.job(), entry.step());
            }
            refresh(machine);
        }
    }

    private void start(int job, int step) {
        int option = quickestIdle(job, step);
        int machine = instance.machine(job, step, option);
        record(job, option);
        jobInWork[machine] = job;
        busyByEnd.set(machine, now + instance.duration(job, step, option));
        refresh(machine);
    }

    private int quickestIdle(int job, int step) {
        int quickest = -1;
        for (int option = 0; option < instance.options(job, step); option++) {
            boolean isQuicker =
                    quickest < 0 || instance.duration(job, step, option) < instance.duration(job, step, quickest);
            if (isQuicker && jobInWork[instance.machine(job, step, option)] == IDLE) {
                quickest = option;
            }
        }
        return quickest;
    }

    private void record(int job, int option) {
        int step = nextStep[job]++;
        starts[job][step] = now;
        machines[job][step] = instance.machine(job, step, option);
        workLeft[job] -= StepOptions.shortestDuration(instance, job, step);
    }

    private void finish(int machine) {
        int job = jobInWork[machine];
        jobInWork[machine] = IDLE;
        busyByEnd.remove(machine);
        refresh(machine);
        release(job);
    }

    private void refresh(int machine) {
        OptionalInt rank = jobInWork[machine] == IDLE ? queues[machine].lowestRank() : OptionalInt.empty();
        if (rank.isPresent()) {
            idleByRank.set(machine, rank.getAsInt());
        } else {
            idleByRank.remove(machine);
        }
    }
}
