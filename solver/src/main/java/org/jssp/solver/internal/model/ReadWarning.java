package org.jssp.solver.internal.model;

/**
 * Something in a file that may have been read otherwise than it was meant.
 *
 * @param line 0 for none
 */
public record ReadWarning(int line, String message) {
    /** Returns the message after the place that it is about. */
    public String inFile(String file) {
        return file + (line > 0 ? ":" + line : "") + ": " + message;
    }
}
