package org.jssp.solver.internal.memetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.internal.tabu.Solution;

/** The memetic population. It keeps its members apart, so that they do not all settle in one valley too early. */
final class SolutionPool {
    private static final Comparator<Solution> BY_MAKESPAN = Comparator.comparingInt(Solution::makespan);

    private final List<Solution> members = new ArrayList<>();

    SolutionPool(Solution first) {
        members.add(first);
    }

    int size() {
        return members.size();
    }

    Solution get(int index) {
        return members.get(index);
    }

    Solution best() {
        return Collections.min(members, BY_MAKESPAN);
    }

    void add(Solution solution) {
        members.add(solution);
    }

    double meanDistance() {
        return IntStream.range(1, size())
                .mapToLong(i -> get(i).distance(get(i - 1)))
                .average()
                .orElse(0);
    }

    /**
     * Lets a child compete with the members within {@code spacing} of it, all of which it must equal or beat to replace the worst of
     * them. If there are none, it competes with the worst member (after Constantino and Segura 2022).
     */
    void offer(Solution child, double spacing) {
        Solution worst = Collections.max(members, BY_MAKESPAN);
        if (child.makespan() > worst.makespan()) {
            return;
        }
        List<Solution> near = members.stream()
                .filter(member -> child.distance(member) <= spacing)
                .toList();
        if (near.stream().allMatch(member -> child.makespan() <= member.makespan())) {
            Solution replaced = near.isEmpty() ? worst : Collections.max(near, BY_MAKESPAN);
            members.set(members.indexOf(replaced), child);
        }
    }
}
