package org.jssp.plugin.internal.binding;

import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jssp.plugin.internal.support.Suggestions;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.solver.internal.builtin.BuiltIn;

/** Finds the class that a name in a spec stands for. */
record Implementations(ClassFinder classes, Values values) {
    /** Returns a built-in implementation of {@code kind}, or one of the user's in the same form. */
    Optional<BuiltIn> find(Value value, Class<?> kind, String what) {
        List<BuiltIn> builtIns = BuiltIn.ofKind(kind);
        return values.text(value, what).flatMap(name -> {
            String wanted = name.toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^(off|no|false)$", "none");
            return builtIns.stream()
                    .filter(builtIn -> builtIn.name().equals(wanted))
                    .findFirst()
                    .or(() -> load(value, name, kind, what));
        });
    }

    private Optional<BuiltIn> load(Value value, String name, Class<?> kind, String what) {
        try {
            Optional<Class<?>> found = name.length() > 300 ? Optional.empty() : classes.find(name);
            if (found.isEmpty()) {
                return values.problems()
                        .none(
                                value,
                                name.contains(".")
                                        ? "the class " + name
                                                + " is not on the classpath. Check that it is compiled, and lies in src/main/java, in a dependency, or on the command line's --classpath. "
                                                + Suggestions.sentence(name, classes.compiledNames())
                                        : "unknown " + what + " '" + name + "'. "
                                                + Suggestions.sentence(
                                                        name,
                                                        BuiltIn.ofKind(kind).stream()
                                                                .map(BuiltIn::name)
                                                                .toList())
                                                + " For a class of your own, give its full name with 'type:'");
            }
            Class<?> type = found.get();
            if (!kind.isAssignableFrom(type)) {
                return values.problems().none(value, name + " must implement " + kind.getName());
            }
            return isUsable(value, type) ? Optional.of(new BuiltIn(kind, name, type, Map.of())) : Optional.empty();
        } catch (LinkageError | TypeNotPresentException e) {
            return values.problems()
                    .none(
                            value,
                            "the class " + name + " cannot be loaded: " + e
                                    + ". Check its dependencies, and the Java version that it was compiled for");
        }
    }

    boolean isUsable(Value value, Class<?> type) {
        Property.of(type);
        boolean usable = Modifier.isPublic(type.getModifiers())
                && !Modifier.isAbstract(type.getModifiers())
                && (type.isRecord()
                        || Arrays.stream(type.getConstructors())
                                .anyMatch(constructor -> constructor.getParameterCount() == 0));
        if (!usable) {
            values.problems()
                    .error(
                            value.place(),
                            type.getName()
                                    + " must be a public record, or a public class with a public constructor that takes no arguments");
        }
        return usable;
    }
}
