package org.jssp.solver.internal.catalog;

import java.util.stream.IntStream;
import org.jssp.solver.internal.model.NamedInstance;

/** Taillard's (1993) generator of job shops: Lehmer's sequence, one for the durations and one for the routes. */
final class TaillardGenerator {
    private static final long MODULUS = Integer.MAX_VALUE;

    private long state;

    private TaillardGenerator(long seed) {
        state = seed;
    }

    static NamedInstance generate(CatalogueEntry entry, long timeSeed, long machineSeed) {
        TaillardGenerator times = new TaillardGenerator(timeSeed);
        TaillardGenerator swaps = new TaillardGenerator(machineSeed);
        int[][] routes = new int[entry.jobs()][];
        int[][] durations = new int[entry.jobs()][entry.machines()];
        for (int job = 0; job < routes.length; job++) {
            int[] route = IntStream.range(0, entry.machines()).toArray();
            for (int step = 0; step < route.length; step++) {
                durations[job][step] = times.draw(1, 99);
                int other = swaps.draw(step, route.length - 1);
                int kept = route[step];
                route[step] = route[other];
                route[other] = kept;
            }
            routes[job] = route;
        }
        return NamedInstance.numbered(entry.name(), routes, durations);
    }

    private int draw(int low, int high) {
        state = 16807 * state % MODULUS;
        return low + (int) (state * (high - low + 1) / MODULUS);
    }
}
