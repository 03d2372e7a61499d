package org.jssp.solver.internal.io.table;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.Origin;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.InstanceLimits;

/** A text read as CSV or TSV, or as a Markdown table. */
public final class CsvSheet implements Sheet {
    private static final int LONGEST_ROW = 1 << 20;
    private static final int MOST_LINES_OF_A_HEADING = 4;
    private static final Pattern MARKDOWN_RULE = Pattern.compile("(?m)^[\\h|:+]*-[\\h|:+=-]*$");
    private static final Pattern EMPHASIS = Pattern.compile("^\\h*(\\*\\*|__|`)(.+)\\1\\h*$");

    private final TextFile file;
    private final char delimiter;
    private final boolean isMarkdown;
    private @Nullable List<Row> firstRows;

    private CsvSheet(TextFile file, char delimiter) {
        this.file = file;
        this.delimiter = delimiter;
        isMarkdown = delimiter == '|' && MARKDOWN_RULE.matcher(file.beginning()).find();
    }

    /** Returns the file under each delimiter that it could have. */
    public static List<Sheet> readingsOf(TextFile file) {
        return ",;\t|，； "
                .chars()
                .filter(delimiter -> file.beginning().indexOf(delimiter) >= 0)
                .<Sheet>mapToObj(delimiter -> new CsvSheet(file, (char) delimiter))
                .toList();
    }

    @Override
    public Origin origin() {
        return file.origin();
    }

    @Override
    public char delimiter() {
        return delimiter;
    }

    /** Tells whether it is a table of Markdown, whose lines of prose are no rows. */
    public boolean isMarkdown() {
        return isMarkdown;
    }

    private CSVFormat dialect() {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(delimiter > ' ')
                .get();
    }

    /** Each line is parsed alone, so that a stray quote in a title does no harm. */
    @Override
    public List<Row> firstRows() {
        if (firstRows == null) {
            List<String> lines = file.beginning().lines().toList();
            List<Row> rows = new ArrayList<>();
            for (int i = 0; i < lines.size() && rows.size() < FIRST_ROWS; i++) {
                rowAt(lines, i).filter(row -> row.width() > 0).ifPresent(rows::add);
            }
            firstRows = rows;
        }
        return firstRows;
    }

    private Optional<Row> rowAt(List<String> lines, int first) {
        if (lines.get(first).indexOf('"') < 0) {
            return Optional.of(rowOf(first + 1, split(lines.get(first))));
        }
        for (int last = first; last < Math.min(lines.size(), first + MOST_LINES_OF_A_HEADING); last++) {
            try (CSVParser parser = CSVParser.parse(String.join("\n", lines.subList(first, last + 1)), dialect())) {
                return parser.stream().findFirst().map(record -> rowOf(first + 1, record.toList()));
            } catch (IOException | UncheckedIOException quoteIsStillOpen) { // A heading may go on in the next line.
            }
        }
        return Optional.empty();
    }

    private Row rowOf(int line, List<String> cells) {
        if (delimiter == ' ') {
            return Row.ofText(
                    line, cells.stream().filter(cell -> !cell.isEmpty()).toList());
        }
        if (!isMarkdown) {
            return Row.ofText(line, cells);
        }
        boolean isProseOrRule = cells.size() < 2
                || MARKDOWN_RULE.matcher(String.join("|", cells)).matches();
        if (isProseOrRule) {
            return Row.ofText(line, List.of());
        }
        List<String> plain = cells.stream()
                .map(cell -> EMPHASIS.matcher(cell).replaceAll("$2"))
                .toList();
        return Row.ofText(line, plain);
    }

    /**
     * Lines without quotes are split here, which is several times as fast. The library takes over at the first quote.
     */
    @Override
    public void read(int firstLine, Consumer<Row> consumer) {
        OptionalInt quoted = file.parse(text -> readUpToAQuote(from(firstLine, text), consumer));
        quoted.ifPresent(line -> file.parse(text -> {
            readRows(from(line, text), consumer);
            return consumer;
        }));
    }

    private RowLimit from(int firstLine, Reader text) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        for (int i = 1; i < firstLine; i++) {
            lines.readLine();
        }
        RowLimit rest = new RowLimit(lines);
        rest.nextRow(firstLine);
        return rest;
    }

    /** Gives the rows before the first quote to the consumer, and returns the line of that quote. */
    private OptionalInt readUpToAQuote(RowLimit text, Consumer<Row> consumer) throws IOException {
        BufferedReader lines = new BufferedReader(text);
        for (String line = lines.readLine(); line != null; line = lines.readLine()) {
            if (line.indexOf('"') >= 0) {
                return OptionalInt.of(text.line);
            }
            consumer.accept(rowOf(text.line, split(line)));
            text.nextRow(text.line + 1);
        }
        return OptionalInt.empty();
    }

    private List<String> split(String line) {
        List<String> cells = new ArrayList<>();
        int from = 0;
        while (from <= line.length()) {
            int next = line.indexOf(delimiter, from);
            int to = next < 0 ? line.length() : next;
            cells.add(line.substring(from, to).strip());
            from = to + 1;
        }
        return cells;
    }

    private void readRows(RowLimit text, Consumer<Row> consumer) throws IOException {
        int firstLine = text.line;
        try (CSVParser parser = CSVParser.parse(text, dialect())) {
            for (CSVRecord record : parser) {
                consumer.accept(rowOf(text.line, record.toList()));
                text.nextRow(firstLine + (int) parser.getCurrentLineNumber());
            }
        } catch (UncheckedIOException e) {
            if (e.getCause() instanceof CSVException) {
                throw file.fault(text.line, "a quote opens here and never closes. Close or remove it");
            }
            throw e.getCause();
        }
    }

    /** Counts the lines with a digit, because two million names would fill a small heap before the limit is reached. */
    @Override
    public void refuseTooManyRows() {
        file.parse(text -> {
            char[] buffer = new char[1 << 14];
            int rows = 0;
            boolean hasDigit = false;
            for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    boolean ends = buffer[i] == '\n' || buffer[i] == '\r';
                    rows += ends && hasDigit ? 1 : 0;
                    hasDigit = !ends && (hasDigit || Character.isDigit(buffer[i]));
                }
                if (rows > InstanceLimits.OPERATIONS + FIRST_ROWS) {
                    throw file.fault(0, InstanceLimits.TOO_MANY_OPERATIONS);
                }
            }
            return rows;
        });
    }

    /** Keeps a row without end from filling the heap. */
    private final class RowLimit extends FilterReader {
        private int line;
        private int sinceRow;

        RowLimit(Reader in) {
            super(in);
        }

        void nextRow(int itsLine) {
            line = itsLine;
            sinceRow = 0;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            sinceRow += length;
            if (sinceRow > LONGEST_ROW || line > 3 * InstanceLimits.OPERATIONS) {
                throw file.fault(
                        line,
                        "the table is past the limit of 1 MB in a row, or 6,000,000 lines. Is a quote left open?");
            }
            return in.read(buffer, offset, length);
        }
    }
}
