package org.jssp.plugin.internal.binding;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Suggestions;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.plugin.internal.yaml.YamlParser;
import org.jssp.solver.internal.builtin.BuiltIn;

/** Binds a map of settings to a record's components or a class's setters. */
final class ObjectBinder {
    private final Values values;
    private final Implementations implementations;
    private final ValueBinder binder;
    private final Map<BuiltIn, Map<String, List<Recipe>>> defaults = new HashMap<>();

    ObjectBinder(UserClasses classes, Values values) {
        this.values = values;
        implementations = new Implementations(classes, values);
        binder = new ValueBinder(values, this);
    }

    /** Binds a name, or a map with {@code type}, to an implementation of an interface; or a map to a plain class. */
    List<Recipe> bind(Value value, Class<?> kind, String what, String prefix, String... otherKeys) {
        if (!Modifier.isAbstract(kind.getModifiers())) {
            return values.mapping(value, what)
                    .filter(mapping -> implementations.isUsable(value, kind))
                    .map(mapping -> bindTo(new BuiltIn(kind, "", kind, Map.of()), mapping, what, prefix, List.of()))
                    .orElse(List.of());
        }
        Value.Mapping mapping = value instanceof Value.Mapping given
                ? given
                : new Value.Mapping(value.place(), Map.of("type", new Value.Member(value.place(), value)));
        List<Value> types = mapping.get("type").map(Value::oneOrMany).orElse(List.of());
        if (types.isEmpty()) {
            values.problems()
                    .error(
                            value.place(),
                            what + " needs a 'type'. "
                                    + Suggestions.sentence(
                                            "",
                                            BuiltIn.ofKind(kind).stream()
                                                    .map(BuiltIn::name)
                                                    .toList()));
        }
        boolean isAxis = mapping.get("type").orElse(value) instanceof Value.Sequence;
        List<String> known =
                Stream.concat(Stream.of("type"), Stream.of(otherKeys)).toList();
        return types.stream()
                .flatMap(type -> implementations.find(type, kind, prefix.isEmpty() ? "algorithm" : what).stream())
                .flatMap(implementation -> {
                    List<Recipe> recipes = bindTo(implementation, mapping, what, prefix, known);
                    recipes.stream()
                            .filter(recipe -> isAxis)
                            .forEach(recipe -> recipe.axes().put(prefix + "type", implementation.name()));
                    return recipes.stream();
                })
                .limit(Recipe.LARGEST_GRID + 1)
                .toList();
    }

    private List<Recipe> bindTo(
            BuiltIn implementation, Value.Mapping mapping, String what, String prefix, List<String> otherKeys) {
        List<Property> properties = Property.of(implementation.type());
        values.mapping(
                mapping,
                what,
                Stream.concat(properties.stream().map(Property::name), otherKeys.stream())
                        .toList());
        Map<String, List<Recipe>> choices = new LinkedHashMap<>();
        for (Property property : properties) {
            Optional<Value> given = mapping.get(property.name()).filter(unused -> !otherKeys.contains(property.name()));
            String byDefault = implementation.presets().getOrDefault(property.name(), property.byDefault());
            if (given.isPresent()) {
                choices.put(property.name(), binder.bindGrid(given.get(), property, prefix + property.name()));
            } else if (!byDefault.isEmpty()) {
                choices.put(property.name(), bindDefault(implementation, property, byDefault));
            }
        }
        Factory factory = new Factory(implementation, properties);
        factory.unset(choices.keySet())
                .forEach(name -> values.problems()
                        .warn(
                                mapping.place(),
                                what + " gives no '" + name
                                        + "', so it is 0 or false. Give it, or a default with @Setting"));
        List<Recipe> recipes = new ArrayList<>();
        for (Map<String, Recipe> parts : Recipe.combinations(choices, mapping, values.problems())) {
            try {
                recipes.add(factory.recipe(parts, mapping.members().keySet()));
            } catch (JsspException | LinkageError e) {
                values.problems()
                        .error(
                                mapping.place(),
                                what + " refuses its settings: "
                                        + (e instanceof JsspException ? e.getMessage() : e + ", " + e.getCause()));
                return List.of();
            }
        }
        return recipes;
    }

    private List<Recipe> bindDefault(BuiltIn implementation, Property property, String text) {
        Map<String, List<Recipe>> known = defaults.computeIfAbsent(implementation, unused -> new HashMap<>());
        if (!known.containsKey(property.name())) {
            known.put(
                    property.name(),
                    YamlParser.parse("@Setting of " + implementation.type().getName(), text, values.problems())
                            .map(value -> binder.bindGrid(value, property, property.name()))
                            .orElse(List.of()));
        }
        return requireNonNull(known.get(property.name()));
    }
}
