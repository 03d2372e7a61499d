package org.jssp.plugin.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.solver.Algorithm;

/** Binds algorithms in this process. */
public record AlgorithmBinder(ClassFinder classes) implements GridBinder {
    static final String TIME_LIMIT = "timeLimit";
    static final String TARGET = "target";
    static final String INPUTS = "inputs";

    /** The keys that every algorithm takes, beside its own settings. */
    static final List<String> RUN_KEYS = List.of(TIME_LIMIT, TARGET, INPUTS);

    @Override
    public List<Variant> bind(Declaration declaration, Problems problems) {
        Values values = new Values(problems);
        List<Recipe> algorithms = ObjectBinder.trying(classes, values)
                .bind(declaration.typedSettings(), Algorithm.class, nameOf(declaration), "", RUN_KEYS);
        Map<String, List<Recipe>> limits = limits(declaration.settings(), values);
        List<Variant> variants = new ArrayList<>();
        for (Recipe algorithm : algorithms) {
            for (Map<String, Recipe> picked : Recipe.combinations(limits, declaration.settings(), problems)) {
                if (agree(algorithm, picked)) {
                    variants.add(variant(declaration, algorithm, picked, values));
                }
            }
            if (variants.size() > Recipe.LARGEST_GRID) {
                Recipe.refuseGrid(declaration.settings(), problems);
                return List.of();
            }
        }
        return variants;
    }

    @Override
    public long count(Declaration declaration) {
        Values unreported = new Values(new Problems());
        Map<String, List<Recipe>> limits = limits(declaration.settings(), unreported);
        long count =
                ObjectBinder.trusting(classes, unreported).count(declaration.typedSettings(), Algorithm.class, limits);
        return count > Recipe.LARGEST_GRID ? 0 : count;
    }

    private static String nameOf(Declaration declaration) {
        return "algorithm '" + declaration.label() + "'";
    }

    private static Map<String, List<Recipe>> limits(Value.Mapping settings, Values values) {
        Map<String, List<Recipe>> limits = new LinkedHashMap<>();
        settings.get(TIME_LIMIT)
                .ifPresent(value ->
                        limits.put(TIME_LIMIT, grid(value, TIME_LIMIT, item -> values.duration(item, TIME_LIMIT))));
        settings.get(TARGET).ifPresent(value -> limits.put(TARGET, grid(value, TARGET, item -> target(item, values))));
        return limits;
    }

    private static List<Recipe> grid(Value value, String key, Function<Value, Optional<?>> reader) {
        List<Value> items = value.oneOrMany().isEmpty() ? List.of(value) : value.oneOrMany();
        return items.stream()
                .flatMap(item -> reader.apply(item).stream())
                .map(Recipe::constant)
                .map(recipe -> value instanceof Value.Sequence ? recipe.onAxis(key) : recipe)
                .toList();
    }

    private static Optional<?> target(Value value, Values values) {
        if (value instanceof Value.Scalar scalar && scalar.text().matches("\\p{L}.*")) {
            return scalar.text().replaceAll("[ _-]", "").equalsIgnoreCase("bestknown")
                    ? Optional.of(Variant.BEST_KNOWN)
                    : values.problems()
                            .none(value, "target must be a makespan or 'best-known', but is " + value.shown());
        }
        return values.whole(value, TARGET, 0, Integer.MAX_VALUE);
    }

    /** A class that has a setting with the name of a limit gets the value that its run gets, and no other of the axis. */
    private static boolean agree(Recipe algorithm, Map<String, Recipe> limits) {
        for (Map.Entry<String, Recipe> limit : limits.entrySet()) {
            JsonNode own = algorithm.given().get(limit.getKey());
            if (own != null && !own.equals(limit.getValue().given())) {
                return false;
            }
        }
        return true;
    }

    private static Variant variant(
            Declaration declaration, Recipe algorithm, Map<String, Recipe> limits, Values values) {
        ObjectNode given = asMap(algorithm.given());
        ObjectNode parameters = asMap(algorithm.inForce());
        SortedMap<String, String> axes = new TreeMap<>(algorithm.axes());
        limits.forEach((key, limit) -> {
            axes.putAll(limit.axes());
            given.set(key, limit.given());
            parameters.set(key, limit.inForce());
        });
        Recipe timeLimit = limits.get(TIME_LIMIT);
        Recipe target = limits.get(TARGET);
        boolean inputsAreItsOwnSetting = given.has(INPUTS);
        return new Variant(
                declaration.label(),
                axes,
                given,
                parameters,
                timeLimit == null ? null : (Duration) timeLimit.maker().get(),
                target == null ? null : target.given().asText(),
                inputsAreItsOwnSetting ? List.of() : inputs(declaration.settings(), values),
                algorithm.usesUserCode(),
                declaration.place(),
                null);
    }

    private static List<Variant.Input> inputs(Value.Mapping settings, Values values) {
        List<Variant.Input> inputs = new ArrayList<>();
        for (Value item : settings.get(INPUTS).map(Value::oneOrMany).orElse(List.of())) {
            values.text(item, INPUTS).ifPresent(glob -> inputs.add(new Variant.Input(glob, item.place())));
        }
        return List.copyOf(inputs);
    }

    private static ObjectNode asMap(JsonNode settings) {
        return settings instanceof ObjectNode map
                ? map.deepCopy()
                : Json.object().put("type", settings.asText());
    }
}
