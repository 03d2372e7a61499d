package org.jssp.solver.internal.io.table;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * One row of a sheet.
 *
 * @param line counted from 1
 * @param numericCells those that a workbook stores as numbers, whose point is surely a decimal one
 */
public record Row(int line, List<String> cells, BitSet numericCells) {
    private static final BitSet NONE = new BitSet(0);
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—]+|n/a|nan|none|null");
    private static final Pattern EDGES =
            Pattern.compile("^[\\h\\p{Cf}\\p{Cc}]++|(?<![\\h\\p{Cf}\\p{Cc}])[\\h\\p{Cf}\\p{Cc}]++$");

    public static Row ofText(int line, List<String> cells) {
        return new Row(line, cells, NONE);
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

    boolean hasWordsOnly() {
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
