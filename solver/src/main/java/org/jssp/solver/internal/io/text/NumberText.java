package org.jssp.solver.internal.io.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads a number as people and spreadsheets write it. */
public final class NumberText {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([\\h'’_]\\d{3}){1,3}");

    private static final Pattern FRACTION =
            Pattern.compile("[-+]?(\\d{0,15}\\.\\d{1,30}([eE][-+]?\\d{1,2})?|\\d{1,15}[eE]-\\d{1,2})");

    private NumberText() {}

    /**
     * Returns the value of text such as 12, 12.0, 1e3 or 1 200; nothing for a fraction, a word or too large a number.
     */
    public static OptionalInt whole(String text) {
        if (isPlain(text)) {
            return OptionalInt.of(Integer.parseInt(text));
        }
        try {
            String plain = GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text.replace('−', '-');
            return plain.length() > 40 ? OptionalInt.empty() : OptionalInt.of(new BigDecimal(plain).intValueExact());
        } catch (NumberFormatException | ArithmeticException e) {
            return OptionalInt.empty();
        }
    }

    /** Tells whether the text is just digits, and few enough for an int. */
    public static boolean isPlain(String text) {
        return plainValue(text) >= 0;
    }

    /**
     * Returns -1 for text that is not {@link #isPlain plain}. Nearly every number of a large file goes through here.
     */
    public static int plainValue(CharSequence text) {
        if (text.isEmpty() || text.length() >= 10) {
            return -1;
        }
        int value = 0;
        for (int i = 0; i < text.length(); i++) {
            int digit = text.charAt(i) - '0';
            if (digit < 0 || digit > 9) {
                return -1;
            }
            value = 10 * value + digit;
        }
        return value;
    }

    /** Like {@link #whole}, but also reads a fraction with a decimal point. */
    public static OptionalDouble decimal(String text) {
        OptionalInt whole = whole(text);
        if (whole.isPresent()) {
            return OptionalDouble.of(whole.getAsInt());
        }
        return FRACTION.matcher(text).matches() ? OptionalDouble.of(Double.parseDouble(text)) : OptionalDouble.empty();
    }

    public static boolean hasLetter(String text) {
        return text.chars().anyMatch(Character::isLetter);
    }

    public static boolean hasDigit(String text) {
        return text.chars().anyMatch(Character::isDigit);
    }

    /** Returns a number as a message shows it. */
    public static String shown(double value) {
        if (value == (int) value) {
            return Integer.toString((int) value);
        }
        return Double.isFinite(value) ? exactly(value).toPlainString() : String.valueOf(value);
    }

    /** Returns the decimal that was meant, without the noise that binary arithmetic leaves in the last digits. */
    public static BigDecimal exactly(double value) {
        return new BigDecimal(value, new MathContext(14)).stripTrailingZeros();
    }

    /** Says why {@link #whole} gave nothing. */
    public static String objection(String text) {
        String shown = "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
        if (text.matches("-?\\d{10,}")) {
            return shown + " is past the limit of 2,147,483,647. Use a coarser unit of time";
        }
        return shown + " is not a whole number";
    }
}
