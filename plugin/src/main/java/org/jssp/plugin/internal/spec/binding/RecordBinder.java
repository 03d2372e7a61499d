package org.jssp.plugin.internal.spec.binding;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.RecordComponent;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.Json;

/** Binds a part of a spec to a record. A value with an error counts as left out, so that the rest can be checked too. */
public record RecordBinder(NodeReader reader) {
    /** Marks a number that may be written with a percent sign. */
    @Retention(RetentionPolicy.RUNTIME)
    public @interface Percent {}

    public static List<String> keysOf(Class<? extends Record> type) {
        return Stream.of(type.getRecordComponents())
                .map(RecordComponent::getName)
                .toList();
    }

    /** A component of type {@link YamlNode} takes its value as it stands. Of the map's other keys none is looked at. */
    public <T extends Record> T bind(YamlNode.Mapping mapping, Class<T> type) {
        ObjectNode arguments = Json.object();
        Iterator<RecordComponent> components =
                List.of(type.getRecordComponents()).iterator();
        for (Property property : Databind.OWN_CLASSES.propertiesOf(type)) {
            boolean isPercent = components.next().isAnnotationPresent(Percent.class);
            Optional<?> value = mapping.get(property.name()).flatMap(node -> read(node, property, isPercent));
            if (value.isPresent()) {
                arguments.set(property.name(), Databind.argumentFor(value.get()));
            } else if (!property.byDefault().isEmpty()) {
                arguments.put(property.name(), property.byDefault());
            }
        }
        return Databind.OWN_CLASSES.make(arguments, type);
    }

    private Optional<?> read(YamlNode node, Property property, boolean isPercent) {
        Class<?> type = property.classWithoutOptional();
        if (type == YamlNode.class) {
            return Optional.of(node);
        } else if (type == String.class) {
            return reader.text(node, property.name());
        } else if (isPercent) {
            return reader.percent(node, property.name(), property.min());
        }
        return reader.scalar(node, type, property.name(), property.min(), property.max());
    }
}
