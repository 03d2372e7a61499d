package org.jssp.solver.internal.io.text;

/** A fault in a user's file. The message names the file, the line or cell, the value and the likely fix. */
public final class InputException extends RuntimeException {
    private final boolean tentative;

    public InputException(String message, boolean tentative) {
        super(message);
        this.tentative = tentative;
    }

    /** Returns the same error, to be reported only if no other reader can read the file. */
    public InputException tentatively() {
        return new InputException(String.valueOf(getMessage()), true);
    }

    public boolean isTentative() {
        return tentative;
    }
}
