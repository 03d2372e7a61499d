package org.jssp.solver.internal.format;

import java.util.Optional;
import org.jssp.solver.internal.model.InstanceLimits;

/** Adds up the durations of an instance as they are read, and checks each against the model's limits. */
final class TotalDuration {
    private long total;

    /** Returns why the duration cannot be taken, if so. */
    Optional<String> add(int duration) {
        total += duration;
        if (duration < 0) {
            return Optional.of("the duration " + duration + " is negative. Use 0 or more");
        }
        if (total > InstanceLimits.TOTAL_DURATION) {
            return Optional.of("with " + duration + ", " + InstanceLimits.TOO_LONG + ". Use a coarser unit of time");
        }
        return Optional.empty();
    }
}
