package org.jssp.solver.internal.io.text;

import org.jssp.solver.internal.model.ReadWarning;

/**
 * A file, or a sheet of a workbook, as messages name it. Lines count from 1, and line 0 stands for the whole.
 *
 * @param sheet empty for a file of text
 */
public record Origin(String file, String sheet) {
    public InputException fault(int line, String message) {
        return fault(line, -1, message);
    }

    /** The column counts from 0, and -1 stands for none. Only the messages of a workbook name it. */
    public InputException fault(int line, int column, String message) {
        return new InputException(warning(line, column, message).inFile(file), false);
    }

    ReadWarning warning(int line, int column, String message) {
        if (sheet.isEmpty()) {
            return new ReadWarning(line, message);
        }
        String place = column < 0 ? ", row " + line : ", cell " + columnLetters(column) + line;
        return new ReadWarning(0, "sheet '" + sheet + "'" + (line > 0 ? place : "") + ": " + message);
    }

    /** Returns words such as "line 7" or "row 7". */
    public String nameOfLine(int line) {
        return (sheet.isEmpty() ? "line " : "row ") + line;
    }

    public static String columnLetters(int column) {
        return (column < 26 ? "" : columnLetters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** Returns the beginning of a text, which is enough to tell its kind and keeps patterns quick. */
    public static String shortened(String text) {
        return text.substring(0, Math.min(text.length(), 200));
    }

    /** Returns a value in quotes, on one line, and cut to 120 characters. */
    public static String quote(String value) {
        String oneLine = value.replaceAll("\\R|\\p{Cc}", " ");
        return "'" + (oneLine.length() > 120 ? oneLine.substring(0, 120) + "..." : oneLine) + "'";
    }
}
