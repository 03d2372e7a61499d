package org.jssp.plugin.internal.spec.binding;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.Json;

/** Binds a part of a spec to a record. A value with an error counts as absent, so the rest can be checked too. */
public record RecordBinder(NodeReader reader) {
    /** Marks a number that may be written with a percent sign. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Percent {}

    public static List<String> keysOf(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    /** A {@link YamlNode} component gets its node unread. Keys that the record lacks are ignored. */
    public <T extends Record> T bind(YamlNode.Mapping mapping, Class<T> type) {
        ObjectNode arguments = Json.object();
        for (Property property : Databind.OWN_CLASSES.propertiesOf(type)) {
            Optional<?> value = mapping.get(property.name()).flatMap(node -> read(node, property));
            if (value.isPresent()) {
                arguments.set(property.name(), Databind.argumentFor(value.get()));
            } else if (!property.byDefault().isEmpty()) {
                arguments.put(property.name(), property.byDefault());
            }
        }
        return Databind.OWN_CLASSES.make(arguments, type);
    }

    private Optional<?> read(YamlNode node, Property property) {
        Class<?> type = property.classWithoutOptional();
        if (type == YamlNode.class) {
            return Optional.of(node);
        } else if (type == String.class) {
            return reader.text(node, property.name());
        } else if (requireNonNull(property.accessor()).hasAnnotation(Percent.class)) {
            return reader.percent(node, property.name(), property.min());
        }
        return reader.scalar(node, type, property.name(), property.min(), property.max());
    }
}
