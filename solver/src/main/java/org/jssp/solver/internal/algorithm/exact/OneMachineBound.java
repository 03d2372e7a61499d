package org.jssp.solver.internal.algorithm.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.model.LowerBound;

/**
 * A lower bound that solves each machine alone. An operation is released once the earlier steps of its job could be
 * done, and is followed by the later ones. If operations may be interrupted, it is best to always run the one with the
 * most work to follow (Jackson's preemptive schedule; Carlier 1982).
 */
public final class OneMachineBound {
    private static final class Task {
        private final int release;
        private final int delivery;
        private int left;

        Task(int release, int duration, int delivery) {
            this.release = release;
            this.delivery = delivery;
            left = duration;
        }
    }

    private OneMachineBound() {}

    /** It is never below {@link LowerBound}. In a flexible shop it sees only the operations that have no choice. */
    public static int of(FlatInstance shop) {
        List<List<Task>> ofMachine = Stream.<List<Task>>generate(ArrayList::new)
                .limit(shop.machineSize.length)
                .toList();
        int[] workLeft = shop.workLeft();
        for (int first : shop.firstOperations) {
            for (int op = first; shop.isOperation(op); op++) {
                if (shop.options(op) == 1) {
                    ofMachine
                            .get(shop.optionMachine[shop.firstOption[op]])
                            .add(new Task(workLeft[first] - workLeft[op], shop.shortestDuration(op), workLeft[op + 1]));
                }
            }
        }
        return ofMachine.stream()
                .mapToInt(OneMachineBound::preemptiveMakespan)
                .reduce(LowerBound.of(shop.instance), Math::max);
    }

    private static int preemptiveMakespan(List<Task> tasks) {
        tasks.sort(Comparator.comparingInt(task -> task.release));
        PriorityQueue<Task> released = new PriorityQueue<>(Comparator.comparingInt(task -> -task.delivery));
        int makespan = 0;
        for (int i = 0; i < tasks.size(); i++) {
            released.add(tasks.get(i));
            int now = tasks.get(i).release;
            int nextRelease = i + 1 < tasks.size() ? tasks.get(i + 1).release : Integer.MAX_VALUE;
            while (now < nextRelease && !released.isEmpty()) {
                Task task = released.element();
                int piece = Math.min(task.left, nextRelease - now);
                now += piece;
                task.left -= piece;
                if (task.left == 0) {
                    makespan = Math.max(makespan, now + released.remove().delivery);
                }
            }
        }
        return makespan;
    }
}
