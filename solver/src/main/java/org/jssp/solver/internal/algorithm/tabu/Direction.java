package org.jssp.solver.internal.algorithm.tabu;

/** Forward or backward in time. What holds forward for heads holds backward for tails, so one code serves both. */
enum Direction {
    FORWARD(1),
    BACKWARD(-1);

    /** Leads to the next operation of a job, or the next place of an order. */
    final int step;

    Direction(int step) {
        this.step = step;
    }
}
