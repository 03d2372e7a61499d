package org.jssp.solver.internal.io.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;

/** A sheet of a workbook. A formula counts by its saved value, and a merged cell stands in each of its rows. */
final class Worksheet implements Sheet {
    private static final long MOST_CELLS = 40_000_000;
    private static final int MOST_COLUMNS = 16_384;
    private static final Pattern RANGE = Pattern.compile("([A-Z]+)(\\d+):[A-Z]+(\\d+)");

    private record StoredCell(
            int column, String type, int style, @Nullable String formula, String value) {}

    private record Merge(int column, int lastLine) {}

    private record MergedValue(int lastLine, String text, boolean isNumeric) {}

    private final Workbook book;
    private final Origin origin;
    private final String part;
    private final boolean isHidden;
    private final Map<Integer, List<Merge>> mergesByFirstLine = new HashMap<>();

    /** XlsxWriter saves 0 for each formula. In these columns some formula has another value. */
    private final BitSet calculatedColumns = new BitSet();

    private @Nullable List<Row> firstRows;

    Worksheet(Workbook book, Origin origin, String part, boolean isHidden) {
        this.book = book;
        this.origin = origin;
        this.part = part;
        this.isHidden = isHidden;
    }

    @Override
    public Origin origin() {
        return origin;
    }

    @Override
    public char delimiter() {
        return '\t';
    }

    boolean isHidden() {
        return isHidden;
    }

    @Override
    public List<Row> firstRows() {
        if (firstRows == null) {
            book.visit(part, origin, this::survey);
            List<Row> rows = new ArrayList<>();
            book.visit(part, origin, new RowReader(row -> rows.add(row) && rows.size() < FIRST_ROWS));
            firstRows = rows;
        }
        return firstRows;
    }

    @Override
    public void read(int firstLine, Consumer<Row> consumer) {
        if (firstRows().isEmpty()) {
            return;
        }
        book.visit(part, origin, new RowReader(row -> {
            if (row.line() >= firstLine) {
                consumer.accept(row);
            }
            return true;
        }));
    }

    /** The merged ranges follow the rows, so they need a pass of their own. */
    private boolean survey(String element, XMLStreamReader xml) throws XMLStreamException {
        if (element.equals("row") && book.asksForCalculation) {
            cellsIn(xml).stream()
                    .filter(cell -> cell.formula != null && !cell.value.matches("0?"))
                    .forEach(cell -> calculatedColumns.set(cell.column));
        } else if (element.equals("mergeCell")) {
            RANGE.matcher(Workbook.attribute(xml, "ref"))
                    .results()
                    .forEach(range -> mergesByFirstLine
                            .computeIfAbsent(Integer.parseInt(range.group(2)), line -> new ArrayList<>())
                            .add(new Merge(columnOf(range.group(1)), Integer.parseInt(range.group(3)))));
        }
        return true;
    }

    private static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < address.length() && address.charAt(i) >= 'A'; i++) {
            column = 26 * column + address.charAt(i) - 'A' + 1;
        }
        return Objects.checkIndex(column - 1, MOST_COLUMNS);
    }

    private static List<StoredCell> cellsIn(XMLStreamReader xml) throws XMLStreamException {
        List<StoredCell> cells = new ArrayList<>();
        int column = -1;
        while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
            String address = Workbook.attribute(xml, "r");
            column = address.isEmpty() ? Objects.checkIndex(column + 1, MOST_COLUMNS) : columnOf(address);
            String type = Workbook.attribute(xml, "t");
            int style = Math.max(0, NumberText.plainValue(Workbook.attribute(xml, "s")));
            String formula = null;
            String value = "";
            while (xml.nextTag() == XMLStreamConstants.START_ELEMENT) {
                switch (xml.getLocalName()) {
                    case "f" -> formula = xml.getElementText();
                    case "v" -> value = xml.getElementText();
                    default -> value += Workbook.textIn(xml);
                }
            }
            if (formula != null || !value.isEmpty()) {
                cells.add(new StoredCell(column, type, style, formula, value));
            }
        }
        return cells;
    }

    /** One pass over the rows that are not empty. */
    private final class RowReader implements Workbook.Visitor {
        private final Predicate<Row> takesMore;
        private final Map<Integer, MergedValue> mergedByColumn = new HashMap<>();
        private int line;
        private long cellsSoFar;

        RowReader(Predicate<Row> takesMore) {
            this.takesMore = takesMore;
        }

        @Override
        public boolean wantsMore(String element, XMLStreamReader xml) throws XMLStreamException {
            if (!element.equals("row")) {
                return true;
            }
            line = Math.max(line + 1, NumberText.plainValue(Workbook.attribute(xml, "r")));
            Row row = new Row(line, new ArrayList<>(), new BitSet(), new BitSet(0), Workbook.isSet(xml, "hidden"));
            cellsIn(xml).forEach(cell -> add(cell, row));
            mergedByColumn.values().removeIf(merged -> merged.lastLine < line);
            if (row.width() > 0) {
                mergedByColumn.forEach((column, merged) -> set(row, column, merged.text, merged.isNumeric));
                mergedByColumn.keySet().forEach(row.mergedFromAbove()::set);
            }
            for (Merge merge : mergesByFirstLine.getOrDefault(line, List.of())) {
                mergedByColumn.put(
                        merge.column,
                        new MergedValue(
                                merge.lastLine,
                                row.cell(merge.column),
                                row.numericCells().get(merge.column)));
            }
            cellsSoFar += 8 + row.cells().size();
            if (cellsSoFar > MOST_CELLS) {
                throw origin.fault(
                        line, "the sheet is past the limit of 40,000,000 cells. Remove unused rows and columns");
            }
            return row.width() == 0 || takesMore.test(row);
        }
    }

    private void add(StoredCell cell, Row row) {
        boolean isNumber = cell.type.isEmpty() || cell.type.equals("n");
        boolean isPlaceholder =
                book.asksForCalculation && cell.value.equals("0") && !calculatedColumns.get(cell.column);
        if (cell.formula != null && isNumber && (cell.value.isEmpty() || isPlaceholder)) {
            set(row, cell.column, "=" + cell.formula + Row.NO_SAVED_VALUE, false);
        } else if (isNumber) {
            Optional<String> shown = book.formats.asShown(cell.value, cell.style);
            set(row, cell.column, shown.orElseGet(() -> CellFormats.ofNumber(cell.value)), shown.isEmpty());
        } else {
            String text = switch (cell.type) {
                case "s" -> book.strings.get(Integer.parseInt(cell.value));
                case "b" -> String.valueOf(cell.value.equals("1"));
                case "d" -> CellFormats.ofIso(cell.value);
                default -> cell.value;
            };
            set(row, cell.column, text, false);
        }
    }

    private static void set(Row row, int column, String text, boolean isNumeric) {
        while (row.cells().size() <= column) {
            row.cells().add("");
        }
        row.cells().set(column, text);
        row.numericCells().set(column, isNumeric);
    }
}
