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

    /** Each operation has so many options, whose durations lie within a factor of two. */
    static Instance flexible(int jobs, int steps, int machines, int options) {
        Random random = new Random(1);
        int[][][] routes = new int[jobs][steps][];
        int[][][] durations = new int[jobs][steps][];
        for (int job = 0; job < jobs; job++) {
            for (int step = 0; step < steps; step++) {
                int shortest = random.nextInt(1, 50);
                routes[job][step] =
                        random.ints(0, machines).distinct().limit(options).toArray();
                durations[job][step] =
                        random.ints(options, shortest, 2 * shortest + 1).toArray();
            }
        }
        return Instance.of(routes, durations);
    }
}
