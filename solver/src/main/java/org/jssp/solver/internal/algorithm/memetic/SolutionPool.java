package org.jssp.solver.internal.algorithm.memetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.Solution;

/** The memetic population. It keeps its members apart, so that they do not converge too early. */
final class SolutionPool {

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
        return Collections.min(members, Solution.BEST_FIRST);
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
     * Lets a child replace the worst member within {@code spacing} of it, if it equals or beats all of these. If none
     * is so near, it competes with the worst member (after Constantino and Segura 2022).
     */
    void offer(Solution child, double spacing) {
        Solution worst = Collections.max(members, Solution.BEST_FIRST);
        if (Solution.BEST_FIRST.compare(child, worst) > 0) {
            return;
        }
        List<Solution> near = members.stream()
                .filter(member -> child.distance(member) <= spacing)
                .toList();
        if (near.stream().allMatch(member -> Solution.BEST_FIRST.compare(child, member) <= 0)) {
            Solution replaced = near.isEmpty() ? worst : Collections.max(near, Solution.BEST_FIRST);
            members.set(members.indexOf(replaced), child);
        }
    }
}
