package org.jssp.plugin.internal.spec.algorithm;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.jssp.solver.internal.model.TimeScale;

/** The makespan at which a run may stop, as a spec gives it. */
public sealed interface Target {
    String BEST_KNOWN_IN_SPEC = "best-known";

    /** Returns the makespan as algorithms see it on an instance, given the best that is known of it. */
    OptionalInt makespanGiven(Optional<Integer> bestKnown, TimeScale scale);

    /** The run goes on until another limit ends it. */
    record None() implements Target {
        @Override
        public OptionalInt makespanGiven(Optional<Integer> bestKnown, TimeScale scale) {
            return OptionalInt.empty();
        }
    }

    /** The same number on every instance, in the unit of its file. */
    record Makespan(BigDecimal value) implements Target {
        @Override
        public OptionalInt makespanGiven(Optional<Integer> bestKnown, TimeScale scale) {
            return OptionalInt.of(scale.toScaledAtMost(value));
        }
    }

    /** The only way in which an algorithm gets to see a published bound. */
    record BestKnown() implements Target {
        @Override
        public OptionalInt makespanGiven(Optional<Integer> bestKnown, TimeScale scale) {
            return OptionalInt.of(bestKnown.orElseThrow());
        }
    }
}
