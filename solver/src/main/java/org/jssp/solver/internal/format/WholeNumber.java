package org.jssp.solver.internal.format;

import java.math.BigDecimal;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/** Reads a whole number as people and spreadsheets write it. */
final class WholeNumber {
    private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([\\h'’_]\\d{3}){1,3}");

    private WholeNumber() {}

    /** Returns the value of text such as 12, 12.0, 1e3 or 1 200; nothing for a fraction, a word or too large a number. */
    static OptionalInt parse(String text) {
        if (!text.isEmpty() && text.length() < 10 && isDigits(text)) {
            return OptionalInt.of(Integer.parseInt(text));
        }
        try {
            String plain = GROUPED.matcher(text).matches() ? text.replaceAll("\\D", "") : text.replace('−', '-');
            return plain.length() > 40 ? OptionalInt.empty() : OptionalInt.of(new BigDecimal(plain).intValueExact());
        } catch (NumberFormatException | ArithmeticException e) {
            return OptionalInt.empty();
        }
    }

    private static boolean isDigits(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < '0' || text.charAt(i) > '9') {
                return false;
            }
        }
        return true;
    }

    /** Says why {@link #parse} gave nothing. */
    static String objection(String text) {
        String shown = "'" + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + "'";
        if (text.matches("-?\\d{10,}")) {
            return shown + " is past the limit of 2,147,483,647. Use a coarser unit of time";
        }
        return shown + " is not a whole number"
                + (text.matches("-?\\d*[.,]\\d+") ? ". Use a finer unit of time, such as seconds for minutes" : "");
    }
}
