package org.jssp.plugin.internal.spec.binding;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SpellingHints;

/** Reads a node as the type that its key needs. What does not fit is recorded as an error, and gives nothing. */
public record NodeReader(ProblemCollector problems) {
    private static final Pattern NUMBER =
            Pattern.compile("[-+]?(\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})([eE][-+]?\\d{1,2})?");
    private static final Pattern DURATION =
            Pattern.compile("(?i)(\\d[\\d_.]{0,15}) *(ms|s|secs?|seconds?|m|mins?|minutes?|h|hours?)");
    private static final Map<String, Integer> MILLIS_OF_UNIT = Map.of("s", 1000, "m", 60_000, "h", 3_600_000);

    /** Reads any type that is written as one scalar. */
    public Optional<?> scalar(YamlNode node, Class<?> type, String key, double min, double max) {
        if (type.isEnum()) {
            return choice(node, key, (Enum<?>[]) type.getEnumConstants());
        }
        double intMin = Math.max(min, Integer.MIN_VALUE);
        double intMax = Math.min(max, Integer.MAX_VALUE);
        return switch (type.getSimpleName()) {
            case "int", "Integer" -> whole(node, key, intMin, intMax);
            case "long", "Long" -> whole(node, key, min, max);
            case "double", "Double" -> number(node, key, min, max).map(BigDecimal::doubleValue);
            case "float", "Float" -> number(node, key, min, max).map(BigDecimal::floatValue);
            case "BigDecimal" -> number(node, key, min, max);
            case "boolean", "Boolean" -> flag(node, key);
            case "Duration" -> duration(node, key);
            case "String" -> node instanceof YamlNode.Scalar ? Optional.of(node.text()) : text(node, key);
            default ->
                refuse(
                        node,
                        key + " has the type " + type.getName()
                                + ", which a spec cannot give. Use a number, boolean, String, Duration, enum, record, or a list or map of these");
        };
    }

    public <T> Optional<T> refuse(YamlNode node, String message) {
        return problems.none(node.position(), message);
    }

    private <T> Optional<T> mismatch(YamlNode node, String key, String wanted, String fix) {
        return refuse(node, key + " must be " + wanted + ", but is " + node.shown() + fix);
    }

    public Optional<String> text(YamlNode node, String key) {
        return node.text().isBlank() ? mismatch(node, key, "text", "") : Optional.of(node.text());
    }

    public Optional<YamlNode.Mapping> mapping(YamlNode node, String what) {
        if (node instanceof YamlNode.Mapping mapping) {
            return Optional.of(mapping);
        }
        String fix = ". Check the indentation, and the space after each colon";
        return node.isEmpty()
                ? Optional.of(new YamlNode.Mapping(node.position(), Map.of()))
                : mismatch(node, what, "a map of 'key: value'", fix);
    }

    public void refuseUnknownKeys(YamlNode.Mapping mapping, String what, Collection<String> known) {
        mapping.members().forEach((key, member) -> {
            if (!known.contains(key)) {
                String fix = SpellingHints.forKey(key, known);
                problems.error(member.keyPosition(), "unknown key '" + key + "' in " + what + ". " + fix);
            }
        });
    }

    public Optional<BigDecimal> number(YamlNode node, String key, double min, double max) {
        String text = node.text().strip().replace("_", "");
        if (!NUMBER.matcher(text).matches()) {
            String noComma = ". Write a decimal point, not a comma, and no thousands separator";
            return mismatch(node, key, "a number", text.matches("[-\\d.]*,[\\d,]+") ? noComma : "");
        }
        BigDecimal number = Numbers.trimmed(new BigDecimal(text));
        if (number.doubleValue() < min) {
            return refuse(node, key + " is " + node.shown() + ", but must be at least " + Numbers.plain(min));
        }
        if (number.doubleValue() > max) {
            return refuse(node, key + " is " + node.shown() + ", but must be at most " + Numbers.plain(max));
        }
        return Optional.of(number);
    }

    public Optional<Long> whole(YamlNode node, String key, double min, double max) {
        Optional<BigDecimal> number = number(node, key, min, max);
        if (number.isPresent() && number.get().scale() > 0) {
            return mismatch(node, key, "a whole number", "");
        }
        if (number.isPresent() && number.get().toBigInteger().bitLength() > 63) {
            return refuse(node, key + " is " + node.shown() + ", which does not fit 64 bits");
        }
        return number.map(BigDecimal::longValue);
    }

    /** Reads {@code 2%} or {@code 2} as 2. */
    public Optional<BigDecimal> percent(YamlNode node, String key, double min) {
        YamlNode digits = new YamlNode.Scalar(node.position(), node.text().replaceFirst("(?<=\\d) *%$", ""), true);
        return number(node instanceof YamlNode.Scalar ? digits : node, key, min, 1e9);
    }

    public Optional<Boolean> flag(YamlNode node, String key) {
        return switch (node.text().toLowerCase(Locale.ROOT)) {
            case "true", "yes", "on" -> Optional.of(true);
            case "false", "no", "off" -> Optional.of(false);
            default -> mismatch(node, key, "true or false", "");
        };
    }

    public Optional<Duration> duration(YamlNode node, String key) {
        return millis(node, key).flatMap(millis -> atLeast(node, key, Duration.ofMillis(Math.round(millis)), "1ms"));
    }

    /** Reads a time that may be a fraction of a millisecond. */
    public Optional<Duration> fineDuration(YamlNode node, String key) {
        return millis(node, key)
                .flatMap(millis -> atLeast(node, key, Duration.ofNanos(Math.round(millis * 1e6)), "0.000001ms"));
    }

    private Optional<Double> millis(YamlNode node, String key) {
        Matcher parts = DURATION.matcher(node.text().strip());
        if (!parts.matches()) {
            return mismatch(node, key, "a time with its unit, such as 500ms, 10s, 1.5m or 1h", "");
        }
        String unit = parts.group(2).toLowerCase(Locale.ROOT);
        int factor = unit.equals("ms") ? 1 : requireNonNull(MILLIS_OF_UNIT.get(unit.substring(0, 1)));
        return number(new YamlNode.Scalar(node.position(), parts.group(1), true), key, 0, 1e12)
                .map(amount -> amount.doubleValue() * factor);
    }

    private Optional<Duration> atLeast(YamlNode node, String key, Duration time, String shortest) {
        if (time.isZero() || time.compareTo(Duration.ofDays(365)) > 0) {
            return refuse(node, key + " is " + node.shown() + ", but must lie between " + shortest + " and a year");
        }
        return Optional.of(time);
    }

    /** Matches a constant such as STEADY_STATE by its name in any case, with hyphens or underscores. */
    public <T extends Enum<?>> Optional<T> choice(YamlNode node, String key, T[] constants) {
        List<String> names = Stream.of(constants).map(Phrases::asInSpec).toList();
        int index = names.indexOf(node.text().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (index < 0 && text(node, key).isPresent()) {
            return refuse(node, "unknown " + key + " " + node.shown() + ". " + SpellingHints.hint(node.text(), names));
        }
        return index < 0 ? Optional.empty() : Optional.of(constants[index]);
    }
}
