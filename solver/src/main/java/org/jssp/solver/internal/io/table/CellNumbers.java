package org.jssp.solver.internal.io.table;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.io.text.HeadingWord;
import org.jssp.solver.internal.io.text.Labels;
import org.jssp.solver.internal.io.text.NumberText;
import org.jssp.solver.internal.io.text.Origin;

/**
 * Reads the numbers of some columns, with decimal points or commas, thousands separators, and a unit. The other numbers
 * decide whether 1,400 has decimals or thousands. Where they do not tell, it is an error.
 * Times such as 2:30 count in minutes, or in seconds if one of them has seconds.
 */
public final class CellNumbers {
    private static final Pattern WITH_UNIT =
            Pattern.compile("([-+−]?[\\d.,][\\d.,'’_\\h]{0,40}?(?:[eE][-+]?\\d{1,2})?)\\h*(\\p{L}+\\.?)?");
    private static final Pattern AMBIGUOUS = Pattern.compile("-?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("-?[1-9]\\d{0,2}([.,'’_\\h])\\d{3}(?:\\1\\d{3})*(?:(?!\\1)([.,])\\d+)?");

    private static final Pattern CLOCK = Pattern.compile("(\\d{1,6}):([0-5]\\d)(?::([0-5]\\d))?");

    private enum Mark {
        DECIMAL,
        THOUSANDS,
        UNKNOWN
    }

    private final Origin origin;
    private final char delimiter;
    private final Consumer<Consumer<String>> allNumbers;
    private @Nullable Evidence evidence;
    private String unit = "";

    /** {@code allNumbers} visits the text of every number. It is called only if one of them needs the others. */
    public CellNumbers(Origin origin, char delimiter, Consumer<Consumer<String>> allNumbers) {
        this.origin = origin;
        this.delimiter = delimiter;
        this.allNumbers = allNumbers;
    }

    public static CellNumbers of(HeadedTable table, List<Integer> columns) {
        return new CellNumbers(
                table.origin(),
                table.sheet().delimiter(),
                visitor -> table.read(row -> columns.forEach(column -> visitor.accept(row.cell(column)))));
    }

    public static boolean isNumber(String text) {
        return roughly(text).isPresent();
    }

    /** Returns nothing for text that is no number. An ambiguous one, such as 1,400, is read as thousands. */
    public static OptionalDouble roughly(String text) {
        if (NumberText.isPlain(text)) {
            return OptionalDouble.of(NumberText.plainValue(text));
        }
        Matcher clock = CLOCK.matcher(text);
        if (clock.matches()) {
            return OptionalDouble.of(60.0 * Integer.parseInt(clock.group(1))
                    + Integer.parseInt(clock.group(2))
                    + Integer.parseInt(requireNonNullElse(clock.group(3), "0")) / 60.0);
        }
        Matcher parts = WITH_UNIT.matcher(Labels.foldWidth(text));
        boolean isNumber = parts.matches() && (parts.group(2) == null || HeadingWord.UNIT.is(parts.group(2)));
        return isNumber ? unambiguous(parts.group(1).strip()) : OptionalDouble.empty();
    }

    /** Reads a cell that must not be empty. */
    public double required(HeadedTable table, Row row, int column, HeadingWord term) {
        return read(table.required(row, column, term), row, column, term.key());
    }

    /** Reads the text of a cell. {@code what} is its name in an error, such as "duration". */
    public double read(String cell, Row row, int column, String what) {
        return row.numericCells().get(column) ? Double.parseDouble(cell) : read(cell, row.line(), column, what);
    }

    /** Reads a part of a cell or of a line. */
    public double read(String text, int line, int column, String what) {
        int plain = NumberText.plainValue(text);
        if (plain >= 0) {
            return plain;
        }
        Matcher parts = WITH_UNIT.matcher(Labels.foldWidth(text));
        OptionalDouble value = roughly(text);
        if (CLOCK.matcher(text).matches()) {
            if (evidence().largestPlain > 0) {
                throw origin.fault(
                        line,
                        column,
                        "the " + what + " '" + text + "' stands among plain numbers. Write all in one unit");
            }
            return evidence().hasSeconds ? Math.rint(60 * value.orElseThrow()) : value.orElseThrow();
        }
        if (!parts.matches() || value.isEmpty()) {
            throw origin.fault(
                    line, column, "the " + what + " " + Row.whyBroken(text).orElse(whyNoNumber(text)));
        }
        if (parts.group(2) != null) {
            checkUnit(parts.group(2), line, column);
        }
        String digits = parts.group(1).strip();
        if (!AMBIGUOUS.matcher(digits).matches()) {
            return value.getAsDouble();
        }
        char mark = digits.charAt(digits.length() - 4);
        String asThousands = digits.replace(String.valueOf(mark), "");
        Mark meaning = evidence().meaningOf(mark, delimiter);
        if (meaning == Mark.UNKNOWN) {
            String problem = "the " + what + " '" + text + "' could have a decimal mark or a thousands separator. ";
            throw origin.fault(
                    line, column, problem + "Write " + asThousands + " for thousands, or " + digits + "0 for decimals");
        }
        return Double.parseDouble(meaning == Mark.DECIMAL ? digits.replace(',', '.') : asThousands);
    }

    private static String whyNoNumber(String text) {
        if (text.matches("\\d{4}-\\d\\d-\\d\\d.*")) {
            return Origin.quote(text) + " is a date. Write one number, such as minutes";
        }
        return text.matches("-?\\d{10,}") ? NumberText.objection(text) : Origin.quote(text) + " is not a number";
    }

    private void checkUnit(String written, int line, int column) {
        String plain = written.toLowerCase(Locale.ROOT).replaceFirst("(?<=.)s?\\.?$", "");
        if (!unit.isEmpty() && !unit.equals(plain)) {
            throw origin.fault(
                    line,
                    column,
                    "the unit '" + written + "' differs from '" + unit + "' above. Give all times in one unit");
        }
        unit = plain;
    }

    private static OptionalDouble unambiguous(String digits) {
        Matcher grouped = GROUPED.matcher(digits);
        String plain = grouped.matches() ? digits.replace(grouped.group(1), "") : digits;
        return NumberText.decimal(plain.replace(',', '.'));
    }

    private Evidence evidence() {
        if (evidence == null) {
            evidence = new Evidence();
            allNumbers.accept(evidence::add);
        }
        return evidence;
    }

    /** What the unambiguous numbers show about the meaning of points and commas. */
    private static final class Evidence {
        private final Set<Character> decimalMarks = new HashSet<>();
        private final Set<Character> thousandsMarks = new HashSet<>();
        private double largestPlain = -1;
        private boolean hasSeconds;

        void add(String text) {
            hasSeconds |= CLOCK.matcher(text).matches() && roughly(text).orElseThrow() % 1 != 0;
            Matcher parts = WITH_UNIT.matcher(Labels.foldWidth(text));
            String digits = parts.matches() ? parts.group(1).strip() : "";
            if (AMBIGUOUS.matcher(digits).matches() || unambiguous(digits).isEmpty()) {
                return;
            }
            Matcher grouped = GROUPED.matcher(digits);
            if (grouped.matches()) {
                thousandsMarks.add(grouped.group(1).charAt(0));
                digits = digits.replace(grouped.group(1), "");
            }
            digits.chars().filter(c -> c == '.' || c == ',').forEach(c -> decimalMarks.add((char) c));
            largestPlain = Math.max(largestPlain, unambiguous(digits).orElse(-1));
        }

        Mark meaningOf(char mark, char delimiter) {
            char other = mark == '.' ? ',' : '.';
            boolean isDecimal = decimalMarks.contains(mark) || thousandsMarks.contains(other);
            boolean isThousands = thousandsMarks.contains(mark) || decimalMarks.contains(other);
            if (isDecimal != isThousands) {
                return isDecimal ? Mark.DECIMAL : Mark.THOUSANDS;
            }
            if (isDecimal) {
                return Mark.UNKNOWN;
            }
            // Where semicolons separate cells, the decimal mark is usually a comma. The other numbers' size must agree.
            boolean isUsualDecimalMark = (mark == ',') == (delimiter == ';');
            if (largestPlain >= 100) {
                return isUsualDecimalMark ? Mark.UNKNOWN : Mark.THOUSANDS;
            }
            return isUsualDecimalMark && (largestPlain >= 0 || mark == '.') ? Mark.DECIMAL : Mark.UNKNOWN;
        }
    }
}
