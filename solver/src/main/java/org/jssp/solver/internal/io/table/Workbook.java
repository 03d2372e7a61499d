package org.jssp.solver.internal.io.table;

import static java.util.stream.Collectors.joining;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.FileBytes;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;

/** Opens the sheets of an .xlsx file. A formula counts by the value that was saved with it. */
public final class Workbook {
    private static final long MOST_CELLS = 40_000_000;

    private Workbook() {}

    /** Returns the visible sheets that are not empty, or the one that the user names. Nothing is left open. */
    public static List<Sheet> sheetsOf(FileBytes file, @Nullable String wanted) {
        Origin origin = file.origin();
        byte[] archive = file.parse(in -> WorkbookLimits.readWithin(in, origin));
        List<org.dhatim.fastexcel.reader.Sheet> all = guarded(
                origin,
                () -> new ReadableWorkbook(new ByteArrayInputStream(archive))
                        .getSheets()
                        .toList());
        List<Sheet> sheets = new ArrayList<>();
        for (org.dhatim.fastexcel.reader.Sheet sheet : all) {
            boolean isWanted = wanted == null
                    ? sheet.getVisibility() == SheetVisibility.VISIBLE
                    : HeadingWord.isSameHeading(wanted, sheet.getName());
            if (isWanted) {
                sheets.add(new Worksheet(new Origin(origin.file(), sheet.getName()), sheet));
            }
        }
        if (wanted != null && sheets.isEmpty()) {
            String names = all.stream()
                    .limit(50)
                    .map(sheet -> Origin.quote(sheet.getName()))
                    .collect(joining(", "));
            throw origin.fault(0, "has no sheet " + Origin.quote(wanted) + ". Its sheets are " + names);
        }
        sheets.removeIf(sheet -> sheet.firstRows().isEmpty());
        if (sheets.isEmpty()) {
            throw origin.fault(0, "has no visible sheet with anything on it. For a hidden one, set 'sheet: NAME'");
        }
        return sheets;
    }

    private interface Access<T> {
        T get() throws IOException;
    }

    /** The library throws all kinds of exceptions at a damaged file, and may fill the heap for one far-out cell. */
    private static <T> T guarded(Origin origin, Access<T> access) {
        try {
            return access.get();
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw origin.fault(
                    0, "the workbook is damaged, or is none (" + e.getMessage() + "). Save it again as .xlsx or CSV");
        } catch (OutOfMemoryError e) {
            throw origin.fault(0, "the workbook is past the limit of what fits in memory. Save the sheet as CSV");
        }
    }

    private static final class Worksheet implements Sheet {
        private final Origin origin;
        private final org.dhatim.fastexcel.reader.Sheet sheet;
        private @Nullable List<Row> firstRows;

        Worksheet(Origin origin, org.dhatim.fastexcel.reader.Sheet sheet) {
            this.origin = origin;
            this.sheet = sheet;
        }

        @Override
        public Origin origin() {
            return origin;
        }

        @Override
        public char delimiter() {
            return '\t';
        }

        @Override
        public List<Row> firstRows() {
            if (firstRows == null) {
                List<Row> rows = new ArrayList<>();
                readWhile(row -> rows.add(row) && rows.size() < FIRST_ROWS);
                firstRows = rows;
            }
            return firstRows;
        }

        @Override
        public void read(int firstLine, Consumer<Row> consumer) {
            readWhile(row -> {
                if (row.line() >= firstLine) {
                    consumer.accept(row);
                }
                return true;
            });
        }

        private void readWhile(Predicate<Row> wantsMore) {
            guarded(origin, () -> {
                try (Stream<org.dhatim.fastexcel.reader.Row> stored = sheet.openStream()) {
                    long cells = 0;
                    Iterator<org.dhatim.fastexcel.reader.Row> rows = stored.iterator();
                    while (rows.hasNext()) {
                        org.dhatim.fastexcel.reader.Row next = rows.next();
                        cells += 8 + next.getCellCount();
                        if (cells > MOST_CELLS) {
                            throw origin.fault(
                                    next.getRowNum(),
                                    "the sheet is past the limit of 40,000,000 cells. Remove unused rows and columns");
                        }
                        Row row = rowOf(next);
                        if (row.width() > 0 && !wantsMore.test(row)) {
                            break;
                        }
                    }
                    return cells;
                }
            });
        }

        private static Row rowOf(org.dhatim.fastexcel.reader.Row stored) {
            List<String> cells = new ArrayList<>();
            BitSet numeric = new BitSet();
            for (Cell cell : stored) {
                if (cell != null && cell.getValue() instanceof BigDecimal number) {
                    numeric.set(cells.size());
                    cells.add(NumberText.shown(Double.parseDouble(number.toString())));
                } else {
                    cells.add(textOf(cell));
                }
            }
            return new Row(stored.getRowNum(), cells, numeric);
        }

        /** A formula that was never calculated must not pass for an empty cell. */
        private static String textOf(@Nullable Cell cell) {
            if (cell == null) {
                return "";
            }
            if (cell.getType() == CellType.FORMULA && cell.getValue() == null) {
                return "=" + cell.getFormula();
            }
            return cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : cell.getText();
        }
    }
}
