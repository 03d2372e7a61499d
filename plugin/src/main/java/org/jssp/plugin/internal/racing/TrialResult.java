package org.jssp.plugin.internal.racing;

/** What a {@link Trial} gave. */
public sealed interface TrialResult {
    record Makespan(int value) implements TrialResult {}

    /** The candidate drops out. */
    record Failure(String reason) implements TrialResult {}
}
