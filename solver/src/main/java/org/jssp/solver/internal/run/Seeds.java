package org.jssp.solver.internal.run;

import java.util.HexFormat;
import org.jssp.solver.internal.model.Digests;

/** Derives each run's seed. Users' baselines depend on this function, so it can never change. */
public final class Seeds {
    private Seeds() {}

    /** Returns the first 64 bits of the SHA-256 of {@code specSeed:instanceDigest:run}, with runs counted from 1. */
    public static long of(long specSeed, String instanceDigest, int run) {
        return HexFormat.fromHexDigitsToLong(Digests.of(specSeed + ":" + instanceDigest + ":" + run), 0, 16);
    }

    /** Returns the seed as programs and wrapped solvers get it: its low 31 bits. */
    public static int plain(long seed) {
        return (int) (seed & Integer.MAX_VALUE);
    }
}
