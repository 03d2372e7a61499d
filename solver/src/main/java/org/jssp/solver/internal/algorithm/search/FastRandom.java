package org.jssp.solver.internal.algorithm.search;

/**
 * Random bits for inner loops. A linear congruential step is good enough to break ties or to accept moves, and is far
 * cheaper than a run's generator.
 */
public final class FastRandom {
    private FastRandom() {}

    /** Returns the state after the given one. Only its high bits are random. */
    public static int next(int bits) {
        return bits * 1664525 + 1013904223;
    }
}
