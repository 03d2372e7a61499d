package org.jssp.solver.internal.io.table;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.Term;
import org.jssp.solver.internal.io.text.TimeFactor;

/** Finds the header of a table. Titles and empty rows may precede it. */
public final class Headers {
    private static final List<Term> COLUMN_KINDS =
            List.of(Term.JOB, Term.STEP, Term.TASK, Term.MACHINE, Term.DURATION, Term.START, Term.END, Term.ROUTE);
    private static final int LATEST_HEADER = 100;
    private static final int MOST_COLUMNS = 2500;
    private static final Pattern NUMBERS_ALONE = Pattern.compile("[\\d\\h]*\\d\\h+\\d[\\d\\h]*");

    private Headers() {}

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
        Set<Term> kinds = EnumSet.noneOf(Term.class);
        int known = 0;
        for (String heading : headings) {
            Optional<Term> kind = heading.chars().anyMatch(Character::isLetter)
                    ? kindOf(heading, kinds, sheet, options)
                    : Optional.empty();
            kind.ifPresent(kinds::add);
            known += kind.isPresent() ? 1 : 0;
        }
        boolean isProse = sheet.delimiter() == ' ' && (kinds.size() < 3 || known < headings.size());
        // "Job 1, Machine 2, 30" is a row of data.
        boolean isData = !kinds.contains(Term.DURATION)
                && !kinds.contains(Term.ROUTE)
                && headings.stream().anyMatch(NumberText::isPlain);
        return isProse || isData ? 0 : kinds.size();
    }

    /** Prefers a kind that no other heading has. */
    private static Optional<Term> kindOf(String heading, Set<Term> taken, Sheet sheet, ReadOptions options) {
        for (Map.Entry<Term, String> given : options.columns().entrySet()) {
            if (Term.isSameHeading(given.getValue(), heading)) {
                return Optional.of(given.getKey());
            }
        }
        List<Term> kinds =
                COLUMN_KINDS.stream().filter(term -> term.names(heading)).toList();
        if (kinds.isEmpty() && (sheet.delimiter() == ' ' || !taken.isEmpty())) {
            return TimeFactor.namedIn(heading).map(factor -> Term.DURATION);
        }
        return kinds.stream()
                .filter(kind -> !taken.contains(kind))
                .findFirst()
                .or(() -> kinds.stream().findFirst());
    }
}
