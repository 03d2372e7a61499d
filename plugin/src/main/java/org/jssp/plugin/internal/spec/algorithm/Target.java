package org.jssp.plugin.internal.spec.algorithm;

import java.math.BigDecimal;

/** The makespan at which a run may stop, as a spec gives it. */
public sealed interface Target {
    String BEST_KNOWN_IN_SPEC = "best-known";

    /** The run goes on until another limit ends it. */
    record None() implements Target {}

    /** The same number on every instance, in the unit of its file. */
    record Makespan(BigDecimal value) implements Target {}

    /** Each instance's best known makespan. This is the only way for an algorithm to see a published bound. */
    record BestKnown() implements Target {}
}
