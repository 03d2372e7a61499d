package org.jssp.solver.internal.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.internal.model.InstanceLimits;

/** Splits a text into rows of numbers and lines of words, in one pass and without keeping a whole line. */
public final class NumberScanner {
    /** Two numbers for each operation, and two more to end each job. */
    private static final int MOST_NUMBERS = 4 * InstanceLimits.OPERATIONS + 100;

    private static final int KEPT_OF_A_LINE = 200;

    /** A line with more words is prose, whatever numbers follow. */
    private static final int MOST_WORDS = 20;

    private final TextFile file;
    private final NumberRows rows;
    private final boolean isSchedule;
    private final boolean expectsDecimals;
    private final StringBuilder token = new StringBuilder();
    private final StringBuilder lineText = new StringBuilder();
    private int line = 1;
    private boolean inComment;
    private int words;
    private int fractions;
    private String firstWord = "";
    private String label = "";
    private int numbersBeforeWord;
    private boolean spacesSeparate;
    private @Nullable String aroundComma;
    private char separator;

    private NumberScanner(TextFile file, boolean isSchedule, boolean expectsDecimals) {
        this.file = file;
        this.isSchedule = isSchedule;
        this.expectsDecimals = expectsDecimals;
        rows = new NumberRows(file);
    }

    /** Skips a fraction that is alone on its line. Beside a shop it is a version or a running time. */
    public static NumberRows scanShop(TextFile file) {
        return file.parse(text -> new NumberScanner(file, false, false).scan(text));
    }

    /** Keeps a fraction that is alone on its line, as it can be a start time. */
    public static NumberRows scanSchedule(TextFile file, boolean expectsDecimals) {
        return file.parse(text -> new NumberScanner(file, true, expectsDecimals).scan(text));
    }

    private NumberRows scan(Reader text) throws IOException {
        char[] buffer = new char[1 << 14];
        char previous = 0;
        for (int read = text.read(buffer); read >= 0; read = text.read(buffer)) {
            for (int i = 0; i < read; i++) {
                char c = buffer[i];
                if (c != '\r' && c != '\n') {
                    accept(c, previous);
                } else if (c == '\r' || previous != '\r') {
                    endLine(false);
                }
                previous = c;
            }
        }
        endLine(true);
        return rows;
    }

    private void accept(char c, char previous) {
        if (c == 0) {
            throw file.fault(line, "this is not a text file. Save it as plain text or CSV");
        }
        if (lineText.length() < KEPT_OF_A_LINE) {
            lineText.append(c);
        }
        inComment |= c == '#' || (c == '/' && previous == '/');
        if (inComment) {
            token.setLength(c == '/' && previous == '/' ? Math.max(0, token.length() - 1) : token.length());
        } else if (isSeparator(c)) {
            endToken();
            separator = c == ',' || separator == ',' ? ',' : ' ';
        } else if (token.length() < KEPT_OF_A_LINE) {
            if (token.isEmpty() && numbersInLine() > 0) {
                spacesSeparate |= separator == ' ';
                aroundComma = previous == ',' ? rows.numbers.get(rows.numbers.size() - 1) + "," + c : aroundComma;
            }
            separator = 0;
            token.append(c);
        }
    }

    private static boolean isSeparator(char c) {
        return c <= ' '
                || c == ','
                || c == ';'
                || c == '"'
                || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }

    private int numbersInLine() {
        return rows.numbers.size() - rows.start(rows.count());
    }

    private void endToken() {
        if (token.isEmpty()) {
            return;
        }
        int plain = NumberText.plainValue(token);
        if (plain >= 0 && words <= MOST_WORDS) {
            rows.numbers.add(plain);
        } else {
            addOther(token.toString());
        }
        token.setLength(0);
        if (rows.numbers.size() > MOST_NUMBERS || rows.count() > MOST_NUMBERS / 2) {
            throw file.fault(line, InstanceLimits.TOO_MANY_OPERATIONS);
        }
    }

    private void addOther(String text) {
        OptionalInt number =
                Character.isLetter(text.charAt(0)) || words > MOST_WORDS ? OptionalInt.empty() : NumberText.whole(text);
        OptionalDouble fraction = number.isEmpty() && words == 0 ? NumberText.decimal(text) : OptionalDouble.empty();
        if (number.isPresent() && number.getAsInt() != Integer.MIN_VALUE) {
            rows.numbers.add(number.getAsInt());
        } else if (fraction.isPresent()) {
            rows.addFraction(fraction.getAsDouble());
            fractions++;
        } else if (isJobLabel(text)) {
            label = text.replace(":", "");
            words = 0;
        } else if (words++ == 0) {
            firstWord = text;
            numbersBeforeWord = numbersInLine();
        }
    }

    /** A row may begin with "J1", "Job1:" or "Job 1:". */
    private boolean isJobLabel(String text) {
        if (numbersInLine() > 0 || !label.isEmpty()) {
            return false;
        }
        return words == 0
                ? text.matches("(?i)(j|job)[_-]?\\d{1,9}:?")
                : words == 1 && firstWord.equalsIgnoreCase("job") && text.matches("\\d{1,9}:");
    }

    private void endLine(boolean atEndOfFile) {
        if (!lineText.isEmpty()) {
            endToken();
            classifyLine(atEndOfFile);
            lineText.setLength(0);
            inComment = false;
            spacesSeparate = false;
            aroundComma = null;
            words = 0;
            fractions = 0;
            label = "";
        }
        line++;
    }

    private void classifyLine(boolean atEndOfFile) {
        int numbers = numbersInLine();
        boolean annotatedHeader =
                rows.count() == 0 && words > 0 && numbers == 2 && numbersBeforeWord == 2 && fractions == 0;
        boolean isCount = !label.isEmpty() && lineText.indexOf(":") < 0;
        boolean isLabelledList = !isSchedule
                && label.isEmpty()
                && numbersBeforeWord == 0
                && (lineText.indexOf(":") > 0 || lineText.indexOf("=") > 0);
        boolean isRemark = numbers == 1 && (isCount || (fractions == 1 && !isSchedule));
        if (numbers > 0 && !isRemark && (words == 0 || annotatedHeader)) {
            if (!label.isEmpty()) {
                rows.labelNextRow(label);
            }
            if (spacesSeparate && aroundComma != null) {
                String fix = expectsDecimals ? "Write decimals with a point" : "Write whole numbers with no comma";
                throw file.fault(
                        line, "'" + aroundComma + "' has a comma, but spaces separate the other numbers. " + fix);
            }
            if (isSchedule || !rows.completesSizes()) {
                rows.endRow(line, atEndOfFile);
            }
        } else if (rows.count() > 0
                && words > 0
                && !isLabelledList
                && (numbers > words || (numbersBeforeWord > 0 && numbers == words))) {
            throw file.fault(line, NumberText.objection(firstWord));
        } else {
            rows.numbers.truncate(rows.start(rows.count()));
            if (words > 0 || inComment || !label.isEmpty()) {
                rows.addCaption(line, lineText.toString());
            }
        }
    }
}
