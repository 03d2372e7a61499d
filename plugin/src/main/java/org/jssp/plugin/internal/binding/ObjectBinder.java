package org.jssp.plugin.internal.binding;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Stacks;
import org.jssp.plugin.internal.support.Suggestions;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.plugin.internal.yaml.YamlParser;
import org.jssp.solver.internal.builtin.BuiltIn;

/** Binds a map of settings to a record's components or a class's setters. */
final class ObjectBinder {
    private static final String TYPE = "type";

    private final Values values;
    private final boolean triesSettings;
    private final Implementations implementations;
    private final ValueBinder binder;
    private final Map<Class<?>, List<Property>> properties = new HashMap<>();
    private final Map<BuiltIn, Map<String, List<Recipe>>> defaults = new HashMap<>();

    private ObjectBinder(ClassFinder classes, Values values, boolean triesSettings) {
        this.values = values;
        this.triesSettings = triesSettings;
        implementations = new Implementations(classes, values);
        binder = new ValueBinder(values, this);
    }

    /** Returns a binder that makes one object of each recipe at once, so that a class checks its settings before any run. */
    static ObjectBinder trying(ClassFinder classes, Values values) {
        return new ObjectBinder(classes, values, true);
    }

    /** Returns a binder that makes no object. So it does not know the defaults that constructors set. */
    static ObjectBinder trusting(ClassFinder classes, Values values) {
        return new ObjectBinder(classes, values, false);
    }

    /** Binds a name, or a map with {@code type}, to an implementation of an interface; or a map to a plain class. */
    List<Recipe> bind(Value value, Class<?> kind, String what, String prefix, List<String> runKeys) {
        if (!Modifier.isAbstract(kind.getModifiers())) {
            return values.mapping(value, what)
                    .filter(mapping -> implementations.isUsable(value, kind))
                    .map(mapping -> bindTo(new BuiltIn(kind, "", kind, Map.of()), mapping, what, prefix, List.of()))
                    .orElse(List.of());
        }
        Value.Mapping mapping = value instanceof Value.Mapping given
                ? given
                : new Value.Mapping(value.place(), Map.of(TYPE, new Value.Member(value.place(), value)));
        boolean isAxis = mapping.get(TYPE).orElse(value) instanceof Value.Sequence;
        List<String> reserved = Stream.concat(Stream.of(TYPE), runKeys.stream()).toList();
        List<Recipe> recipes = new ArrayList<>();
        for (BuiltIn implementation : implementationsIn(mapping, kind, what, prefix)) {
            for (Recipe recipe : bindTo(implementation, mapping, what, prefix, reserved)) {
                if (isAxis) {
                    recipe.axes().put(prefix + TYPE, implementation.name());
                }
                recipes.add(recipe);
            }
            if (recipes.size() > Recipe.LARGEST_GRID) {
                break;
            }
        }
        return recipes;
    }

    /** Counts the points of a grid without making them. The limits are further axes. */
    long count(Value.Mapping mapping, Class<?> kind, Map<String, List<Recipe>> limits) {
        long total = 0;
        for (BuiltIn implementation : implementationsIn(mapping, kind, "", "")) {
            Map<String, List<Recipe>> axes = choices(implementation, mapping, "", List.of(TYPE));
            axes.putAll(limits);
            long points = 1;
            for (List<Recipe> axis : axes.values()) {
                points = Math.min(points * axis.size(), Recipe.LARGEST_GRID + 1);
            }
            total += points;
        }
        return total;
    }

    private List<BuiltIn> implementationsIn(Value.Mapping mapping, Class<?> kind, String what, String prefix) {
        List<Value> types = mapping.get(TYPE).map(Value::oneOrMany).orElse(List.of());
        if (types.isEmpty()) {
            List<String> names =
                    BuiltIn.ofKind(kind).stream().map(BuiltIn::name).toList();
            values.problems().error(mapping.place(), what + " needs a 'type'. " + Suggestions.sentence("", names));
        }
        return types.stream()
                .flatMap(type -> implementations.find(type, kind, prefix.isEmpty() ? "algorithm" : what).stream())
                .toList();
    }

    private Factory factoryOf(BuiltIn implementation) {
        return new Factory(implementation, properties.computeIfAbsent(implementation.type(), Property::of));
    }

    private List<Recipe> bindTo(
            BuiltIn implementation, Value.Mapping mapping, String what, String prefix, List<String> reserved) {
        Factory factory = factoryOf(implementation);
        Stream<String> ownKeys = factory.properties().stream().map(Property::name);
        values.mapping(
                mapping,
                what,
                Stream.concat(ownKeys, reserved.stream()).distinct().toList());
        Map<String, List<Recipe>> choices = choices(implementation, mapping, prefix, reserved);
        for (String name : factory.unset(choices.keySet())) {
            values.problems()
                    .warn(
                            mapping.place(),
                            what + " gives no '" + name
                                    + "', so it is 0 or false. Give it, or a default with @Setting");
        }
        Set<String> givenKeys = new HashSet<>(mapping.members().keySet());
        if (reserved.contains(TYPE)) {
            givenKeys.remove(TYPE);
        }
        List<Recipe> recipes = new ArrayList<>();
        for (Map<String, Recipe> parts : Recipe.combinations(choices, mapping, values.problems())) {
            try {
                recipes.add(factory.recipe(parts, givenKeys, triesSettings));
            } catch (JsspException | LinkageError e) {
                String reason = e instanceof JsspException ? e.getMessage() : Stacks.describe(e);
                values.problems().error(mapping.place(), what + " refuses its settings: " + reason);
                return List.of();
            }
        }
        return recipes;
    }

    /** Returns the values of each setting that is given or has a default. One that has an error gets none. */
    private Map<String, List<Recipe>> choices(
            BuiltIn implementation, Value.Mapping mapping, String prefix, List<String> reserved) {
        Factory factory = factoryOf(implementation);
        ReservedNames reservedNames = new ReservedNames(implementation.type(), values.problems());
        Map<String, List<Recipe>> choices = new LinkedHashMap<>();
        for (Property property : factory.properties()) {
            String name = property.name();
            String byDefault = implementation.presets().getOrDefault(name, property.byDefault());
            Optional<Value> given = mapping.get(name);
            if (name.equals(TYPE) && reserved.contains(TYPE)) {
                reservedNames.checkType(property, mapping, !byDefault.isEmpty() || factory.hasDefaults());
                given = Optional.empty();
            }
            if (given.isPresent()) {
                boolean fits = !reserved.contains(name) || reservedNames.canTake(property, given.get());
                choices.put(name, fits ? binder.bindGrid(given.get(), property, prefix + name) : List.of());
            } else if (!byDefault.isEmpty()) {
                choices.put(name, bindDefault(implementation, property, byDefault));
            }
        }
        return choices;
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
