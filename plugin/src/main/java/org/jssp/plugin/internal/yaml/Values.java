package org.jssp.plugin.internal.yaml;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Suggestions;

/** Reads a value as the type that its key needs. What does not fit is recorded as a problem, and gives nothing. */
public record Values(Problems problems) {
    private static final Pattern DURATION = Pattern.compile(
            "(\\d[\\d_.]{0,15}) *(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)", Pattern.CASE_INSENSITIVE);

    public Optional<String> text(Value value, String key) {
        return value instanceof Value.Scalar scalar && !scalar.text().isBlank()
                ? Optional.of(scalar.text())
                : problems.none(value, key + " must be text, but is " + value.shown());
    }

    public Optional<Value.Mapping> mapping(Value value, String what) {
        if (value instanceof Value.Mapping mapping) {
            return Optional.of(mapping);
        }
        return value.isEmpty()
                ? Optional.of(new Value.Mapping(value.place(), Map.of()))
                : problems.none(
                        value,
                        what + " must be a map of 'key: value', but is " + value.shown()
                                + ". Check the indentation, and the space after each colon");
    }

    /** Reads a map, and reports each key that is not among the given ones. */
    public Optional<Value.Mapping> mapping(Value value, String what, Collection<String> keys) {
        Optional<Value.Mapping> found = mapping(value, what);
        found.ifPresent(mapping -> mapping.members().forEach((key, member) -> {
            if (!keys.contains(key)) {
                String fix = key.matches("\\d+%?")
                        ? "If it is the end of a number, write that with a decimal point, not a comma."
                        : key.contains(":") ? "Put a space after the colon." : Suggestions.sentence(key, keys);
                problems.error(member.keyPlace(), "unknown key '" + key + "' in " + what + ". " + fix);
            }
        }));
        return found;
    }

    public Optional<BigDecimal> number(Value value, String key, double min, double max) {
        String text =
                value instanceof Value.Scalar scalar ? scalar.text().strip().replace("_", "") : "";
        if (!text.matches("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?")) {
            return problems.none(
                    value,
                    key + " must be a number, but is " + value.shown()
                            + (text.matches("[-\\d.]*,[\\d,]+")
                                    ? ". Write a decimal point, not a comma, and no thousands separator"
                                    : ""));
        }
        BigDecimal number = Numbers.trimmed(new BigDecimal(text));
        if (number.doubleValue() < min || number.doubleValue() > max) {
            return problems.none(
                    value,
                    key + " is " + value.shown() + ", but must be "
                            + (number.doubleValue() < min
                                    ? "at least " + Numbers.plain(min)
                                    : "at most " + Numbers.plain(max)));
        }
        return Optional.of(number);
    }

    public Optional<Long> whole(Value value, String key, double min, double max) {
        return number(value, key, min, max)
                .flatMap(number -> number.scale() > 0
                        ? problems.none(value, key + " must be a whole number, but is " + value.shown())
                        : number.toBigInteger().bitLength() > 63
                                ? problems.none(value, key + " is " + value.shown() + ", which does not fit 64 bits")
                                : Optional.of(number.longValue()));
    }

    /** Reads {@code 2%} or {@code 2} as 2. */
    public Optional<BigDecimal> percent(Value value, String key, double min) {
        return number(
                value instanceof Value.Scalar scalar
                        ? new Value.Scalar(value.place(), scalar.text().replaceFirst("(?<=\\d) *%$", ""), true)
                        : value,
                key,
                min,
                1e9);
    }

    public Optional<Boolean> flag(Value value, String key) {
        return switch (value instanceof Value.Scalar scalar ? scalar.text().toLowerCase(Locale.ROOT) : "") {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> problems.none(value, key + " must be true or false, but is " + value.shown());
        };
    }

    public Optional<Duration> duration(Value value, String key) {
        Matcher parts = DURATION.matcher(
                value instanceof Value.Scalar scalar ? scalar.text().strip() : "");
        if (!parts.matches()) {
            return problems.none(
                    value,
                    key + " must be a time with its unit, such as 500ms, 10s, 1.5m or 1h, but is " + value.shown());
        }
        String unit = parts.group(2).toLowerCase(Locale.ROOT);
        long millis = unit.equals("ms") ? 1 : unit.startsWith("s") ? 1000 : unit.startsWith("m") ? 60_000 : 3_600_000;
        return number(new Value.Scalar(value.place(), parts.group(1), true), key, 0, 1e12)
                .map(amount -> Math.round(amount.doubleValue() * millis))
                .flatMap(total -> total < 1 || total > 365 * 86_400_000L
                        ? problems.none(value, key + " is " + value.shown() + ", but must lie between 1ms and a year")
                        : Optional.of(Duration.ofMillis(total)));
    }

    /** Matches a constant such as STEADY_STATE by its name in any case, with hyphens or underscores. */
    public <T> Optional<T> choice(Value value, String key, T[] constants) {
        return text(value, key)
                .flatMap(text -> Arrays.stream(constants)
                        .filter(constant -> nameOf(constant).equalsIgnoreCase(text.replace('_', '-')))
                        .findFirst()
                        .or(() -> problems.none(
                                value,
                                "unknown " + key + " " + value.shown() + ". "
                                        + Suggestions.sentence(
                                                text,
                                                Arrays.stream(constants)
                                                        .map(Values::nameOf)
                                                        .toList()))));
    }

    /** Returns an enum constant as a spec writes it. */
    public static String nameOf(Object constant) {
        return ((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns a time as a spec writes it. */
    public static String nameOf(Duration time) {
        return time.toMillis() % 1000 == 0 ? time.toSeconds() + "s" : time.toMillis() + "ms";
    }
}
