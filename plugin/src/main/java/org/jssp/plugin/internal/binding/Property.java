package org.jssp.plugin.internal.binding;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Setting;

/**
 * One setting of a class: a record component or a setter.
 *
 * @param method the component's accessor, or the setter
 */
record Property(
        String name, Type type, Method method, @Nullable Setting setting) {
    /** Returns a record's components in their order, or a class's setters by name. */
    static List<Property> of(Class<?> owner) {
        if (owner.isRecord()) {
            return Arrays.stream(owner.getRecordComponents())
                    .map(part -> new Property(
                            part.getName(),
                            part.getGenericType(),
                            part.getAccessor(),
                            part.getAnnotation(Setting.class)))
                    .toList();
        }
        Map<String, Property> setters = new TreeMap<>();
        Arrays.stream(owner.getMethods())
                .filter(method -> method.getName().matches("set[A-Z].*")
                        && method.getParameterCount() == 1
                        && !Modifier.isStatic(method.getModifiers()))
                .sorted(Comparator.comparing(Method::isBridge).thenComparing(Method::toString))
                .forEach(method -> {
                    String name = Character.toLowerCase(method.getName().charAt(3))
                            + method.getName().substring(4);
                    setters.putIfAbsent(
                            name,
                            new Property(
                                    name,
                                    method.getGenericParameterTypes()[0],
                                    method,
                                    method.getAnnotation(Setting.class)));
                });
        return List.copyOf(setters.values());
    }

    String byDefault() {
        return setting == null ? "" : setting.byDefault();
    }

    double min() {
        return setting == null ? Double.NEGATIVE_INFINITY : setting.min();
    }

    double max() {
        return setting == null ? Double.POSITIVE_INFINITY : setting.max();
    }

    /** Returns the value that an object holds, from its accessor or from a field of this name. */
    Optional<Object> valueIn(Object owner) {
        try {
            if (owner.getClass().isRecord()) {
                return Optional.ofNullable(method.invoke(owner));
            }
            for (Method getter : owner.getClass().getMethods()) {
                if (getter.getParameterCount() == 0
                        && getter.getName()
                                .matches("(get|is)"
                                        + Pattern.quote(method.getName().substring(3)))) {
                    return Optional.ofNullable(getter.invoke(owner));
                }
            }
            Field field = method.getDeclaringClass().getDeclaredField(name);
            return field.trySetAccessible() ? Optional.ofNullable(field.get(owner)) : Optional.empty();
        } catch (ReflectiveOperationException unreadable) {
            return Optional.empty();
        }
    }
}
