package org.jssp.solver.internal.io.schedule;

/** What the numbers of a schedule file can mean, for a file that can be read in two ways. */
public enum ScheduleLayout {
    /** A start time for each operation, job by job. */
    STARTS,
    /** For each machine, its jobs or operations in the order in which it takes them. */
    ORDERS,
    /** One list of jobs, in which a job's k-th mention is its k-th operation. */
    SEQUENCE
}
