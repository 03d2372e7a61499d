package org.jssp.bench;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;

/** Instances of any size, in the manner of Taillard's. */
final class RandomShops {
    private RandomShops() {}

    static Instance of(int jobs, int machines) {
        Random random = new Random(1);
        int[][] routes = new int[jobs][];
        int[][] durations = new int[jobs][];
        List<Integer> route =
                new ArrayList<>(IntStream.range(0, machines).boxed().toList());
        for (int job = 0; job < jobs; job++) {
            Collections.shuffle(route, random);
            routes[job] = route.stream().mapToInt(Integer::intValue).toArray();
            durations[job] = random.ints(machines, 1, 100).toArray();
        }
        return Instance.of(routes, durations);
    }
}
