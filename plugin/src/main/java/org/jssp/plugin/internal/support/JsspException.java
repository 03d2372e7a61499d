package org.jssp.plugin.internal.support;

import java.io.IOException;
import java.nio.file.Path;

/** An error that the user can mend. Its message is complete, so front ends show it without a stack trace. */
public final class JsspException extends RuntimeException {
    public JsspException(String message) {
        super(message);
    }

    public JsspException(String message, Throwable cause) {
        super(message, cause);
    }

    public static JsspException cannotWrite(Path file, IOException cause) {
        return new JsspException(
                "Cannot write " + file + ": " + cause + ". Check the free space and the permissions, then run again.",
                cause);
    }
}
