package org.jssp.solver.internal.io.table;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Finds the header of a table. Titles and empty rows may precede it. */
public final class HeaderFinder {
    private static final List<HeadingWord> COLUMN_KINDS = List.of(
            HeadingWord.JOB,
            HeadingWord.STEP,
            HeadingWord.TASK,
            HeadingWord.MACHINE,
            HeadingWord.DURATION,
            HeadingWord.START,
            HeadingWord.END,
            HeadingWord.ROUTE);
    private static final int LATEST_HEADER = 100;
    private static final int MOST_COLUMNS = 2500;
    private static final Pattern NUMBERS_ALONE = Pattern.compile("[\\d\\h]*\\d\\h+\\d[\\d\\h]*");

    private HeaderFinder() {}

    /**
     * Finds the first row that names three kinds of column, or else two. The sheets are one text, split in many ways.
     */
    public static Optional<HeadedTable> find(List<Sheet> sheets, ReadOptions options) {
        HeadedTable best = null;
        int mostKinds = 1;
        for (Sheet sheet : sheets) {
            List<Row> rows = sheet.firstRows();
            for (int i = 0; i < Math.min(rows.size(), LATEST_HEADER) && !isNumbersAlone(sheet, rows.get(i)); i++) {
                if (best != null && mostKinds >= 3 && rows.get(i).line() >= best.headerLine()) {
                    break;
                }
                HeadedTable table = HeadedTable.at(sheet, rows.get(i), options);
                int kinds = Math.min(3, kindsNamed(table, options));
                boolean isEarlier = best != null && kinds == mostKinds && table.headerLine() < best.headerLine();
                if (kinds > mostKinds || isEarlier) {
                    best = table;
                    mostKinds = kinds;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Finds a row that looks like a header, whatever its words: text alone, above rows that are about as wide. */
    public static Optional<HeadedTable> findByShape(List<Sheet> sheets, ReadOptions options) {
        return sheets.stream()
                .filter(sheet -> sheet.delimiter() != ' ')
                .flatMap(sheet -> findByShape(sheet, options).stream())
                .max(Comparator.comparingInt(table -> table.headings().size()));
    }

    private static Optional<HeadedTable> findByShape(Sheet sheet, ReadOptions options) {
        return sheet.firstRows().stream()
                .filter(row -> row.filledCells().size() > 1)
                .findFirst()
                .filter(row -> row.hasWordsOnly() && row.width() <= MOST_COLUMNS)
                .map(row -> HeadedTable.at(sheet, row, options))
                .filter(HeadedTable::hasRowsOfItsWidth);
    }

    /** A line of numbers with only spaces between them belongs to a file of numbers, so no header follows it. */
    private static boolean isNumbersAlone(Sheet sheet, Row row) {
        String line = String.join(String.valueOf(sheet.delimiter()), row.cells());
        String start = line.substring(0, Math.min(80, line.length()));
        return sheet.origin().sheet().isEmpty()
                && line.chars().allMatch(c -> c <= ' ' || Character.isDigit(c))
                && NUMBERS_ALONE.matcher(start).matches();
    }

    private static int kindsNamed(HeadedTable table, ReadOptions options) {
        Sheet sheet = table.sheet();
        List<String> headings = table.headings();
        boolean isComment =
                table.heading(0).matches("#\\h+\\w.*") || (table.heading(0).equals("#") && sheet.delimiter() == ' ');
        if (headings.size() < 2 || headings.size() > MOST_COLUMNS || isComment) {
            return 0;
        }
        Set<HeadingWord> kinds = EnumSet.noneOf(HeadingWord.class);
        int known = 0;
        for (String heading : headings) {
            Optional<HeadingWord> kind =
                    NumberText.hasLetter(heading) ? kindOf(heading, kinds, sheet, options) : Optional.empty();
            kind.ifPresent(kinds::add);
            known += kind.isPresent() ? 1 : 0;
        }
        boolean isProse = sheet.delimiter() == ' '
                && (kinds.size() < 3
                        || (known < headings.size()
                                && table.sample().stream().anyMatch(row -> row.width() != headings.size())));
        // "Job 1, Machine 2, 30" is a row of data.
        boolean isData = !kinds.contains(HeadingWord.DURATION)
                && !kinds.contains(HeadingWord.ROUTE)
                && headings.stream().anyMatch(NumberText::isPlain);
        return isProse || isData ? 0 : kinds.size();
    }

    /** Prefers a kind that no other heading has. */
    private static Optional<HeadingWord> kindOf(
            String heading, Set<HeadingWord> taken, Sheet sheet, ReadOptions options) {
        for (Map.Entry<HeadingWord, String> given : options.columns().entrySet()) {
            if (HeadingWord.isSameHeading(given.getValue(), heading)) {
                return Optional.of(given.getKey());
            }
        }
        List<HeadingWord> kinds =
                COLUMN_KINDS.stream().filter(term -> term.names(heading)).toList();
        if (kinds.isEmpty() && (sheet.delimiter() == ' ' || !taken.isEmpty())) {
            return TimeFactor.namedIn(heading).map(factor -> HeadingWord.DURATION);
        }
        return kinds.stream()
                .filter(kind -> !taken.contains(kind))
                .findFirst()
                .or(() -> kinds.stream().findFirst());
    }
}
