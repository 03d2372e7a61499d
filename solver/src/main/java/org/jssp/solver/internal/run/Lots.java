package org.jssp.solver.internal.run;

/** Draws for inner loops. A linear congruential step is random enough to break ties or accept moves, and far cheaper than a run's generator. */
public final class Lots {
    private Lots() {}

    /** Returns the lot after the given one. Only its high bits are random. */
    public static int next(int lot) {
        return lot * 1664525 + 1013904223;
    }
}
