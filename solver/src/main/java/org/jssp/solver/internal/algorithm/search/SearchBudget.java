package org.jssp.solver.internal.algorithm.search;

import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import org.jssp.solver.Schedule;

/** What a search needs of its run: it counts moves and reports gains here, and learns when to end. */
public interface SearchBudget {
    boolean isSpent();

    boolean hasTimeFor(UninterruptibleWork work);

    default boolean allows(UninterruptibleWork work) {
        return !isSpent() && hasTimeFor(work);
    }

    /** Counts moves, or other work of their worth. The run is charged no more than its budget had left. */
    void countMoves(int count);

    /** Reports a makespan that the search will return or beat. The schedule is built only if a listener wants it. */
    void report(int makespan, Supplier<Schedule> schedule);

    default void report(Solution solution) {
        report(solution.makespan(), solution::schedule);
    }

    /** Begins a phase that may take a share of the budget. The result tells how far it has come, from 0 to 1. */
    DoubleSupplier beginPhase(double share);
}
