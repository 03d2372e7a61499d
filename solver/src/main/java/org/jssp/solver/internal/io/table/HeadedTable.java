package org.jssp.solver.internal.io.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.ReadOptions;

/** A sheet with a header: its columns by their meaning, and its rows of data. */
public final class HeadedTable {

    private final Sheet sheet;
    private final Row header;
    private final ReadOptions options;
    private final List<String> headings;

    private HeadedTable(Sheet sheet, Row header, List<String> headings, ReadOptions options) {
        this.sheet = sheet;
        this.header = header;
        this.headings = headings;
        this.options = options;
    }

    public static HeadedTable at(Sheet sheet, Row header, ReadOptions options) {
        List<String> headings =
                IntStream.range(0, header.cells().size()).mapToObj(header::cell).toList();
        return new HeadedTable(sheet, header, headings, options);
    }

    /** Tells a table from a file of numbers below a caption. */
    public boolean hasRowsOfItsWidth() {
        List<Row> rows = sample();
        long fitting = rows.stream()
                .filter(row -> row.width() > 1
                        && row.width() <= header.width()
                        && row.cells().size() >= header.width())
                .count();
        return !rows.isEmpty() && 3 * fitting >= 2L * rows.size() && rows.get(0).width() * 2 > header.width() - 2;
    }

    /** Reads the next row as a second row of the header, below merged cells. Its headings replace those above. */
    public Optional<HeadedTable> withSecondHeaderRow() {
        return sample().stream().findFirst().filter(Row::hasWordsOnly).map(row -> {
            List<String> merged = IntStream.range(0, Math.max(row.width(), header.width()))
                    .mapToObj(column -> row.cell(column).isEmpty() ? heading(column) : row.cell(column))
                    .toList();
            return new HeadedTable(sheet, row, merged, options);
        });
    }

    public Sheet sheet() {
        return sheet;
    }

    public Origin origin() {
        return sheet.origin();
    }

    public int headerLine() {
        return header.line();
    }

    public List<String> headings() {
        return headings;
    }

    public String heading(int column) {
        return column < headings.size() ? headings.get(column) : "";
    }

    /** Returns the first rows below the header. */
    public List<Row> sample() {
        List<Row> rows = sheet.firstRows();
        return rows.subList(rows.indexOf(header) + 1, rows.size()).stream()
                .filter(this::holdsData)
                .toList();
    }

    /** Tells whether the header has each column of an instance that the user has named. */
    public boolean hasGivenColumns() {
        return options.columns().entrySet().stream()
                .filter(given -> given.getKey() != HeadingWord.START && given.getKey() != HeadingWord.END)
                .allMatch(given -> has(given.getValue()));
    }

    /** Returns this table without the user's names for columns that it lacks. */
    public HeadedTable withoutAbsentColumns() {
        Map<HeadingWord, String> present = new HashMap<>(options.columns());
        present.values().removeIf(wanted -> !has(wanted));
        return at(sheet, header, new ReadOptions(null, present, options.ignored(), null, null, null));
    }

    public boolean has(String wanted) {
        return headings.stream().anyMatch(heading -> HeadingWord.isSameHeading(wanted, heading));
    }

    /** Returns the column that the user has named for a term. */
    public Optional<Integer> given(HeadingWord term) {
        String wanted = options.columns().get(term);
        if (wanted == null) {
            return Optional.empty();
        }
        for (int column = 0; column < headings.size(); column++) {
            if (HeadingWord.isSameHeading(wanted, heading(column))) {
                return Optional.of(column);
            }
        }
        throw faultInHeader("has no column " + Origin.quote(wanted) + ", which 'columns' names for the " + term.key()
                + ". Correct that name");
    }

    /** Returns the column that the user has named for a term, or else the free ones that name it, the best first. */
    public List<Integer> candidates(HeadingWord term) {
        Optional<Integer> given = given(term);
        if (given.isPresent()) {
            return List.of(given.get());
        }
        return freeColumns(Set.of(), term::names).stream()
                .sorted(Comparator.comparingInt(column -> term.rank(heading(column))))
                .toList();
    }

    /** Returns the columns that are not taken, and that the user has neither named nor ignored. */
    public List<Integer> freeColumns(Set<Integer> taken) {
        return freeColumns(taken, heading -> true);
    }

    public List<Integer> freeColumns(Set<Integer> taken, Predicate<String> headingFits) {
        return IntStream.range(0, headings.size())
                .filter(column ->
                        !taken.contains(column) && !isNamedByUser(heading(column)) && headingFits.test(heading(column)))
                .boxed()
                .toList();
    }

    private boolean isNamedByUser(String heading) {
        return options.ignores(heading)
                || options.columns().values().stream().anyMatch(name -> HeadingWord.isSameHeading(name, heading));
    }

    /** Returns the likeliest column for a term that is not taken yet. */
    public Optional<Integer> find(HeadingWord term, Set<Integer> taken) {
        return candidates(term).stream()
                .filter(column -> !taken.contains(column))
                .findFirst();
    }

    /** Finds a column, and adds it to those that are taken. */
    public Optional<Integer> claim(HeadingWord term, Set<Integer> taken) {
        Optional<Integer> found = find(term, taken);
        found.ifPresent(taken::add);
        return found;
    }

    public InputException missing(HeadingWord term) {
        return missing(term, "");
    }

    /** {@code cause} is empty, or a sentence with a space after it. */
    public InputException missing(HeadingWord term, String cause) {
        return faultInHeader("has no column for the " + term.key() + ". " + cause + "Name one '" + term.key()
                + "', or set 'columns: {" + term.key() + ": HEADING}'");
    }

    public InputException faultInHeader(String what) {
        return origin().fault(header.line(), "the header " + shown(header) + " " + what);
    }

    public InputException fault(Row row, int column, String message) {
        return origin().fault(row.line(), column, message);
    }

    public String shown(Row row) {
        return Origin.quote(
                String.join(origin().sheet().isEmpty() ? String.valueOf(sheet.delimiter()) : ", ", row.cells()));
    }

    /** Gives the rows below the header to a consumer. Empty rows, comments and repeats of the header are skipped. */
    public void read(Consumer<Row> consumer) {
        sheet.read(header.line(), row -> {
            if (holdsData(row)) {
                consumer.accept(row);
            }
        });
    }

    private boolean holdsData(Row row) {
        int width = row.width();
        boolean isComment = width == 1 && row.cell(0).startsWith("#");
        return width > 0
                && !isComment
                && !(row.cell(width - 1).equals(heading(width - 1))
                        && row.filledCells().equals(header.filledCells()));
    }

    /** Returns a cell that must not be empty. */
    public String required(Row row, int column, HeadingWord term) {
        String cell = row.cell(column);
        if (cell.isEmpty()) {
            throw fault(
                    row, column, "the row " + shown(row) + " has no " + term.key() + ". Fill it in, or remove the row");
        }
        return cell;
    }

    /** In a text, a cell too many means that a value was split in two, and all after it have moved. */
    public void refuseExtraCells(Row row) {
        if (row.width() > headings.size() && origin().sheet().isEmpty()) {
            String fix = "Quote a value that holds a '" + sheet.delimiter() + "', or name the column";
            throw fault(row, -1, "the row " + shown(row) + " has more cells than the header. " + fix);
        }
    }
}
