package org.jssp.plugin.internal.support;

import java.io.IOException;
import java.nio.file.Path;

/** An error that the user can mend. Its message is complete, so front ends show it without a stack trace. */
public class JsspException extends RuntimeException {
    public JsspException(String message) {
        super(message);
    }

    public JsspException(String message, Throwable cause) {
        super(message, cause);
    }

    /** Keeps the thread's interrupt, which catching the exception has cleared. */
    public static JsspException cancelled(InterruptedException cause) {
        Thread.currentThread().interrupt();
        return new JsspException("The build was cancelled. Finished runs are kept.", cause);
    }

    public static JsspException fullHeap(OutOfMemoryError cause, FrontEnd frontEnd) {
        return new JsspException(
                "The heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                        + " MB is full. Finished runs are kept. Raise " + frontEnd.heapSetting()
                        + ", or split the spec.",
                cause);
    }

    public static JsspException cannotWrite(Path file, IOException cause) {
        return new JsspException(
                "Cannot write " + file + ": " + cause + ". Check the free space and the permissions, then run again.",
                cause);
    }
}
