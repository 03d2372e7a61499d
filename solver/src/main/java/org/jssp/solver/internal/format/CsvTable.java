package org.jssp.solver.internal.format;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jssp.solver.internal.model.InstanceLimits;

/**
 * A CSV or TSV file with a header, which titles and empty rows may precede.
 *
 * @param headerLine counted from 1
 */
record CsvTable(TextFile file, char delimiter, int headerLine, List<String> header, Map<ColumnKind, Integer> columns) {
    private static final int LONGEST_ROW = 1 << 20;
    private static final Pattern EDGES = Pattern.compile("^[\\h\\p{Cf}\\p{Cc}]+|[\\h\\p{Cf}\\p{Cc}]+$");

    /** Finds the first line of the file's beginning that names three columns, or failing that two. */
    static Optional<CsvTable> find(TextFile file) {
        List<String> lines = file.beginning().lines().limit(100).toList();
        List<CsvTable> candidates = new ArrayList<>();
        for (int i = 0; i < lines.size() && !lines.get(i).matches("[\\d\\h]*\\d\\h+\\d[\\d\\h]*"); i++) {
            for (char delimiter : ",;\t| ".toCharArray()) {
                List<String> cells = cellsOf(lines.get(i), delimiter);
                Map<ColumnKind, Integer> columns =
                        cells.size() < 2 || cells.size() > 1000 ? Map.of() : ColumnKind.find(cells);
                boolean prose = delimiter == ' ' && (columns.size() < 3 || columns.size() < cells.size());
                if (columns.size() >= 2 && !prose && !lines.get(i).matches("\\h*#\\h+\\w.*")) {
                    candidates.add(new CsvTable(file, delimiter, i + 1, cells, columns));
                }
            }
        }
        return candidates.stream()
                .filter(table -> table.columns.size() >= 3)
                .findFirst()
                .or(() -> candidates.stream().findFirst());
    }

    private static CSVFormat dialect(char delimiter) {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setTrailingData(true)
                .setIgnoreSurroundingSpaces(delimiter > ' ')
                .get();
    }

    private static List<String> cellsOf(String line, char delimiter) {
        try (CSVParser parser = CSVParser.parse(line, dialect(delimiter))) {
            return parser.stream()
                    .findFirst()
                    .map(record -> cellsOf(record, delimiter))
                    .orElse(List.of());
        } catch (IOException | UncheckedIOException notThisDialect) {
            return List.of();
        }
    }

    private static List<String> cellsOf(CSVRecord record, char delimiter) {
        return delimiter == ' '
                ? record.stream().filter(cell -> !cell.isEmpty()).toList()
                : Arrays.asList(record.values());
    }

    String headingOf(ColumnKind kind) {
        return header.get(requireNonNull(columns.get(kind))).strip();
    }

    void require(ColumnKind... kinds) {
        for (ColumnKind kind : kinds) {
            if (!columns.containsKey(kind)) {
                throw file.fault(
                        headerLine,
                        "the header '" + String.join(String.valueOf(delimiter), header) + "' has no column for the "
                                + kind.title() + ". Name one '" + kind.title() + "'");
            }
        }
    }

    /** Gives each row below the header that is not empty to a consumer, and returns the consumer. */
    <T extends Consumer<Row>> T read(T consumer) {
        return file.parse(text -> {
            BufferedReader lines = new BufferedReader(text);
            for (int i = 0; i < headerLine; i++) {
                lines.readLine();
            }
            RowLimit limited = new RowLimit(lines);
            try (CSVParser parser = CSVParser.parse(limited, dialect(delimiter))) {
                limited.nextRow(headerLine + 1);
                for (CSVRecord record : parser) {
                    Row row = new Row(this, limited.line, cellsOf(record, delimiter));
                    if (!row.isSkipped()) {
                        consumer.accept(row);
                    }
                    limited.nextRow(headerLine + 1 + (int) parser.getCurrentLineNumber());
                }
            } catch (UncheckedIOException e) {
                if (e.getCause() instanceof CSVException) {
                    throw file.fault(limited.line, "a quote opens here and never closes. Close or remove it");
                }
                throw e.getCause();
            }
            return consumer;
        });
    }

    /** One row of data. */
    record Row(CsvTable table, int line, List<String> cells) {
        /** Empty rows, comments and repeats of the header hold no operation. */
        private boolean isSkipped() {
            boolean empty = true;
            for (ColumnKind kind : table.columns.keySet()) {
                empty = empty && cell(kind).isEmpty();
            }
            return empty
                    || cells.equals(table.header)
                    || (cells.size() == 1 && cells.get(0).startsWith("#"));
        }

        String cell(ColumnKind kind) {
            int column = table.columns.getOrDefault(kind, cells.size());
            String cell = column < cells.size() ? cells.get(column) : "";
            boolean clean = cell.isEmpty()
                    || (Character.isLetterOrDigit(cell.charAt(0))
                            && Character.isLetterOrDigit(cell.charAt(cell.length() - 1)));
            return clean ? cell : EDGES.matcher(cell).replaceAll("");
        }

        String text(ColumnKind kind) {
            String cell = cell(kind);
            if (cell.isEmpty()) {
                throw fault("the row '" + String.join(String.valueOf(table.delimiter), cells) + "' has no "
                        + kind.title() + ". Fill it in, or remove the row");
            }
            if (cells.size() > table.header.size()
                    && !cells.get(table.header.size()).isBlank()) {
                throw fault("the row '" + String.join(String.valueOf(table.delimiter), cells)
                        + "' has more cells than the header. Quote a value that holds a '" + table.delimiter
                        + "', or name the column");
            }
            return cell;
        }

        int number(ColumnKind kind) {
            String cell = text(kind);
            String ambiguous = table.delimiter == ';' ? "[1-9]\\d{0,2}[.,]\\d{3}" : "[1-9]\\d{0,2},\\d{3}";
            if (cell.length() > 4 && cell.matches(ambiguous)) {
                throw fault("the " + kind.title() + " '" + cell
                        + "' could have a decimal mark or a thousands separator. Write it with neither");
            }
            return WholeNumber.parse(cell.replace(',', '.'))
                    .orElseThrow(() -> fault("the " + kind.title() + " " + WholeNumber.objection(cell)));
        }

        InputException fault(String message) {
            return table.file.fault(line, message);
        }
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
