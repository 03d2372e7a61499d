package org.jssp.plugin.internal.binding;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;

/**
 * How to make a value. Each run makes its own, so that no state passes between runs.
 *
 * @param given the value as a spec would give it, from which it can be bound again
 * @param inForce the same with every default filled in
 * @param axes the point of the grid that this is
 */
record Recipe(
        Supplier<Object> maker,
        JsonNode given,
        JsonNode inForce,
        SortedMap<String, String> axes,
        boolean usesUserCode) {
    static final int LARGEST_GRID = 10_000;

    static Recipe constant(Object value) {
        JsonNode json = toJson(value).orElseThrow();
        return new Recipe(() -> value, json, json, new TreeMap<>(), false);
    }

    /** Returns this as one of the values of an axis. */
    Recipe onAxis(String name) {
        SortedMap<String, String> point = new TreeMap<>(axes);
        point.keySet().removeIf(inner -> inner.startsWith(name + "."));
        point.put(name, label(given));
        return new Recipe(maker, given, inForce, point, usesUserCode);
    }

    static String label(JsonNode value) {
        if (value.isArray()) {
            return value.valueStream().map(Recipe::label).collect(joining(" ", "(", ")"));
        }
        if (value.isObject()) {
            return value.path("type").asText()
                    + value.propertyStream()
                            .filter(member -> !member.getKey().equals("type"))
                            .map(member -> member.getKey() + "=" + label(member.getValue()))
                            .collect(joining(" ", "(", ")"));
        }
        return value.isNumber() ? value.decimalValue().toPlainString() : value.asText();
    }

    /** Returns a number, a flag, text, a constant, a time or a list of these as JSON; nothing for any other object. */
    static Optional<JsonNode> toJson(Object value) {
        if ((value instanceof Double || value instanceof Float) && !Double.isFinite(((Number) value).doubleValue())) {
            return Optional.of(new TextNode(value.toString()));
        } else if (value instanceof Double number) {
            return Optional.of(new DecimalNode(Numbers.shortest(number)));
        } else if (value instanceof Float number) {
            return Optional.of(new DecimalNode(Numbers.shortestFloat(number)));
        } else if (value instanceof Number) {
            return Optional.of(new DecimalNode(new BigDecimal(value.toString())));
        } else if (value instanceof Boolean flag) {
            return Optional.of(BooleanNode.valueOf(flag));
        } else if (value instanceof Duration time) {
            return Optional.of(new TextNode(Values.nameOf(time)));
        } else if (value instanceof Enum<?> || value instanceof String) {
            return Optional.of(new TextNode(value instanceof String text ? text : Values.nameOf(value)));
        } else if (value instanceof List<?> || value.getClass().isArray()) {
            Stream<?> items = value instanceof List<?> list
                    ? list.stream()
                    : IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i));
            List<Optional<JsonNode>> converted = items.map(
                            item -> Optional.ofNullable(item).flatMap(Recipe::toJson))
                    .toList();
            return converted.contains(Optional.<JsonNode>empty())
                    ? Optional.empty()
                    : Optional.of(Json.MAPPER
                            .createArrayNode()
                            .addAll(converted.stream().flatMap(Optional::stream).toList()));
        }
        return Optional.empty();
    }

    /** Returns every way to pick one recipe for each key; none if a key has none, or if there are too many. */
    static List<Map<String, Recipe>> combinations(Map<String, List<Recipe>> choices, Value where, Problems problems) {
        List<Map<String, Recipe>> all = List.of(Map.of());
        for (Map.Entry<String, List<Recipe>> choice : choices.entrySet()) {
            if ((long) all.size() * choice.getValue().size() > LARGEST_GRID) {
                refuseGrid(where, problems);
                return List.of();
            }
            all = all.stream()
                    .flatMap(picked -> choice.getValue().stream().map(recipe -> {
                        Map<String, Recipe> longer = new LinkedHashMap<>(picked);
                        longer.put(choice.getKey(), recipe);
                        return longer;
                    }))
                    .toList();
        }
        return all;
    }

    static void refuseGrid(Value where, Problems problems) {
        problems.error(where.place(), "the grid is past the limit of 10,000 points. Shorten its lists");
    }

    /** Returns a recipe that is made of others. */
    static Recipe of(
            Supplier<Object> maker, JsonNode given, JsonNode inForce, Collection<Recipe> parts, boolean isUserCode) {
        SortedMap<String, String> axes = new TreeMap<>();
        parts.forEach(part -> axes.putAll(part.axes));
        return new Recipe(
                maker, given, inForce, axes, isUserCode || parts.stream().anyMatch(Recipe::usesUserCode));
    }
}
