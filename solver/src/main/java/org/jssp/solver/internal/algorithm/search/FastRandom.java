package org.jssp.solver.internal.algorithm.search;

/** Draws for inner loops. A linear congruential step is random enough to break ties or accept moves, and far cheaper than a run's generator. */
public final class FastRandom {
    private FastRandom() {}

    /** Returns the lot after the given one. Only its high bits are random. */
    public static int next(int lot) {
        return lot * 1664525 + 1013904223;
    }
}
