package org.jssp.solver.internal.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jssp.solver.Instance;

/**
 * A makespan that no schedule can beat, from the instance's numbers alone. Each step counts with its shortest duration.
 */
public final class LowerBound {
    /** The work that some machines must share, and the least work of a job before and after a piece of it. */
    private static final class Load {
        private long work;
        private int before = Integer.MAX_VALUE;
        private int after = Integer.MAX_VALUE;

        void add(int head, int duration, int tail) {
            work += duration;
            before = Math.min(before, head);
            after = Math.min(after, tail);
        }

        int boundOn(int machines) {
            return work == 0 ? 0 : (int) (before + (work + machines - 1) / machines + after);
        }
    }

    private final Instance instance;
    private final Load[] ofMachine;
    private final Map<List<Integer>, Load> ofGroup = new HashMap<>();
    private final Load ofAll = new Load();

    private LowerBound(Instance instance) {
        this.instance = instance;
        ofMachine = new Load[instance.machines()];
        Arrays.setAll(ofMachine, machine -> new Load());
    }

    /** Returns the longest job, or a machine's load plus the least work before and after it (Taillard 1993).
     * Steps that have the same choice of machines share their load among these, and all steps among all machines. */
    public static int of(Instance instance) {
        return new LowerBound(instance).largest();
    }

    private int largest() {
        int bound = 0;
        for (int job = 0; job < instance.jobs(); job++) {
            bound = Math.max(bound, addJob(job));
        }
        for (Load load : ofMachine) {
            bound = Math.max(bound, load.boundOn(1));
        }
        for (Map.Entry<List<Integer>, Load> group : ofGroup.entrySet()) {
            bound = Math.max(bound, group.getValue().boundOn(group.getKey().size()));
        }
        return Math.max(bound, ofAll.boundOn(instance.machines()));
    }

    /** Returns the job's length. */
    private int addJob(int job) {
        int[] durations = new int[instance.steps(job)];
        int length = 0;
        for (int step = 0; step < durations.length; step++) {
            durations[step] = StepOptions.shortestDuration(instance, job, step);
            length += durations[step];
        }
        int done = 0;
        for (int step = 0; step < durations.length; step++) {
            int left = length - done - durations[step];
            if (durations[step] > 0) {
                loadOf(job, step).add(done, durations[step], left);
                ofAll.add(done, durations[step], left);
            }
            done += durations[step];
        }
        return length;
    }

    private Load loadOf(int job, int step) {
        if (instance.options(job, step) == 1) {
            return ofMachine[instance.machine(job, step)];
        }
        List<Integer> group =
                Arrays.stream(StepOptions.machines(instance, job, step)).boxed().toList();
        return ofGroup.computeIfAbsent(group, unused -> new Load());
    }
}
