package org.jssp.solver.internal.io.shop;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.table.CellNumbers;
import org.jssp.solver.internal.io.table.Row;
import org.jssp.solver.internal.io.table.Sheet;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.Reading;

/** Takes the rows or lines that are no part of the shop, and finds the label of each value. */
public final class UnreadRows implements Consumer<Row> {
    private static final Pattern LABELLED = Pattern.compile("(\\p{L}[\\p{L}\\h_()/-]{0,40}?)"
            + "(?:\\h*[:=]\\h*|\\h+(?=(?:\\d+\\h+){2}\\d))(\\[?-?\\d[\\d\\h.,;:\\[\\]-]*+\\p{L}{0,8})[\\h,;]*");
    private static final Pattern NUMBERS = Pattern.compile("-?\\d[\\d.]*+([\\h,;]+-?\\d[\\d.]*+)*+");
    private static final Pattern DATE_OR_YEAR = Pattern.compile("\\d+[-./]\\d+[-./]\\d+.*|(19|20)\\d\\d");

    private final Reading reading;
    private final boolean isWholeSheet;
    private boolean isBelowATable;
    private @Nullable UnreadPart part;
    private @Nullable Row headings;

    /** Takes blocks, each of which is named by the line of words above it. */
    public UnreadRows(Reading reading) {
        this(reading, null);
    }

    private UnreadRows(Reading reading, @Nullable UnreadPart sheet) {
        this.reading = reading;
        isWholeSheet = sheet != null;
        part = sheet;
    }

    /** Below a table, a line of words with a number may be a row that lacks its separators, or a rule. */
    public static UnreadRows belowATable(Reading reading) {
        UnreadRows rows = new UnreadRows(reading);
        rows.isBelowATable = true;
        return rows;
    }

    public static void inSheet(Sheet sheet, Reading file) {
        Reading reading = file.in(sheet.origin());
        sheet.read(
                1,
                new UnreadRows(
                        reading,
                        new UnreadPart(UnreadPart.Kind.SHEET, sheet.origin().sheet(), reading)));
    }

    /** Takes a text in which the lines of the shop are empty. */
    public static void inText(String text, Reading reading) {
        UnreadRows rows = new UnreadRows(reading);
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            rows.accept(i + 1, lines.get(i));
        }
    }

    public void accept(int line, String text) {
        accept(Row.ofText(line, List.of(Origin.shortened(text).replaceFirst("[\\h,;]+$", ""))));
    }

    @Override
    public void accept(Row row) {
        List<String> cells = row.filledCells();
        if (cells.size() == 1
                && !CellNumbers.isNumber(cells.get(0))
                && !NUMBERS.matcher(cells.get(0)).matches()) {
            acceptWords(Origin.shortened(cells.get(0)), new UnreadPart.Place(row.line(), -1));
        } else if (cells.size() > 1 && row.hasWordsOnly() && headings == null) {
            headings = row;
        } else if (!cells.isEmpty()) {
            acceptValues(row, cells.get(0));
        }
    }

    private void acceptWords(String line, UnreadPart.Place place) {
        Matcher labelled = LABELLED.matcher(line);
        if (labelled.matches()) {
            List<String> values = List.of(labelled.group(2).strip().split("[\\h,;\\[\\]]+(?=[-\\d])|[],;]+"));
            Row row = Row.ofText(
                    place.line(),
                    Stream.concat(Stream.of(labelled.group(1)), values.stream()).toList());
            new UnreadRows(reading, isWholeSheet ? part : null).acceptValues(row, labelled.group(1));
        } else if (HeadingWord.RULE.occursIn(line) || ((isBelowATable || isWholeSheet) && hasAFigure(line))) {
            (isWholeSheet ? requireNonNull(part) : block(line)).reportAt(place);
        } else if (!isWholeSheet && NumberText.hasLetter(line)) {
            part = block(line);
            headings = null;
        } else if (isWholeSheet && !NumberText.hasLetter(line)) {
            requireNonNull(part).see(line, place);
        }
    }

    private static boolean hasAFigure(String sentence) {
        return NumberText.hasLetter(sentence)
                && !HeadingWord.REMARK.occursIn(sentence)
                && NumberText.hasDigit(DATE_OR_YEAR.matcher(sentence).replaceAll(""));
    }

    private UnreadPart block(String caption) {
        return new UnreadPart(
                UnreadPart.Kind.BLOCK, Origin.shortened(caption).replaceAll("^[#/*\\h]+|[:*\\h]+$", ""), reading);
    }

    /** A row such as "Setup, 5" has its own label. In a block, it is a part of its own. */
    private void acceptValues(Row row, String first) {
        boolean hasLabel = NumberText.hasLetter(first) && !CellNumbers.isNumber(first);
        boolean isLabelAndValue = hasLabel && row.filledCells().size() == 2;
        if (isLabelAndValue
                && (HeadingWord.isRemark(first)
                        || (!NumberText.hasDigit(first) && UnreadPart.isSize(first) && first.length() > 1))) {
            return;
        }
        if (part == null && (headings != null || !hasLabel)) {
            part = block(String.join(", ", requireNonNullElse(headings, row).filledCells()));
        }
        UnreadPart owner = part == null ? block(first) : part;
        for (int column = 0; column < row.width(); column++) {
            String heading = headings != null ? headings.cell(column) : hasLabel ? first : "";
            UnreadPart inner = heading.isEmpty() ? owner : owner.inner(heading);
            boolean addsNothing = heading.equals(row.cell(column))
                    || (!isWholeSheet
                            && !inner.namesAFactor()
                            && (DATE_OR_YEAR.matcher(row.cell(column)).matches()
                                    || (headings != null && heading.length() > 1 && UnreadPart.isSize(heading))));
            if (!addsNothing) {
                inner.see(row.cell(column), new UnreadPart.Place(row.line(), column));
            }
        }
    }
}
