package org.jssp.plugin.internal.spec.algorithm;

import java.time.Duration;
import java.util.Set;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.Property;
import org.jssp.plugin.internal.spec.grid.GridExpander;
import org.jssp.plugin.internal.spec.yaml.YamlNode;

/** Checks a class that has a setting with the name of a limit of its runs. Both then get the same value. */
record ReservedNames(NodeReader reader) implements GridExpander.Veto {
    private static final Set<String> NUMBERS =
            Set.of("int", "Integer", "long", "Long", "double", "Double", "BigDecimal");

    /** Tells whether the value can be bound to the class's setting too. If not, it records why. */
    @Override
    public boolean allows(Class<?> owner, Property property, YamlNode value) {
        Class<?> type = property.classWithoutOptional();
        String setting = owner.getName() + " has a setting '" + property.name() + "' of type " + type.getSimpleName();
        if (property.name().equals(RunSettings.TIME_LIMIT) && type != Duration.class) {
            return refuse(
                    value,
                    setting
                            + ", but that key is also the time limit of the run. Make the setting a Duration, or rename it");
        }
        if (!property.name().equals(RunSettings.TARGET)) {
            return true;
        }
        if (!NUMBERS.contains(type.getSimpleName())) {
            return refuse(
                    value,
                    setting
                            + ", but that key is also the makespan at which a run stops. Make the setting an int, or rename it");
        }
        for (YamlNode item : value.oneOrMany()) {
            if (item.text().matches("(?i)best.?known")) {
                return refuse(
                        item,
                        setting + ", which cannot take " + item.shown()
                                + ", as that differs for each instance. Remove the setting, and read context.target()");
            }
        }
        return true;
    }

    private boolean refuse(YamlNode value, String message) {
        reader.refuse(value, message);
        return false;
    }
}
