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

/** The settings that are tuned, with the values that each may take. */
public final class SettingSpace {
    private final List<Dimension> dimensions;
    private final List<SourcePosition> positions;
    private final SettingTemplate.Nested template;

    SettingSpace(List<Dimension> dimensions, List<SourcePosition> positions, SettingTemplate.Nested template) {
        this.dimensions = List.copyOf(dimensions);
        this.positions = List.copyOf(positions);
        this.template = template;
    }

    public List<Dimension> dimensions() {
        return dimensions;
    }

    public SourcePosition positionOf(int dimension) {
        return positions.get(dimension);
    }

    /** Returns the algorithm's own keys that are tuned, as the spec has them. */
    public Map<String, YamlNode.Member> keys() {
        return template.written().members();
    }

    /** Returns the values that one of them may take. */
    public String describe(String key) {
        SettingTemplate values = requireNonNull(template.members().get(key));
        boolean isLogarithmic = values instanceof SettingTemplate.Ranged ranged
                && ranged.range().isLogarithmic();
        return values.describe() + (isLogarithmic ? ", logarithmic" : "");
    }

    public YamlNode.Mapping settingsAt(Point point) {
        return template.at(point);
    }

    /** Takes every setting in force. */
    public Point nearestTo(JsonNode settings) {
        double[] coordinates = new double[dimensions.size()];
        template.locate(settings, coordinates);
        return Point.in(dimensions, dimension -> coordinates[dimension]);
    }

    /** Returns a point like the given one, but with this coordinate, and with the options that it needs to have one. */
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
