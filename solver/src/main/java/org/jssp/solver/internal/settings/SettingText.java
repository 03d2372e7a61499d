package org.jssp.solver.internal.settings;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The text of one setting's value, which is read as the type that its key needs. Text that does not fit gives an
 * {@link IllegalArgumentException} with a message for the user.
 *
 * @param shown the value as a message shows it
 */
public record SettingText(String key, String text, String shown) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Pattern DURATION =
            Pattern.compile("(?i)(\\d[\\d_.]{0,15}) *(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)");
    private static final Map<String, Integer> MILLIS_OF_UNIT = Map.of("s", 1000, "m", 60_000, "h", 3_600_000);

    /** Returns the setting as if a spec had given the value. */
    public static SettingText of(String key, Object value) {
        String text = value instanceof Enum<?> constant ? nameOf(constant) : value.toString();
        return new SettingText(key, text, text.isEmpty() ? "empty" : "'" + text + "'");
    }

    /** Returns an enum constant as a spec writes it. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Reads any type that is written as one word or number. */
    public Object as(Class<?> type, double min, double max) {
        if (type.isEnum()) {
            return choice((Enum<?>[]) type.getEnumConstants());
        }
        double intMin = Math.max(min, Integer.MIN_VALUE);
        double intMax = Math.min(max, Integer.MAX_VALUE);
        return switch (type.getSimpleName()) {
            case "int", "Integer" -> (int) whole(intMin, intMax);
            case "long", "Long" -> whole(min, max);
            case "double", "Double" -> number(min, max).doubleValue();
            case "float", "Float" -> number(min, max).floatValue();
            case "BigDecimal" -> number(min, max);
            case "boolean", "Boolean" -> flag();
            case "Duration" -> duration();
            case "String" -> text;
            default ->
                throw new IllegalArgumentException(key + " has the type " + type.getName()
                        + ", which a spec cannot give. Use a number, boolean, String, Duration, enum, record,"
                        + " or a list or map of these");
        };
    }

    public IllegalArgumentException mismatch(String wanted, String fix) {
        return new IllegalArgumentException(key + " must be " + wanted + ", but is " + shown + fix);
    }

    private IllegalArgumentException outOfRange(String rule) {
        return new IllegalArgumentException(key + " is " + shown + ", " + rule);
    }

    public BigDecimal number(double min, double max) {
        String digits = text.strip().replace("_", "");
        if (!NUMBER.matcher(digits).matches()) {
            String noComma = ". Write a decimal point, not a comma, and no thousands separator";
            throw mismatch("a number", digits.matches("[-\\d.]*,[\\d,]+") ? noComma : "");
        }
        BigDecimal number = new BigDecimal(digits).stripTrailingZeros();
        if (number.doubleValue() < min) {
            throw outOfRange("but must be at least " + plain(min));
        }
        if (number.doubleValue() > max) {
            throw outOfRange("but must be at most " + plain(max));
        }
        return number.setScale(Math.max(0, number.scale()));
    }

    private static String plain(double limit) {
        return BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
    }

    public long whole(double min, double max) {
        BigDecimal number = number(min, max);
        if (number.scale() > 0) {
            throw mismatch("a whole number", "");
        }
        if (number.toBigInteger().bitLength() > 63) {
            throw outOfRange("which does not fit 64 bits");
        }
        return number.longValue();
    }

    public boolean flag() {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> true;
            case "false", "no", "off" -> false;
            default -> throw mismatch("true or false", "");
        };
    }

    public Duration duration() {
        return inRange(Duration.ofMillis(Math.round(millis())), "1ms");
    }

    /** Reads a time that may be a fraction of a millisecond. */
    public Duration fineDuration() {
        return inRange(Duration.ofNanos(Math.round(millis() * 1e6)), "0.000001ms");
    }

    private double millis() {
        Matcher parts = DURATION.matcher(text.strip());
        if (!parts.matches()) {
            throw mismatch("a time with its unit, such as 500ms, 10s, 1.5m or 1h", "");
        }
        String unit = parts.group(2).toLowerCase(Locale.ROOT);
        int factor = unit.equals("ms") ? 1 : requireNonNull(MILLIS_OF_UNIT.get(unit.substring(0, 1)));
        return of(key, parts.group(1)).number(0, 1e12).doubleValue() * factor;
    }

    /** Returns the time, unless it is no positive time of at most a year. */
    public Duration inRange(Duration time, String shortest) {
        if (time.isZero() || time.isNegative() || time.compareTo(Duration.ofDays(365)) > 0) {
            throw outOfRange("but must lie between " + shortest + " and a year");
        }
        return time;
    }

    /** Matches a constant such as STEADY_STATE by its name in any case, with hyphens or underscores. */
    public <T extends Enum<?>> T choice(T[] constants) {
        if (text.isBlank()) {
            throw mismatch("text", "");
        }
        List<String> names = Stream.of(constants).map(SettingText::nameOf).toList();
        int index = names.indexOf(text.toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0) {
            throw new IllegalArgumentException("unknown " + key + " " + shown + ". " + SpellingHints.hint(text, names));
        }
        return constants[index];
    }
}
