package org.jssp.solver.internal.io.schedule;

import static java.util.stream.Collectors.toCollection;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.model.NamedInstance;

/** Starts each operation as soon as its job and the order of its machine allow, or finds the circle that keeps it from starting. */
final class EarliestSchedule {
    private static final int MOST_LINKS_SHOWN = 12;

    private final NamedInstance shop;
    private final Instance instance;
    private final List<Deque<Operation>> queues = new ArrayList<>();
    private final int[] nextStep;

    /** Takes operations so that those of each machine stand in their order. */
    EarliestSchedule(NamedInstance shop, List<Operation> sequence) {
        this.shop = shop;
        instance = shop.instance();
        nextStep = new int[instance.jobs()];
        for (int machine = 0; machine < instance.machines(); machine++) {
            queues.add(new ArrayDeque<>());
        }
        sequence.stream()
                .filter(operation -> operation.duration(instance) > 0)
                .forEach(operation -> queues.get(operation.machine(instance)).add(operation));
    }

    CheckedSchedule check(String layout, Origin origin) {
        int[][] starts = new int[instance.jobs()][];
        Arrays.setAll(starts, job -> new int[instance.steps(job)]);
        int[] jobFree = new int[instance.jobs()];
        int[] machineFree = new int[instance.machines()];
        Deque<Integer> jobsToTry = IntStream.range(0, instance.jobs()).boxed().collect(toCollection(ArrayDeque::new));
        while (!jobsToTry.isEmpty()) {
            int job = jobsToTry.remove();
            while (nextStep[job] < instance.steps(job) && canStart(new Operation(job, nextStep[job]))) {
                int step = nextStep[job]++;
                int machine = instance.machine(job, step);
                int duration = instance.duration(job, step);
                starts[job][step] = duration == 0 ? jobFree[job] : Math.max(jobFree[job], machineFree[machine]);
                jobFree[job] = starts[job][step] + duration;
                if (duration > 0) {
                    machineFree[machine] = jobFree[job];
                    queues.get(machine).remove();
                    Optional.ofNullable(queues.get(machine).peek()).ifPresent(next -> jobsToTry.add(next.job()));
                }
            }
        }
        OptionalInt stuck = IntStream.range(0, instance.jobs())
                .filter(job -> nextStep[job] < instance.steps(job))
                .findFirst();
        return stuck.isPresent()
                ? CheckedSchedule.impossible(layout, explainCycle(stuck.getAsInt()))
                : CheckedSchedule.of(layout, shop, starts, origin);
    }

    private boolean canStart(Operation operation) {
        return operation.duration(instance) == 0
                || operation.equals(queues.get(operation.machine(instance)).peek());
    }

    /** Returns the operation that a stuck job's machine is to take first. */
    private Operation blockerOf(int job) {
        return queues.get(instance.machine(job, nextStep[job])).element();
    }

    private String explainCycle(int stuckJob) {
        Set<Integer> seen = new HashSet<>();
        int first = stuckJob;
        while (seen.add(first)) {
            first = blockerOf(first).job();
        }
        List<String> links = new ArrayList<>();
        int job = first;
        do {
            Operation waiting = new Operation(job, nextStep[job]);
            Operation blocker = blockerOf(job);
            job = blocker.job();
            links.add(waiting.describe(shop) + " waits on machine "
                    + shop.machineNames().get(waiting.machine(instance)) + " for " + blocker.describe(shop)
                    + ", which comes after " + new Operation(job, nextStep[job]).describe(shop));
        } while (job != first);
        String more = links.size() > MOST_LINKS_SHOWN ? "; and " + (links.size() - MOST_LINKS_SHOWN) + " more" : "";
        return "the orders and the routes make a cycle, so these operations wait for each other: "
                + String.join("; ", links.subList(0, Math.min(links.size(), MOST_LINKS_SHOWN))) + more;
    }
}
