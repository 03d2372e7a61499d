package org.jssp.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.random.RandomGenerator;

/**
 * What one run of an algorithm gets from the experiment, and gives back to it.
 *
 * <pre>{@code
 * for (long tried = 1; tried <= tries && !context.shouldStop(); tried++) {
 *     best = shorterOf(best, randomSchedule(instance, context.random()));
 *     context.progress(tried, best.makespan());
 * }
 * }</pre>
 */
public interface RunContext {
    /** Returns this run's own generator, for one thread. A run is repeatable if it draws from nothing else. */
    RandomGenerator random();

    /**
     * Tells whether the time or the budget is used up, the makespan given to {@link #progress} has reached the target or a lower bound of
     * the instance, or the build was cancelled. It is cheap enough for an inner loop.
     */
    boolean shouldStop();

    /** Returns the time allowed for the run, for solvers that plan their budget. */
    Optional<Duration> timeLimit();

    /** Returns the makespan that is good enough to stop at. */
    OptionalInt target();

    /**
     * Reports the work done since the run began and the best makespan so far. This feeds the budget, the target, the convergence
     * chart and {@code timings.csv}.
     */
    void progress(long evaluations, int bestMakespan);

    /** Adds the next value to a curve of the given name, such as diversity by generation. The report draws it. */
    void record(String series, double value);

    /** Returns the evaluations that the spec's {@code budget} allows. They are counted as {@link #progress} reports them. */
    default OptionalLong evaluationLimit() {
        return OptionalLong.empty();
    }

    /**
     * Returns how much of the time or of the evaluations is used, from 0 to 1, whichever is more. It is 0 if the run has neither limit.
     * A run with no time limit reads no clock here, and stays repeatable.
     */
    default double budgetSpent() {
        return 0;
    }
}
