package org.jssp.plugin.internal.spec.classes;

import java.util.List;
import java.util.Optional;
import org.jssp.solver.Algorithm;

/** Looks up the classes that a spec names. */
public interface ClassFinder {
    /** Finds no class, so that only built-in algorithms and operators can be bound. */
    ClassFinder NONE = name -> Optional.empty();

    /** Finds a class by its name as Java source writes it. */
    Optional<Class<?>> find(String name);

    default boolean hasAlgorithm(String name) {
        return find(name).filter(Algorithm.class::isAssignableFrom).isPresent();
    }

    /** Returns names to suggest in place of one that is not found. */
    default List<String> compiledNames() {
        return List.of();
    }

    /** Returns the loader of the classes that it finds. */
    default ClassLoader loader() {
        return ClassFinder.class.getClassLoader();
    }
}
