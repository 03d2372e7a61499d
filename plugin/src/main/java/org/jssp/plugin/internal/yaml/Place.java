package org.jssp.plugin.internal.yaml;

/** A position in a file, counted from 1. Line 0 stands for a value that comes from no file. */
public record Place(String file, int line, int column) {
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
