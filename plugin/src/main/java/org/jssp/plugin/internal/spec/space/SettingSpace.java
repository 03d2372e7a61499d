package org.jssp.plugin.internal.spec.space;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.statistics.racing.Point;
import org.jssp.plugin.internal.support.SourcePosition;

/** The settings that are tuned, with the values that each may take, and where the spec gives each dimension. */
public record SettingSpace(
        List<Dimension> dimensions, List<SourcePosition> positions, SettingTemplate.Nested template) {
    /** Returns the algorithm's own keys that are tuned, as the spec has them. */
    public Map<String, YamlNode.Member> keys() {
        return template.written().members();
    }

    /** Describes the values that a tuned key may take. */
    public String describe(String key) {
        SettingTemplate values = requireNonNull(template.members().get(key));
        boolean isLogarithmic = values instanceof SettingTemplate.Ranged ranged
                && ranged.range().isLogarithmic();
        return values.describe() + (isLogarithmic ? ", logarithmic" : "");
    }

    public YamlNode.Mapping settingsAt(Point point) {
        return template.at(point);
    }

    /** Returns the point that is nearest to the given settings in force. */
    public Point nearestTo(JsonNode settings) {
        double[] coordinates = new double[dimensions.size()];
        template.locate(settings, coordinates);
        return Point.in(dimensions, dimension -> coordinates[dimension]);
    }

    /** Returns the point with one coordinate set, the options that it depends on chosen, and the others as given. */
    public Point moved(IntToDoubleFunction others, int dimension, double coordinate) {
        Map<Integer, Double> fixed = new HashMap<>(Map.of(dimension, coordinate));
        for (Dimension.Condition condition = dimensions.get(dimension).condition();
                condition != null;
                condition = dimensions.get(condition.dimension()).condition()) {
            fixed.put(condition.dimension(), (double) condition.option());
        }
        return Point.in(dimensions, each -> fixed.getOrDefault(each, others.applyAsDouble(each)));
    }

    /** Returns such text as {@code beta=4.2, selection=tournament(size=3)}. */
    public String describe(Point point) {
        return template.at(point).members().entrySet().stream()
                .map(setting -> setting.getKey() + "="
                        + new SettingTemplate.Fixed(setting.getValue().value()).describe())
                .collect(joining(", "));
    }
}
