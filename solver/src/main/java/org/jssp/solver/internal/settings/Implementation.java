package org.jssp.solver.internal.settings;

import java.util.Map;
import java.util.stream.Stream;

/**
 * A class that a name in a spec stands for.
 *
 * @param kind the interface that it implements
 * @param name empty where the setting's type allows only this class
 * @param presets the defaults in which it differs from its class, written as in a spec
 */
public record Implementation(Class<?> kind, String name, Class<?> type, Map<String, String> presets) {
    public boolean isUserCode() {
        return !type.getName().startsWith("org.jssp.solver.");
    }

    /**
     * Tells whether it has a public constructor without arguments, which gives the settings that are left out a value.
     */
    public boolean hasPlainConstructor() {
        return Stream.of(type.getConstructors()).anyMatch(constructor -> constructor.getParameterCount() == 0);
    }
}
