package org.jssp.plugin.internal.spec.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.BeanPropertyDefinition;
import java.lang.reflect.AnnotatedElement;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Setting;

/**
 * One setting of a class: a record component or a setter.
 *
 * @param byDefault written as in a spec; empty for none
 * @param accessor the getter or field that holds its value
 */
public record Property(
        String name,
        JavaType type,
        String byDefault,
        double min,
        double max,
        @Nullable AnnotatedMember accessor) {
    static Property of(BeanPropertyDefinition found) {
        AnnotatedMember mutator = found.getMutator();
        AnnotatedElement declaration = mutator instanceof AnnotatedParameter parameter
                ? mutator.getDeclaringClass().getRecordComponents()[parameter.getIndex()]
                : mutator.getAnnotated();
        Setting setting = declaration.getAnnotation(Setting.class);
        String byDefault = setting == null ? "" : setting.byDefault();
        double min = setting == null ? Double.NEGATIVE_INFINITY : setting.min();
        double max = setting == null ? Double.POSITIVE_INFINITY : setting.max();
        return new Property(found.getName(), found.getPrimaryType(), byDefault, min, max, found.getAccessor());
    }

    public Class<?> classWithoutOptional() {
        return (type.hasRawClass(Optional.class) ? type.getContentType() : type).getRawClass();
    }

    /** Returns the value of this setting in an object, or null if it cannot be read. */
    public @Nullable Object valueIn(Object owner) {
        try {
            requireNonNull(accessor).fixAccess(true);
            return accessor.getValue(owner);
        } catch (RuntimeException unreadable) {
            return null;
        }
    }
}
