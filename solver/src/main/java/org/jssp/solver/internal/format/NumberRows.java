package org.jssp.solver.internal.format;

import java.util.HashMap;
import java.util.Map;

/** The lines of a text that hold numbers, and the words that stand before each. Numbers are indexed through all rows. */
final class NumberRows {
    final TextFile file;
    final IntList numbers = new IntList();
    private final IntList ends = new IntList();
    private final IntList lines = new IntList();
    private final Map<Integer, String> captions = new HashMap<>();
    private boolean endsInsideRow;

    NumberRows(TextFile file) {
        this.file = file;
    }

    /** Makes a row of the numbers added since the last one. */
    void endRow(int line, boolean atEndOfFile) {
        ends.add(numbers.size());
        lines.add(line);
        endsInsideRow = atEndOfFile;
    }

    /** Keeps the last few lines of words before the next row, within bounds. */
    void addCaption(String text) {
        if (captions.size() < 20_000) {
            captions.merge(
                    count(),
                    text,
                    (earlier, later) -> earlier.substring(Math.max(0, earlier.length() - 600)) + "\n" + later);
        }
    }

    int count() {
        return ends.size();
    }

    int start(int row) {
        return row == 0 ? 0 : ends.get(row - 1);
    }

    int width(int row) {
        return ends.get(row) - start(row);
    }

    int line(int row) {
        return lines.get(row);
    }

    String caption(int row) {
        return captions.getOrDefault(row, "");
    }

    /** Tells whether the file ends in its last row, with no line break. */
    boolean endsInsideRow() {
        return endsInsideRow;
    }

    /** Returns an error on the line of the number with the given index. */
    InputException faultAt(int index, String message) {
        int row = 0;
        while (row < count() - 1 && ends.get(row) <= index) {
            row++;
        }
        return file.fault(line(row), message);
    }
}
