package org.jssp.solver.internal.model;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.Schedule;

/** Starts each operation as soon as its job and the order of its machine allow. Orders may also form a cycle. */
public final class EarliestSchedule {
    private static final int MOST_LINKS_SHOWN = 12;

    private final NamedInstance shop;
    private final Instance instance;

    /** Gives each operation's machine and duration. Its times mean nothing. */
    private final Schedule assignment;

    private final List<Deque<Operation>> queues = new ArrayList<>();
    private final int[] nextStep;
    private final int[][] starts;

    /**
     * Places the operations.
     *
     * @param sequence the operations, with those of each machine in their order
     * @param assignment any schedule in which the operations have the wanted machines
     */
    public EarliestSchedule(NamedInstance shop, List<Operation> sequence, Schedule assignment) {
        this.shop = shop;
        this.assignment = assignment;
        instance = shop.instance();
        nextStep = new int[instance.jobs()];
        starts = assignment.starts();
        for (int machine = 0; machine < instance.machines(); machine++) {
            queues.add(new ArrayDeque<>());
        }
        sequence.stream()
                .filter(operation -> durationOf(operation) > 0)
                .forEach(operation -> queues.get(machineOf(operation)).add(operation));
        placeAll();
    }

    private int machineOf(Operation operation) {
        return assignment.machine(operation.job(), operation.step());
    }

    private int durationOf(Operation operation) {
        return assignment.duration(operation.job(), operation.step());
    }

    private void placeAll() {
        int[] jobFree = new int[instance.jobs()];
        int[] machineFree = new int[instance.machines()];
        Deque<Integer> jobsToTry = IntStream.range(0, instance.jobs()).boxed().collect(toCollection(ArrayDeque::new));
        while (!jobsToTry.isEmpty()) {
            int job = jobsToTry.remove();
            while (nextStep[job] < instance.steps(job) && canStart(nextOf(job))) {
                int machine = machineOf(nextOf(job));
                int duration = durationOf(nextOf(job));
                int start = duration == 0 ? jobFree[job] : Math.max(jobFree[job], machineFree[machine]);
                starts[job][nextStep[job]++] = start;
                jobFree[job] = start + duration;
                if (duration > 0) {
                    machineFree[machine] = jobFree[job];
                    queues.get(machine).remove();
                    Optional.ofNullable(queues.get(machine).peek()).ifPresent(next -> jobsToTry.add(next.job()));
                }
            }
        }
    }

    private Operation nextOf(int job) {
        return new Operation(job, nextStep[job]);
    }

    private boolean canStart(Operation operation) {
        return durationOf(operation) == 0
                || operation.equals(queues.get(machineOf(operation)).peek());
    }

    /** Returns the schedule, or throws an {@link IllegalArgumentException} that explains a cycle. */
    public Schedule schedule() {
        List<String> cycles = cycles();
        if (!cycles.isEmpty()) {
            throw new IllegalArgumentException(cycles.get(0));
        }
        return Schedule.of(assignment.instance(), starts, assignment.machines());
    }

    /** Explains each cycle of operations that wait for each other. A job is followed only to its first such wait. */
    public List<String> cycles() {
        List<String> cycles = new ArrayList<>();
        Set<Integer> seen = new HashSet<>();
        for (int start = 0; start < instance.jobs(); start++) {
            Set<Integer> path = new HashSet<>();
            int job = start;
            while (nextStep[job] < instance.steps(job) && seen.add(job)) {
                path.add(job);
                job = blockerOf(job).job();
            }
            if (path.contains(job)) {
                cycles.add(explainCycle(job));
            }
        }
        return cycles;
    }

    /** Returns the operation that a stuck job's machine is to take first. */
    private Operation blockerOf(int job) {
        return queues.get(machineOf(nextOf(job))).element();
    }

    private String explainCycle(int first) {
        List<String> links = new ArrayList<>();
        int job = first;
        do {
            Operation waiting = nextOf(job);
            Operation blocker = blockerOf(job);
            job = blocker.job();
            links.add(waiting.describe(shop) + " waits on machine "
                    + shop.machineNames().get(machineOf(waiting)) + " for " + blocker.describe(shop)
                    + ", which comes after " + nextOf(job).describe(shop));
        } while (job != first);
        String more = links.size() > MOST_LINKS_SHOWN ? "; and " + (links.size() - MOST_LINKS_SHOWN) + " more" : "";
        return "the orders and the routes make a cycle, so these operations wait for each other: "
                + String.join("; ", links.subList(0, Math.min(links.size(), MOST_LINKS_SHOWN))) + more;
    }
}
