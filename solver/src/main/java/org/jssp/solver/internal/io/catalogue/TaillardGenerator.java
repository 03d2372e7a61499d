package org.jssp.solver.internal.io.catalogue;

import java.util.HexFormat;
import java.util.stream.IntStream;
import org.jssp.solver.internal.model.Digests;
import org.jssp.solver.internal.model.NamedInstance;

/** Taillard's (1993) generator of job shops: Lehmer's sequence, one for the durations and one for the routes. */
public final class TaillardGenerator {
    private static final long MODULUS = Integer.MAX_VALUE;

    private long state;

    private TaillardGenerator(long seed) {
        state = seed;
    }

    /** The size of a shop, and the range of its durations. */
    public record Shape(int jobs, int machines, int shortest, int longest) {}

    static NamedInstance generate(CatalogueEntry entry, long timeSeed, long machineSeed) {
        return generate(entry.name(), new Shape(entry.jobs(), entry.machines(), 1, 99), timeSeed, machineSeed);
    }

    /**
     * Returns one of a series of shops, counted from 1. Users' baselines depend on this function, so it can never
     * change.
     */
    public static NamedInstance ofSeries(String name, Shape shape, long seed, int number) {
        String digest = Digests.of(shape.jobs() + "x" + shape.machines() + ":" + seed + ":" + number);
        return generate(name, shape, seedIn(digest, 0), seedIn(digest, 8));
    }

    private static long seedIn(String digest, int from) {
        return 1 + HexFormat.fromHexDigitsToLong(digest, from, from + 8) % (MODULUS - 1);
    }

    private static NamedInstance generate(String name, Shape shape, long timeSeed, long machineSeed) {
        TaillardGenerator times = new TaillardGenerator(timeSeed);
        TaillardGenerator swaps = new TaillardGenerator(machineSeed);
        int[][] routes = new int[shape.jobs()][];
        int[][] durations = new int[shape.jobs()][shape.machines()];
        for (int job = 0; job < routes.length; job++) {
            int[] route = IntStream.range(0, shape.machines()).toArray();
            for (int step = 0; step < route.length; step++) {
                durations[job][step] = times.draw(shape.shortest(), shape.longest());
                int other = swaps.draw(step, route.length - 1);
                int kept = route[step];
                route[step] = route[other];
                route[other] = kept;
            }
            routes[job] = route;
        }
        return NamedInstance.numbered(name, routes, durations);
    }

    private int draw(int low, int high) {
        state = 16807 * state % MODULUS;
        return low + (int) (state * (high - low + 1L) / MODULUS);
    }
}
