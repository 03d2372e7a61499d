package org.jssp.plugin.internal.spec.grid;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jssp.plugin.internal.spec.binding.Databind;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.SettingValues;

/**
 * One value of a setting.
 *
 * @param given as a spec would give it, from which it can be bound again
 * @param arguments what Jackson makes the value from
 * @param inForce with every default filled in. Asking calls the constructors, which may refuse their settings
 * @param axes the value on each axis, as a label shows it
 */
public record GridPoint(
        JsonNode given,
        JsonNode arguments,
        Supplier<JsonNode> inForce,
        SortedMap<String, String> axes,
        boolean usesUserCode) {

    /** Returns the point of a scalar, or of JSON that needs no binding. */
    static GridPoint of(Object value) {
        if (value instanceof JsonNode json) {
            return new GridPoint(json, json, () -> json, new TreeMap<>(), false);
        }
        JsonNode json = SettingValues.toJson(value).orElseThrow();
        return new GridPoint(json, Databind.argumentFor(value), () -> json, new TreeMap<>(), false);
    }

    public static GridPoint ofMap(Map<String, GridPoint> parts) {
        return of(parts, view -> {
            ObjectNode members = Json.object();
            parts.forEach((key, part) -> members.set(key, view.apply(part)));
            return members;
        });
    }

    static GridPoint ofList(Map<String, GridPoint> parts) {
        return of(parts, view -> {
            ArrayNode items = Json.MAPPER.createArrayNode();
            parts.values().forEach(part -> items.add(view.apply(part)));
            return items;
        });
    }

    /** Combines the parts. {@code gather} builds a map or a list from one of the three JSON forms of each part. */
    private static GridPoint of(
            Map<String, GridPoint> parts, Function<Function<GridPoint, JsonNode>, JsonNode> gather) {
        SortedMap<String, String> axes = new TreeMap<>();
        parts.values().forEach(part -> axes.putAll(part.axes));
        boolean usesUserCode = parts.values().stream().anyMatch(GridPoint::usesUserCode);
        Supplier<JsonNode> inForce = () -> gather.apply(part -> part.inForce.get());
        return new GridPoint(
                gather.apply(GridPoint::given), gather.apply(GridPoint::arguments), inForce, axes, usesUserCode);
    }

    /** Returns this as one of the values of an axis, which then stands for the axes within it. */
    GridPoint onAxis(String name) {
        SortedMap<String, String> outer = new TreeMap<>(axes);
        outer.keySet().removeIf(inner -> inner.startsWith(name + "."));
        outer.put(name, SettingValues.inLabel(given));
        return new GridPoint(given, arguments, inForce, outer, usesUserCode);
    }
}
