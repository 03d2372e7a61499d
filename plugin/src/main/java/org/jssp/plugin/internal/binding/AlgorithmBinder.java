package org.jssp.plugin.internal.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.solver.Algorithm;

/** Turns one entry of a spec's {@code algorithms} into the variants of its grid. */
public final class AlgorithmBinder {
    private static final String TIME_LIMIT = "timeLimit";
    private static final String TARGET = "target";

    private final Values values;
    private final ObjectBinder objects;

    public AlgorithmBinder(UserClasses classes, Values values) {
        this.values = values;
        objects = new ObjectBinder(classes, values);
    }

    /** Returns no variant if the settings have an error. Without a {@code type}, the label is the type. */
    public List<Variant> bind(String label, Place place, Value.Mapping settings) {
        Value.Mapping typed = new Value.Mapping(
                        place, Map.of("type", new Value.Member(place, new Value.Scalar(place, label, true))))
                .overriddenBy(settings);
        Map<String, List<Recipe>> choices = new LinkedHashMap<>();
        choices.put("", objects.bind(typed, Algorithm.class, "algorithm '" + label + "'", "", TIME_LIMIT, TARGET));
        settings.get(TIME_LIMIT)
                .ifPresent(value ->
                        choices.put(TIME_LIMIT, grid(value, TIME_LIMIT, item -> values.duration(item, TIME_LIMIT))));
        settings.get(TARGET).ifPresent(value -> choices.put(TARGET, grid(value, TARGET, this::target)));
        return Recipe.combinations(choices, settings, values.problems()).stream()
                .map(parts -> variant(label, place, parts))
                .toList();
    }

    private List<Recipe> grid(Value value, String key, Function<Value, Optional<?>> reader) {
        List<Value> items = value.oneOrMany().isEmpty() ? List.of(value) : value.oneOrMany();
        return items.stream()
                .flatMap(item -> reader.apply(item).stream())
                .map(Recipe::constant)
                .map(recipe -> value instanceof Value.Sequence ? recipe.onAxis(key) : recipe)
                .toList();
    }

    private Optional<?> target(Value value) {
        if (value instanceof Value.Scalar scalar && scalar.text().matches("\\p{L}.*")) {
            return scalar.text().replaceAll("[ _-]", "").equalsIgnoreCase("bestknown")
                    ? Optional.of(Variant.BEST_KNOWN)
                    : values.problems()
                            .none(value, "target must be a makespan or 'best-known', but is " + value.shown());
        }
        return values.whole(value, TARGET, 0, Integer.MAX_VALUE);
    }

    private static Variant variant(String label, Place place, Map<String, Recipe> parts) {
        Recipe algorithm = requireNonNull(parts.get(""));
        ObjectNode given = asMap(algorithm.given());
        ObjectNode parameters = asMap(algorithm.inForce());
        SortedMap<String, String> axes = new TreeMap<>();
        parts.forEach((key, part) -> {
            axes.putAll(part.axes());
            if (!key.isEmpty()) {
                given.set(key, part.given());
                parameters.set(key, part.inForce());
            }
        });
        Recipe timeLimit = parts.get(TIME_LIMIT);
        Recipe target = parts.get(TARGET);
        return new Variant(
                label,
                axes,
                () -> (Algorithm) algorithm.maker().get(),
                given,
                parameters,
                timeLimit == null ? null : (Duration) timeLimit.maker().get(),
                target == null ? null : target.given().asText(),
                algorithm.usesUserCode(),
                place);
    }

    private static ObjectNode asMap(JsonNode settings) {
        return settings instanceof ObjectNode map
                ? map.deepCopy()
                : Json.object().put("type", settings.asText());
    }
}
