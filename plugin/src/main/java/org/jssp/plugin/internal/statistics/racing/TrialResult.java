package org.jssp.plugin.internal.statistics.racing;

/** What a {@link Trial} gave. */
public sealed interface TrialResult {
    record Makespan(int value) implements TrialResult {}

    /** No run was made, as the candidate's result on this instance ignores the seed, and is known. */
    record Repeated(int value) implements TrialResult {}

    /** The run failed, so the candidate drops out. */
    record Failure(String reason) implements TrialResult {}
}
