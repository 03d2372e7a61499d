package org.jssp.plugin.internal.run;

import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.StackTraces;

/** Why a run gave no schedule. The message goes on from the run's name, as in "threw java.lang.Error". */
public final class RunFailure extends RuntimeException {
    /** What is to blame. */
    public enum Kind {
        ALGORITHM,
        FULL_HEAP,
        /** Something outside ended the process, so another attempt may succeed. */
        KILLED
    }

    private final Kind kind;

    public RunFailure(Kind kind, String message) {
        super(message);
        this.kind = kind;
    }

    public static RunFailure of(Throwable thrown) {
        // What a constructor throws arrives already described.
        String description = thrown instanceof JsspException described
                ? "could not be set up: " + described.getMessage()
                : "threw " + StackTraces.describe(thrown);
        return new RunFailure(isFullHeap(thrown) ? Kind.FULL_HEAP : Kind.ALGORITHM, description);
    }

    private static boolean isFullHeap(Throwable thrown) {
        return thrown instanceof OutOfMemoryError || thrown.getCause() instanceof OutOfMemoryError;
    }

    public Kind kind() {
        return kind;
    }
}
