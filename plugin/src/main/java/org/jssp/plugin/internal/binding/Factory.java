package org.jssp.plugin.internal.binding;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.solver.internal.builtin.BuiltIn;

/** Makes objects of one class from bound settings, and reads back the settings that are then in force. */
record Factory(BuiltIn implementation, List<Property> properties) {
    /** Makes one object at once, so that a class that checks its settings does so before any run. */
    Recipe recipe(Map<String, Recipe> parts, Set<String> givenKeys) {
        Object sample = make(parts);
        ObjectNode given = Json.object();
        if (!implementation.name().isEmpty()) {
            given.put("type", implementation.name());
        }
        ObjectNode inForce = given.deepCopy();
        for (Property property : properties) {
            Optional<Recipe> part = Optional.ofNullable(parts.get(property.name()));
            part.filter(unused -> givenKeys.contains(property.name()))
                    .ifPresent(recipe -> given.set(property.name(), recipe.given()));
            part.map(Recipe::inForce)
                    .or(() -> property.valueIn(sample).flatMap(Recipe::toJson))
                    .ifPresent(value -> inForce.putIfAbsent(property.name(), value));
        }
        return Recipe.of(
                () -> make(parts),
                shortened(given),
                shortened(inForce),
                parts.values(),
                !implementation.type().getName().startsWith("org.jssp.solver."));
    }

    private static JsonNode shortened(ObjectNode settings) {
        return settings.size() == 1 && settings.has("type") ? settings.get("type") : settings;
    }

    /** Returns the primitive components that would get no value from anywhere. */
    List<String> unset(Set<String> given) {
        return !implementation.type().isRecord() || plainConstructor().isPresent()
                ? List.of()
                : properties.stream()
                        .filter(property ->
                                ValueBinder.raw(property.type()).isPrimitive() && !given.contains(property.name()))
                        .map(Property::name)
                        .toList();
    }

    private Optional<Constructor<?>> plainConstructor() {
        return Arrays.stream(implementation.type().getConstructors())
                .filter(constructor -> constructor.getParameterCount() == 0)
                .findFirst();
    }

    private Object make(Map<String, Recipe> parts) {
        try {
            return implementation.type().isRecord() ? makeRecord(parts) : makeWithSetters(parts);
        } catch (InvocationTargetException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            throw new JsspException(
                    cause instanceof IllegalArgumentException && cause.getMessage() != null
                            ? cause.getMessage()
                            : cause.toString(),
                    cause);
        } catch (ReflectiveOperationException e) {
            throw new JsspException(e.toString(), e);
        }
    }

    /** A record's constructor without arguments, if it has one, supplies its defaults. */
    private Object makeRecord(Map<String, Recipe> parts) throws ReflectiveOperationException {
        Optional<Constructor<?>> plain = properties.isEmpty() ? Optional.empty() : plainConstructor();
        Object defaults = plain.isPresent() ? plain.get().newInstance() : null;
        Class<?>[] types = properties.stream()
                .map(property -> property.method().getReturnType())
                .toArray(Class<?>[]::new);
        @Nullable Object[] components = new Object[types.length];
        for (int i = 0; i < types.length; i++) {
            Recipe part = parts.get(properties.get(i).name());
            if (part != null) {
                components[i] = part.maker().get();
            } else if (defaults != null) {
                components[i] = properties.get(i).method().invoke(defaults);
            } else {
                components[i] =
                        types[i] == Optional.class ? Optional.empty() : Array.get(Array.newInstance(types[i], 1), 0);
            }
        }
        return implementation.type().getConstructor(types).newInstance(components);
    }

    private Object makeWithSetters(Map<String, Recipe> parts) throws ReflectiveOperationException {
        Object made = implementation.type().getConstructor().newInstance();
        for (Property property : properties) {
            Recipe part = parts.get(property.name());
            if (part != null) {
                property.method().invoke(made, part.maker().get());
            }
        }
        return made;
    }
}
