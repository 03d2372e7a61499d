package org.jssp.solver.internal.memetic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.solver.internal.tabu.Solution;

/** The memetic population. It keeps its members apart, so that they do not all settle in one valley too early. */
final class Pool {
    private final List<Solution> members = new ArrayList<>();

    Pool(Solution first) {
        members.add(first);
    }

    int size() {
        return members.size();
    }

    Solution get(int index) {
        return members.get(index);
    }

    Solution best() {
        return Collections.min(members, Comparator.comparingInt(Solution::makespan));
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
     * Lets a child compete with its nearest neighbour if that lies within {@code spacing}, else with the worst member
     * (after Constantino and Segura 2022).
     */
    void offer(Solution child, double spacing) {
        int nearest = 0;
        int worst = 0;
        long least = Long.MAX_VALUE;
        for (int i = 0; i < size(); i++) {
            long distance = child.distance(get(i));
            if (distance < least) {
                least = distance;
                nearest = i;
            }
            if (get(i).makespan() > get(worst).makespan()) {
                worst = i;
            }
        }
        int rival = least <= spacing ? nearest : worst;
        if (child.makespan() <= get(rival).makespan()) {
            members.set(rival, child);
        }
    }
}
