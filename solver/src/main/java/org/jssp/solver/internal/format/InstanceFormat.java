package org.jssp.solver.internal.format;

/** The layouts of an instance file. */
public enum InstanceFormat {
    /** Machine/duration pairs, job by job. The OR-Library file holds many of these. */
    PAIRS,
    /** A matrix of durations, then one of machines. */
    TAILLARD,
    JSON,
    CSV
}
