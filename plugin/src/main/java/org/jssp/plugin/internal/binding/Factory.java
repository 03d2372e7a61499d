package org.jssp.plugin.internal.binding;

import static java.util.Objects.requireNonNull;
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
import org.jssp.plugin.internal.support.Stacks;
import org.jssp.solver.internal.builtin.BuiltIn;

/** Makes objects of one class from bound settings, and reads back the settings that are then in force. */
record Factory(BuiltIn implementation, List<Property> properties) {
    /** With {@code tried}, one object is made at once. It may refuse its settings, and it shows those left to it. */
    Recipe recipe(Map<String, Recipe> parts, Set<String> givenKeys, boolean tried) {
        Object sample = tried ? make(parts) : null;
        ObjectNode given = Json.object();
        if (!implementation.name().isEmpty()) {
            given.put("type", implementation.name());
        }
        ObjectNode inForce = given.deepCopy();
        for (Property property : properties) {
            String name = property.name();
            Recipe part = parts.get(name);
            if (part != null) {
                inForce.putIfAbsent(name, part.inForce());
                if (givenKeys.contains(name) || !part.axes().isEmpty()) {
                    given.putIfAbsent(name, part.given());
                }
            } else if (sample != null) {
                property.valueIn(sample).flatMap(Recipe::toJson).ifPresent(value -> inForce.putIfAbsent(name, value));
            }
        }
        return Recipe.of(
                () -> make(parts),
                shortened(given),
                shortened(inForce),
                parts.values(),
                !implementation.type().getName().startsWith("org.jssp.solver."));
    }

    /** An implementation with no settings is written as its name alone. */
    private JsonNode shortened(ObjectNode settings) {
        return settings.size() == 1 && !implementation.name().isEmpty() ? settings.get("type") : settings;
    }

    /** Tells whether the class itself gives a value to the settings that are left out. */
    boolean hasDefaults() {
        return !implementation.type().isRecord() || plainConstructor().isPresent();
    }

    /** Returns the primitive components that would get no value from anywhere. */
    List<String> unset(Set<String> given) {
        return hasDefaults()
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
                    isRefusal(cause) ? requireNonNull(cause.getMessage()) : Stacks.describe(cause), cause);
        } catch (ReflectiveOperationException e) {
            throw new JsspException(e.toString(), e);
        }
    }

    /** A class refuses a setting with a plain IllegalArgumentException. Anything else is a fault, and needs its frames. */
    private static boolean isRefusal(Throwable thrown) {
        return thrown.getClass() == IllegalArgumentException.class
                && thrown.getMessage() != null
                && thrown.getCause() == null;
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
