package org.jssp.plugin.internal.spec.algorithm;

/** Whose code an algorithm is, which decides where it runs and what its results depend on. */
public enum AlgorithmKind {
    BUILT_IN,
    /** Built in, on a library that the user's classpath brings. */
    CP_SAT,
    /** A class of the user's, or a built-in algorithm with an operator of theirs. */
    CLASS,
    /** A program in any language. */
    COMMAND,
    /** Files that were made elsewhere. */
    SCHEDULES;

    public boolean needsClasspath() {
        return this == CLASS || this == CP_SAT;
    }

    /** Tells whether a run calls code that the user wrote, which may hang or depend on anything. */
    public boolean isUserCode() {
        return this == CLASS || this == COMMAND;
    }

    /** Tells whether the plugin cuts a run off at its time limit, and need not rely on it to return. */
    public boolean isCutOff() {
        return this == COMMAND || this == CP_SAT;
    }

    /** Tells whether evaluations can measure its effort. CP-SAT counts only the schedules that it finds. */
    public boolean canCountEvaluations() {
        return this != CP_SAT && this != SCHEDULES;
    }
}
