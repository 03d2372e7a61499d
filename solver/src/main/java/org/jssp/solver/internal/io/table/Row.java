package org.jssp.solver.internal.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;

/**
 * One row of a sheet.
 *
 * @param line counted from 1
 * @param numericCells those that a workbook stores as numbers, whose point is surely a decimal one
 */
public record Row(int line, List<String> cells, BitSet numericCells, BitSet mergedFromAbove, boolean isHidden) {
    /** Ends the text of a formula that was never calculated, so that it passes neither for a value nor for a name. */
    public static final String NO_SAVED_VALUE = " (no saved value)";

    public static final String HIDDEN =
            "this row is hidden, but is read. Show all rows, and delete those that do not count";

    private static final BitSet NONE = new BitSet(0);
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—]+|n/a|nan|none|null");
    private static final Pattern ERROR = Pattern.compile("#(N/[AD]|NV|Н/Д|[¡¿]?[\\p{Lu}_/0]{3,12}[!?])");
    private static final Pattern EDGES =
            Pattern.compile("^[\\h\\p{Cf}\\p{Cc}]++|(?<![\\h\\p{Cf}\\p{Cc}])[\\h\\p{Cf}\\p{Cc}]++$");

    public static Row ofText(int line, List<String> cells) {
        return new Row(line, cells, NONE, NONE, false);
    }

    public Row withCells(List<String> others) {
        return new Row(line, others, numericCells, mergedFromAbove, isHidden);
    }

    /** Returns a cell without the spaces around it. One beyond the row's end is empty. */
    public String cell(int column) {
        String cell = column < cells.size() ? cells.get(column) : "";
        boolean clean = cell.isEmpty()
                || (Character.isLetterOrDigit(cell.charAt(0))
                        && Character.isLetterOrDigit(cell.charAt(cell.length() - 1)));
        return clean ? cell : EDGES.matcher(cell).replaceAll("");
    }

    /** Returns the number of cells up to the last that is not empty. */
    public int width() {
        int width = cells.size();
        while (width > 0 && cell(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    public List<String> filledCells() {
        return IntStream.range(0, cells.size())
                .mapToObj(this::cell)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** Tells whether it begins with a word such as "Total". */
    public boolean isTotal() {
        return filledCells().stream()
                .limit(1)
                .anyMatch(first -> HeadingWord.TOTAL.is(first) && !NumberText.hasDigit(first));
    }

    /** Tells whether it only gives the units of its columns, or dashes. */
    public boolean givesUnits() {
        List<String> cells = filledCells();
        return cells.stream().noneMatch(NumberText::hasDigit)
                && (cells.stream().anyMatch(HeadingWord.UNIT::is)
                        || cells.stream().allMatch(Row::isNothing));
    }

    /** Returns what is wrong with a cell that only stands in for a value. */
    public static Optional<String> whyBroken(String cell) {
        if (cell.endsWith(NO_SAVED_VALUE)) {
            return Optional.of(Origin.quote(cell.replace(NO_SAVED_VALUE, ""))
                    + " is a formula with no saved value. Calculate the workbook in a spreadsheet, and save it");
        }
        if (cell.length() == 1 && "\"〃„”".contains(cell)) {
            return Optional.of(Origin.quote(cell) + " is a ditto mark. Write the value again");
        }
        return cell.startsWith("#") && ERROR.matcher(cell).matches()
                ? Optional.of(Origin.quote(cell) + " is a spreadsheet's error. Mend the cell's formula")
                : Optional.empty();
    }

    public boolean hasWordsOnly() {
        return filledCells().stream().noneMatch(CellNumbers::isNumber);
    }

    public boolean hasNothingIn(int column) {
        return isNothing(cell(column));
    }

    /** Tells whether a cell is empty, or has one of the signs that people type for nothing. */
    public static boolean isNothing(String cell) {
        return cell.isEmpty()
                || (cell.length() <= 4
                        && "-–—nN".indexOf(cell.charAt(0)) >= 0
                        && NOTHING.matcher(cell).matches());
    }
}
