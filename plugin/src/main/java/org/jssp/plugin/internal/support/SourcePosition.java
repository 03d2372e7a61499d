package org.jssp.plugin.internal.support;

/** A position in a file, counted from 1. Line 0 stands for a value that comes from no file. */
public record SourcePosition(String file, int line, int column) {
    /** Returns the position of a whole file, or of a value that the user gave as an option. */
    public static SourcePosition of(String source) {
        return new SourcePosition(source, 0, 0);
    }

    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
