package org.jssp.plugin.internal.support;

import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The lines that git leaves in a file whose merge has a conflict. */
public final class ConflictMarkers {
    private static final Pattern MARKER = Pattern.compile("\\s*(<{7}|>{7}|\\|{7})([ :].*)?|={7}");

    private ConflictMarkers() {}

    /** Returns the number of the first such line, counted from 1. */
    public static OptionalInt firstLineIn(String text) {
        List<String> lines = text.lines().toList();
        return IntStream.rangeClosed(1, lines.size())
                .filter(number -> MARKER.matcher(lines.get(number - 1)).matches())
                .findFirst();
    }
}
