package org.jssp.plugin.internal.support;

/** An error or a warning about the user's input, with its position. */
public record InputProblem(SourcePosition position, String message) {
    @Override
    public String toString() {
        return position + ": " + message;
    }

    /** Names the file without its folder, as a report must be the same on every machine. */
    public String withoutFolder() {
        String name = position.file().replaceFirst("(?s).*[/\\\\]", "");
        return new InputProblem(new SourcePosition(name, position.line(), position.column()), message).toString();
    }
}
