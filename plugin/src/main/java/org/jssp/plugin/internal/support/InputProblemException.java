package org.jssp.plugin.internal.support;

/** Carries an error out of code that has no {@link ProblemCollector} at hand. */
public final class InputProblemException extends JsspException {
    private final transient SourcePosition position;

    public InputProblemException(SourcePosition position, String message, Throwable cause) {
        super(message, cause);
        this.position = position;
    }

    public void addTo(ProblemCollector problems) {
        problems.error(position, String.valueOf(getMessage()));
    }
}
