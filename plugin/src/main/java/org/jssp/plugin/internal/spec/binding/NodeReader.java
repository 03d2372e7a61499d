package org.jssp.plugin.internal.spec.binding;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.settings.SettingText;
import org.jssp.solver.internal.settings.SpellingHints;

/** Reads a node as the type that its key needs. A value that does not fit gives an error, and an empty result. */
public record NodeReader(ProblemCollector problems) {
    /** Returns the items under a key that takes one or a list, and none if the key is absent. */
    public static List<YamlNode> itemsOf(Optional<YamlNode> value) {
        return value.map(YamlNode::oneOrMany).orElse(List.of());
    }

    private <T> Optional<T> read(YamlNode node, String key, Function<SettingText, T> reading) {
        try {
            return Optional.of(reading.apply(new SettingText(key, node.text(), node.shown())));
        } catch (IllegalArgumentException e) {
            return refuse(node, String.valueOf(e.getMessage()));
        }
    }

    /** Reads text that must not be blank. What the reading throws is recorded as an error. */
    <T> Optional<T> readText(YamlNode node, String key, Function<SettingText, T> reading) {
        return text(node, key).flatMap(unused -> read(node, key, reading));
    }

    /** Reads any type that is written as one scalar. */
    public Optional<?> scalar(YamlNode node, Class<?> type, String key, double min, double max) {
        if (type == String.class) {
            return node instanceof YamlNode.Scalar ? Optional.of(node.text()) : text(node, key);
        }
        return read(node, key, value -> value.as(type, min, max));
    }

    public <T> Optional<T> refuse(YamlNode node, String message) {
        return problems.none(node.position(), message);
    }

    /** Records an error, and returns an empty list for the caller to return in turn. */
    public <T> List<T> refuseAll(YamlNode node, String message) {
        refuse(node, message);
        return List.of();
    }

    public void warn(YamlNode node, String message) {
        problems.warn(node.position(), message);
    }

    public boolean hasErrors() {
        return !problems.errors().isEmpty();
    }

    private <T> Optional<T> mismatch(YamlNode node, String key, String wanted, String fix) {
        return read(node, key, value -> {
            throw value.mismatch(wanted, fix);
        });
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
                problems.error(member.keyPosition(), SpellingHints.unknownKey(key, what, known));
            }
        });
    }

    /** Records an error for each of these keys that a map has. */
    public void refuseKeys(YamlNode map, List<String> keys, UnaryOperator<String> messageForKey) {
        keys.forEach(key -> map.get(key).ifPresent(value -> refuse(value, messageForKey.apply(key))));
    }

    public Optional<BigDecimal> number(YamlNode node, String key, double min, double max) {
        return read(node, key, value -> value.number(min, max));
    }

    public Optional<Long> whole(YamlNode node, String key, double min, double max) {
        return read(node, key, value -> value.whole(min, max));
    }

    /** Reads {@code 2%} or {@code 2} as 2. */
    public Optional<BigDecimal> percent(YamlNode node, String key, double min) {
        YamlNode digits = new YamlNode.Scalar(node.position(), node.text().replaceFirst("(?<=\\d) *%$", ""), true);
        return number(node instanceof YamlNode.Scalar ? digits : node, key, min, 1e9);
    }

    public Optional<Boolean> flag(YamlNode node, String key) {
        return read(node, key, SettingText::flag);
    }

    public Optional<Duration> duration(YamlNode node, String key) {
        return read(node, key, SettingText::duration);
    }

    public Optional<Duration> fineDuration(YamlNode node, String key) {
        return read(node, key, SettingText::fineDuration);
    }

    public <T extends Enum<?>> Optional<T> choice(YamlNode node, String key, T[] constants) {
        return read(node, key, value -> value.choice(constants));
    }
}
