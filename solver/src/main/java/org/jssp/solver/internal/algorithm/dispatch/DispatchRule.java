package org.jssp.solver.internal.algorithm.dispatch;

/** Picks one of the operations that can start earliest. */
public enum DispatchRule {
    /** Shortest processing time. */
    SPT,
    /** Longest processing time. */
    LPT,
    /** Most work remaining in its job, its own included. */
    MWKR,
    /** Most operations remaining in its job. */
    MOR,
    /** First in, first out: the one that has waited longest. */
    FIFO,
    /** Any of them, with equal chances. */
    RANDOM
}
