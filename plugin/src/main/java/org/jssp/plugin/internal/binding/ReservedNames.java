package org.jssp.plugin.internal.binding;

import java.time.Duration;
import java.util.Set;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;

/** Checks a class that has a setting with the name of a key that the spec itself reads. */
record ReservedNames(Class<?> owner, Problems problems) {
    private static final Set<String> NUMBERS =
            Set.of("int", "Integer", "long", "Long", "double", "Double", "BigDecimal");

    /** The key {@code type} names the class, so a setting of that name can never be given. */
    void checkType(Property property, Value.Mapping settings, boolean hasDefault) {
        String clash = owner.getName() + " has a setting named 'type', but in a spec that key names the class";
        if (hasDefault) {
            problems.warn(settings.place(), clash + ", so the setting keeps its default. Rename it");
        } else {
            problems.error(settings.place(), clash + ", so the setting can get no value. Rename it");
        }
    }

    /** Tells whether a value for one of the run's keys can be bound to the class's setting too. If not, it records why. */
    boolean canTake(Property property, Value value) {
        Class<?> type = ValueBinder.withoutOptional(property.type());
        String setting = owner.getName() + " has a setting '" + property.name() + "' of type " + type.getSimpleName();
        if (property.name().equals(AlgorithmBinder.TIME_LIMIT) && type != Duration.class) {
            problems.error(
                    value.place(),
                    setting
                            + ", but that key is also the time limit of the run. Make the setting a Duration, or rename it");
            return false;
        }
        if (!property.name().equals(AlgorithmBinder.TARGET)) {
            return true;
        }
        if (!NUMBERS.contains(type.getSimpleName())) {
            problems.error(
                    value.place(),
                    setting
                            + ", but that key is also the makespan at which a run stops. Make the setting an int, or rename it");
            return false;
        }
        for (Value item : value.oneOrMany()) {
            if (item instanceof Value.Scalar scalar && scalar.text().matches("(?i)best.?known")) {
                problems.error(
                        item.place(),
                        setting + ", which cannot take " + item.shown()
                                + ", as that differs for each instance. Remove the setting, and read context.target()");
                return false;
            }
        }
        return true;
    }
}
