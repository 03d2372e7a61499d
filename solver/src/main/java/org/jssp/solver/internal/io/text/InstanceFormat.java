package org.jssp.solver.internal.io.text;

/** The layouts that a user can name, for a file that can be read in two ways. */
public enum InstanceFormat {
    /** Machine/duration pairs, job by job. The OR-Library file holds many of these. */
    PAIRS,
    /** A matrix of durations, and one of machines. */
    TAILLARD,
    JSON,
    CSV,
    /** Each operation with its choice of machines, as flexible shops are written. */
    FJS
}
