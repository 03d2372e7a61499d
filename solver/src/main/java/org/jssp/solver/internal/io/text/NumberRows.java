package org.jssp.solver.internal.io.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jssp.solver.internal.model.InstanceLimits;

/** The lines of a text that hold numbers, and the words above each. One index runs through the numbers of all rows. */
public final class NumberRows {
    private static final int FRACTION = Integer.MIN_VALUE;

    public final TextFile file;
    public final IntList numbers = new IntList();
    private final IntList ends = new IntList();
    private final IntList lines = new IntList();
    private final Map<Integer, String> captions = new HashMap<>();
    private final Map<Integer, String> linesOfWords = new LinkedHashMap<>();
    private final Map<Integer, String> jobLabels = new HashMap<>();

    /** The numbers that are not whole, by index. The array ends soon after the last of them. */
    private double[] fractions = new double[0];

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
    void addCaption(int line, String text) {
        if (linesOfWords.size() < 100_000) {
            linesOfWords.put(line, text);
            captions.merge(
                    count(), text, (above, next) -> above.substring(Math.max(0, above.length() - 600)) + "\n" + next);
        }
    }

    /** Joins the number that was added last to the first row, if these are the numbers of jobs and of machines. */
    boolean completesSizes() {
        if (count() != 1 || numbers.size() != 2 || width(0) != 1) {
            return false;
        }
        String caption = caption(1);
        boolean namesMachines = !caption.isEmpty() && HeadingWord.MACHINE.occursIn(caption);
        boolean hasJobsLast = !namesMachines && caption.matches("(?is).*\\bjobs\\b.*");
        if (!caption.isEmpty() && !namesMachines && !hasJobsLast) {
            return false;
        }
        int first = numbers.get(0);
        numbers.set(0, numbers.get(hasJobsLast ? 1 : 0));
        numbers.set(1, hasJobsLast ? first : numbers.get(1));
        captions.remove(1);
        ends.set(0, 2);
        return true;
    }

    /** Returns a copy without some rows, and without the words above them. */
    public NumberRows without(IntPredicate isLeftOut) {
        NumberRows rest = new NumberRows(file);
        IntStream.range(0, count()).filter(isLeftOut.negate()).forEach(row -> {
            rest.captions.compute(rest.count(), (key, none) -> captions.get(row));
            rest.jobLabels.compute(rest.count(), (key, none) -> jobLabels.get(row));
            for (int i = start(row); i < start(row + 1); i++) {
                if (numbers.get(i) == FRACTION) {
                    rest.addFraction(fractions[i]);
                } else {
                    rest.numbers.add(numbers.get(i));
                }
            }
            rest.endRow(line(row), endsInsideRow && row == count() - 1);
        });
        return rest;
    }

    /** Returns the lines that are no rows, by their numbers. */
    public Map<Integer, String> linesOfWords() {
        return linesOfWords;
    }

    /** Adds a number that is not whole. In {@link #numbers} it stands as one that no machine or count can have. */
    void addFraction(double value) {
        if (fractions.length <= numbers.size()) {
            fractions = Arrays.copyOf(fractions, 16 + numbers.size() * 3 / 2);
        }
        fractions[numbers.size()] = value;
        numbers.add(FRACTION);
    }

    void labelNextRow(String label) {
        if (jobLabels.size() < InstanceLimits.OPERATIONS / 4) {
            jobLabels.put(count(), label);
        }
    }

    /** Returns the label that a row begins with, such as J1, or empty text. */
    public String jobLabel(int row) {
        return jobLabels.getOrDefault(row, "");
    }

    public double value(int index) {
        return numbers.get(index) == FRACTION ? fractions[index] : numbers.get(index);
    }

    /** Returns the numbers from one index up to another. */
    public double[] values(int from, int to) {
        double[] values = new double[to - from];
        Arrays.setAll(values, i -> value(from + i));
        return values;
    }

    public double[] values(int row) {
        return values(start(row), start(row + 1));
    }

    public int count() {
        return ends.size();
    }

    public int start(int row) {
        return row == 0 ? 0 : ends.get(row - 1);
    }

    public int width(int row) {
        return ends.get(row) - start(row);
    }

    public int line(int row) {
        return lines.get(row);
    }

    public String caption(int row) {
        return captions.getOrDefault(row, "");
    }

    /** Tells whether the file ends in its last row, with no line break. */
    public boolean endsInsideRow() {
        return endsInsideRow;
    }

    /** Returns the line of the number with the given index. */
    public int lineAt(int index) {
        int low = 0;
        int high = count() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (ends.get(middle) <= index) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return line(low);
    }

    public InputException faultAt(int index, String message) {
        return file.fault(lineAt(index), message);
    }
}
