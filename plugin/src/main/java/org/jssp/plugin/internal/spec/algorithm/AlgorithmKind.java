package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;

/**
 * Whose code an algorithm is. Each kind says where its runs are made, what they depend on, and what it can do. Other
 * packages know a kind only by these answers.
 */
public sealed interface AlgorithmKind permits BuiltInKind, CpSatKind, ClassKind, CommandKind, SchedulesKind {
    /** Where runs are made. */
    enum Host {
        /** A thread of the build's own process. */
        THREAD,

        /** A JVM with the user's classpath. */
        WORKER,

        /** A process of the user's program. */
        PROGRAM,

        /** Nowhere, as the runs are read from files. */
        NONE
    }

    /** What a result may depend on, beside its instance, settings, inputs, and the solver's model and budget. */
    enum KeyPart {
        BUILT_IN_ALGORITHMS,
        SCHEDULE_READERS,
        OR_TOOLS,
        USER_CLASSES,

        /** The instance's name, and the order in which its machines are exported. */
        NAMES
    }

    Host host();

    /** Returns what the key of a stored run must cover. */
    List<KeyPart> keyParts();

    /** Tells whether runs may be stored, given whether the spec lists the algorithm's {@code inputs}. */
    default boolean isStorable(boolean hasInputs) {
        return true;
    }

    /** Tells whether a run calls code that the user wrote, which may hang or depend on anything. */
    default boolean isUserCode() {
        return false;
    }

    /** Tells whether the plugin cuts a run off at its time limit, and need not rely on it to return. */
    default boolean isCutOff() {
        return false;
    }

    /** Tells whether evaluations can measure its effort. */
    default boolean canCountEvaluations() {
        return true;
    }

    /** Tells whether each run reports each new best makespan, even if it counts no evaluations. */
    default boolean alwaysReportsGains() {
        return false;
    }

    /** Returns why runs with these settings cannot keep to a budget, or need a limit that they lack. */
    default Optional<String> objection(AlgorithmVariant variant, RunBudget budget) {
        return Optional.empty();
    }

    /** Returns the placeholders that the settings use, such as {@code seed}. */
    default List<String> placeholders(ObjectNode settings) {
        return List.of();
    }

    /** Returns the texts among the settings that may name a file which a run loads. */
    default List<String> words(ObjectNode settings, String instanceName) {
        return List.of();
    }

    /** Returns where the user's code gets its random numbers from, for a message. */
    default String sourceOfSeed() {
        return "context.random()";
    }

    /** Returns the fix for a run that overruns its time limit, or nothing if it gains nothing by that. */
    default Optional<String> fixForOverrun() {
        return Optional.of("Check context.shouldStop() more often.");
    }

    /** Does what a run in this JVM needs first, and is not charged for. */
    default void prepare() {}
}
