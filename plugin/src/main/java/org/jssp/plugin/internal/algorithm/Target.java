package org.jssp.plugin.internal.algorithm;

import java.util.Optional;
import java.util.OptionalInt;

/** The makespan at which a run may stop, as a spec gives it. */
public sealed interface Target {
    String BEST_KNOWN_IN_SPEC = "best-known";

    /** Returns the makespan for an instance, given the best that is known of it. */
    OptionalInt makespanGiven(Optional<Integer> bestKnown);

    /** The run goes on until another limit ends it. */
    record None() implements Target {
        @Override
        public OptionalInt makespanGiven(Optional<Integer> bestKnown) {
            return OptionalInt.empty();
        }
    }

    /** The same number on every instance. */
    record Makespan(int value) implements Target {
        @Override
        public OptionalInt makespanGiven(Optional<Integer> bestKnown) {
            return OptionalInt.of(value);
        }
    }

    /** The only way in which an algorithm gets to see a published bound. */
    record BestKnown() implements Target {
        @Override
        public OptionalInt makespanGiven(Optional<Integer> bestKnown) {
            return OptionalInt.of(bestKnown.orElseThrow());
        }
    }
}
