package org.jssp.solver.internal.io.shop.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the line of words above a matrix of numbers: its label, and the names of its columns. */
final class Captions {
    private static final Pattern COLUMN_NAME = Pattern.compile("\\p{L}+[ _]?\\d+");
    private static final Pattern LINE_OF_COLUMN_NAMES =
            Pattern.compile("[\\h,;\"]*(?:\\p{L}+[\\h,;\"]+)??(?:\\p{L}+[ _]?\\d+[\\h,;\"]*){2,60}\\p{L}*");

    private Captions() {}

    /** Returns the names in a caption's last line, such as O1 and O2, or none. */
    static List<String> columnNamesIn(String caption) {
        String lastLine = caption.substring(caption.lastIndexOf('\n') + 1);
        if (!LINE_OF_COLUMN_NAMES.matcher(lastLine).matches()) {
            return List.of();
        }
        return COLUMN_NAME.matcher(lastLine).results().map(MatchResult::group).toList();
    }

    /** Of a line such as "Time, O1, O2" only the corner is a label. */
    static String labelIn(String line) {
        String label =
                LINE_OF_COLUMN_NAMES.matcher(line).matches() ? COLUMN_NAME.split(line, 2)[0] : line;
        return label.replaceAll("^[^\\p{L}\\d]+|[\\h:,;\"=*-]+$", "");
    }
}
