package org.jssp.solver;

/**
 * A way to schedule a job shop. A spec names a public class or record that implements this with {@code type:}, and its
 * other keys bind to the record's components or the class's setters. Each run gets its own object.
 *
 * <pre>{@code
 * public record OneJobAtATime() implements Algorithm {
 *     public Schedule solve(Instance instance, RunContext context) {
 *         int[][] starts = new int[instance.jobs()][];
 *         int time = 0;
 *         for (int job = 0; job < instance.jobs(); job++) {
 *             starts[job] = new int[instance.steps(job)];
 *             for (int step = 0; step < instance.steps(job); step++) {
 *                 starts[job][step] = time;
 *                 time += instance.duration(job, step);
 *             }
 *         }
 *         return Schedule.of(instance, starts);
 *     }
 * }
 * }</pre>
 */
@FunctionalInterface
public interface Algorithm {
    /** Returns the best schedule found. It is checked for feasibility before it counts. */
    Schedule solve(Instance instance, RunContext context);

    /** Tells whether {@link #solve} chooses among the options of a step. If not, it is refused a flexible shop. */
    default boolean handlesFlexibleShops() {
        return false;
    }
}
