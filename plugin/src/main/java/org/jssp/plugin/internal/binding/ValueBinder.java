package org.jssp.plugin.internal.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;

/** Binds one setting by its Java type. It returns a recipe for each point of the grid, and none after an error. */
final class ValueBinder {
    private final Values values;
    private final ObjectBinder objects;

    ValueBinder(Values values, ObjectBinder objects) {
        this.values = values;
        this.objects = objects;
    }

    /** A list where the type takes none, or takes one level less, is an axis. */
    List<Recipe> bindGrid(Value value, Property property, String path) {
        if (value instanceof Value.Sequence axis && listDepth(axis) > listDepth(property.type())) {
            if (axis.items().isEmpty()) {
                values.problems().error(value.place(), "the list for " + path + " is empty. Give at least one value");
            }
            return axis.items().stream()
                    .flatMap(item -> bind(item, property.type(), property, path).stream())
                    .limit(Recipe.LARGEST_GRID + 1)
                    .map(recipe -> recipe.onAxis(path))
                    .toList();
        }
        return bind(value, property.type(), property, path);
    }

    private static int listDepth(Value value) {
        return value instanceof Value.Sequence list
                ? 1
                        + list.items().stream()
                                .mapToInt(ValueBinder::listDepth)
                                .max()
                                .orElse(0)
                : 0;
    }

    private static int listDepth(Type type) {
        Class<?> raw = raw(type);
        return raw == Optional.class
                ? listDepth(argument(type, 0))
                : raw.isArray()
                        ? 1 + listDepth(raw.getComponentType())
                        : isCollection(raw) ? 1 + listDepth(argument(type, 0)) : 0;
    }

    private static boolean isCollection(Class<?> raw) {
        return raw == List.class || raw == Set.class || raw == Collection.class;
    }

    static Class<?> raw(Type type) {
        return type instanceof Class<?> plain
                ? plain
                : type instanceof ParameterizedType generic
                        ? raw(generic.getRawType())
                        : type instanceof WildcardType wildcard ? raw(wildcard.getUpperBounds()[0]) : Object.class;
    }

    static Class<?> withoutOptional(Type type) {
        return raw(raw(type) == Optional.class ? argument(type, 0) : type);
    }

    private static Type argument(Type type, int index) {
        return type instanceof ParameterizedType generic ? generic.getActualTypeArguments()[index] : String.class;
    }

    private List<Recipe> bind(Value value, Type type, Property property, String path) {
        Class<?> raw = raw(type);
        if (raw == Optional.class) {
            return bind(value, argument(type, 0), property, path).stream()
                    .map(inner -> Recipe.of(
                            () -> Optional.of(inner.maker().get()),
                            inner.given(),
                            inner.inForce(),
                            List.of(inner),
                            false))
                    .toList();
        } else if (raw.isArray() || isCollection(raw)) {
            return bindList(value, type, property, path);
        } else if (raw == Map.class && raw(argument(type, 0)) == String.class) {
            return values.mapping(value, path)
                    .map(mapping -> bindMap(mapping, argument(type, 1), property, path))
                    .orElse(List.of());
        } else if (raw.isPrimitive() || raw.isEnum() || raw.getName().startsWith("java.")) {
            return scalar(value, raw, property, path).map(Recipe::constant).stream()
                    .toList();
        }
        return objects.bind(value, raw, path, path + ".", List.of());
    }

    private List<Recipe> bindList(Value value, Type type, Property property, String path) {
        Class<?> raw = raw(type);
        Type element = raw.isArray() ? raw.getComponentType() : argument(type, 0);
        List<List<Recipe>> bound = value.oneOrMany().stream()
                .map(item -> bind(item, element, property, path))
                .toList();
        if (bound.stream().anyMatch(item -> item.size() > 1)) {
            values.problems()
                    .error(
                            value.place(),
                            "an item of " + path + " cannot hold an axis. Give a list of whole lists instead");
        }
        if (bound.stream().anyMatch(item -> item.size() != 1)) {
            return List.of();
        }
        List<Recipe> items = bound.stream().map(item -> item.get(0)).toList();
        Supplier<Object> maker = () -> {
            List<Object> made =
                    items.stream().map(item -> item.maker().get()).collect(Collectors.toCollection(ArrayList::new));
            if (!raw.isArray()) {
                return raw == Set.class ? new LinkedHashSet<>(made) : made;
            }
            Object array = Array.newInstance(raw.getComponentType(), made.size());
            IntStream.range(0, made.size()).forEach(i -> Array.set(array, i, made.get(i)));
            return array;
        };
        return List.of(Recipe.of(
                maker,
                Json.MAPPER
                        .createArrayNode()
                        .addAll(items.stream().map(Recipe::given).toList()),
                Json.MAPPER
                        .createArrayNode()
                        .addAll(items.stream().map(Recipe::inForce).toList()),
                items,
                false));
    }

    private List<Recipe> bindMap(Value.Mapping mapping, Type element, Property property, String path) {
        Map<String, List<Recipe>> choices = new LinkedHashMap<>();
        Property ofElement = new Property(property.name(), element, property.method(), property.setting());
        mapping.members()
                .forEach((key, member) -> choices.put(key, bindGrid(member.value(), ofElement, path + "." + key)));
        return Recipe.combinations(choices, mapping, values.problems()).stream()
                .map(parts -> {
                    ObjectNode given = Json.object();
                    ObjectNode inForce = Json.object();
                    parts.forEach((key, part) -> {
                        given.set(key, part.given());
                        inForce.set(key, part.inForce());
                    });
                    return Recipe.of(
                            () -> {
                                Map<String, Object> made = new LinkedHashMap<>();
                                parts.forEach((key, part) ->
                                        made.put(key, part.maker().get()));
                                return made;
                            },
                            given,
                            inForce,
                            parts.values(),
                            false);
                })
                .toList();
    }

    private Optional<?> scalar(Value value, Class<?> type, Property property, String key) {
        double min = property.min();
        double max = property.max();
        if (type.isEnum()) {
            return values.choice(value, key, type.getEnumConstants());
        }
        return switch (type.getSimpleName()) {
            case "int", "Integer" ->
                values.whole(
                                value,
                                key,
                                /* min= */ Math.max(min, Integer.MIN_VALUE),
                                /* max= */ Math.min(max, Integer.MAX_VALUE))
                        .map(Long::intValue);

            case "long", "Long" -> values.whole(value, key, min, max);
            case "double", "Double" -> values.number(value, key, min, max).map(BigDecimal::doubleValue);
            case "float", "Float" -> values.number(value, key, min, max).map(BigDecimal::floatValue);
            case "BigDecimal" -> values.number(value, key, min, max);
            case "boolean", "Boolean" -> values.flag(value, key);
            case "Duration" -> values.duration(value, key);
            case "String" ->
                value instanceof Value.Scalar scalar ? Optional.of(scalar.text()) : values.text(value, key);
            default ->
                values.problems()
                        .none(
                                value,
                                key + " has the type " + type.getName()
                                        + ", which a spec cannot give. Use a number, boolean, String, Duration, enum, record, or a list or map of these");
        };
    }
}
