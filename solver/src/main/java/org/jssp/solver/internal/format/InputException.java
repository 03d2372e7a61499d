package org.jssp.solver.internal.format;

/** A fault in a user's file. The message names the file, the line, the value and the likely fix. */
public final class InputException extends RuntimeException {
    InputException(String file, long line, String message) {
        super(file + (line > 0 ? ":" + line : "") + ": " + message);
    }
}
