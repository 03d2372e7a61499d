package org.jssp.solver.internal.io.shop.table;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.shop.UnreadPart;
import org.jssp.solver.internal.io.shop.UnreadRows;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.HeadedTable;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Reading;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Finds where a table ends. The rows above its header, and a block below it, go to {@link UnreadRows}. */
final class TableBody {
    private final HeadedTable table;
    private final List<Integer> columns;
    private final UnreadColumns unread;
    private final Reading reading;
    private final Consumer<Row> consumer;
    private @Nullable Row last;
    private int lastLine;
    private boolean hasHiddenRows;

    /** A row that begins another block, unless the table goes on after it. */
    private @Nullable Row caption;

    private @Nullable UnreadRows below;

    /** The consumer gets each row of the table that has something in the given columns. */
    TableBody(HeadedTable table, Set<Integer> columns, UnreadColumns unread, Reading reading, Consumer<Row> consumer) {
        this.table = table;
        this.columns = List.copyOf(columns);
        this.unread = unread;
        this.reading = reading;
        this.consumer = consumer;
    }

    void read() {
        UnreadRows above = new UnreadRows(reading);
        table.sheet().firstRows().stream()
                .takeWhile(row -> row.line() < table.headerLine())
                .map(this::asBlockRow)
                .forEach(above);
        table.read(this::accept);
        warnOfJoinedRows();
        if (caption != null
                && below == null
                && caption.filledCells().size() > 1
                && caption.hasWordsOnly()
                && !HeadingWord.isRemark(caption.filledCells().get(0))) {
            deliver(caption);
        } else if (caption != null && below == null) {
            UnreadRows.belowATable(reading).accept(asBlockRow(caption));
        }
    }

    /** Where spaces separate the cells, a line of words is one cell. */
    private Row asBlockRow(Row row) {
        return table.sheet().delimiter() == ' ' ? Row.ofText(row.line(), List.of(String.join(" ", row.cells()))) : row;
    }

    private void accept(Row row) {
        boolean followsAGap = row.line() > lastLine + 1;
        if (followsAGap) {
            warnOfJoinedRows();
        }
        lastLine = row.line();
        if (caption != null && below == null) {
            if (resemblesTheLast(row)
                    && TimeFactor.ofUnread(caption.filledCells().get(0)).isEmpty()) {
                deliver(caption);
                caption = null;
            } else {
                below = UnreadRows.belowATable(reading);
                below.accept(asBlockRow(caption));
            }
        }
        if (below != null && caption != null && resemblesTheLast(row)) {
            String name = String.join(", ", caption.filledCells());
            new UnreadPart(UnreadPart.Kind.BLOCK, name, reading)
                    .warn(
                            new UnreadPart.Place(caption.line(), -1),
                            " has rows like the table's, and is left out. If they belong to it, remove this line. ");
        } else if (below != null) {
            below.accept(asBlockRow(row));
        } else if (last != null
                && (followsAGap || row.width() < last.width())
                && isCaption(asBlockRow(row), followsAGap)
                && !resemblesTheLast(row)) {
            caption = row;
        } else {
            deliver(row);
        }
    }

    /** A caption is a line of words, a label with a value, or a header. */
    private boolean isCaption(Row row, boolean followsAGap) {
        List<String> cells = row.filledCells();
        String first = cells.get(0);
        boolean isKnown = TimeFactor.ofUnread(first).isPresent() || HeadingWord.isRemark(first);
        if (cells.size() == 1) {
            return NumberText.hasLetter(first) && (followsAGap || isKnown || first.matches(".*:.*|\\S+ \\S+ .+"));
        }
        boolean isHeader = row.hasWordsOnly()
                && cells.stream().noneMatch(NumberText::hasDigit)
                && (isKnown || HeadingWord.JOB.names(first) || HeadingWord.MACHINE.names(first));
        return followsAGap && !row.isTotal() && (isHeader || (isKnown && cells.size() == 2));
    }

    /** Tells whether the row has numbers and words in the same columns as the last row of the table. */
    private boolean resemblesTheLast(Row row) {
        Row model = requireNonNull(last);
        List<Integer> shared = columns.stream()
                .filter(column -> !row.hasNothingIn(column) && !model.hasNothingIn(column))
                .toList();
        return shared.size() > 1
                && (row.hasWordsOnly() || row.width() <= table.headings().size())
                && row.hasWordsOnly() == model.hasWordsOnly()
                && shared.stream()
                        .allMatch(column ->
                                CellNumbers.isNumber(row.cell(column)) == CellNumbers.isNumber(model.cell(column)));
    }

    /** The last row may have taken several lines, as a cell in quotes does. */
    private void warnOfJoinedRows() {
        Predicate<String> holdsARow = cell -> cell.lines().count() > 1
                && cell.chars().filter(c -> c == table.sheet().delimiter()).count()
                        >= table.headings().size() - 1;
        if (last != null && last.cells().stream().anyMatch(holdsARow)) {
            reading.warnOfOtherShop(
                    last.line(), "a quote joins this row and the next into one cell. If that is not meant, remove it");
        }
    }

    private boolean hasOwnValue(Row row) {
        for (int column : columns) {
            if (!row.cell(column).isEmpty() && !row.mergedFromAbove().get(column)) {
                return true;
            }
        }
        return false;
    }

    private void deliver(Row row) {
        if (!hasOwnValue(row)) {
            table.refuseExtraCells(row);
            unread.see(row, -1, -1, Double.NaN);
            return;
        }
        if (row.isHidden() && !hasHiddenRows) {
            hasHiddenRows = true;
            reading.warnOfOtherShop(row.line(), Row.HIDDEN);
        }
        consumer.accept(row);
        last = row;
    }
}
