package org.jssp.plugin.internal.spec.space;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.statistics.racing.Dimension;
import org.jssp.plugin.internal.statistics.racing.Point;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SettingValues;
import org.jssp.plugin.internal.support.SourcePosition;

/** A value under {@code space}: YAML whose ranges and lists a {@link Point} replaces by single values. */
sealed interface SettingTemplate {
    YamlNode at(Point point);

    /** Sets the coordinates that come nearest to a value. A fixed value has none. */
    default void locate(JsonNode value, double[] coordinates) {}

    /** Tells whether a value is of this form, which picks one of several options. */
    boolean fits(JsonNode value);

    /** Returns the text that a table shows for this value. */
    String describe();

    record Fixed(YamlNode node) implements SettingTemplate {
        @Override
        public YamlNode at(Point point) {
            return node;
        }

        @Override
        public boolean fits(JsonNode value) {
            if (value.isNumber()) {
                return new NodeReader(new ProblemCollector())
                        .number(node, "", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY)
                        .filter(number -> number.compareTo(value.decimalValue()) == 0)
                        .isPresent();
            }
            return describe()
                    .equalsIgnoreCase(value.has("type") ? value.get("type").asText() : SettingValues.inLabel(value));
        }

        @Override
        public String describe() {
            if (node instanceof YamlNode.Mapping map) {
                Map<String, SettingTemplate> members = new LinkedHashMap<>();
                map.members().forEach((key, member) -> members.put(key, new Fixed(member.value())));
                return new Nested(map, members).describe();
            }
            return node instanceof YamlNode.Sequence list
                    ? list.items().stream()
                            .map(item -> new Fixed(item).describe())
                            .collect(joining(" ", "(", ")"))
                    : node.text();
        }
    }

    record Ranged(SourcePosition position, int dimension, Dimension.Range range) implements SettingTemplate {
        @Override
        public YamlNode at(Point point) {
            return new YamlNode.Scalar(position, range.textAt(point.at(dimension)), false);
        }

        @Override
        public void locate(JsonNode value, double[] coordinates) {
            coordinates[dimension] = value.isNumber() ? range.coordinateOf(value.decimalValue()) : 0.5;
        }

        @Override
        public boolean fits(JsonNode value) {
            return value.isNumber()
                    && value.decimalValue().compareTo(range.low()) >= 0
                    && value.decimalValue().compareTo(range.high()) <= 0;
        }

        @Override
        public String describe() {
            return describe(range.low()) + ".." + describe(range.high());
        }

        /** A decimal point tells a range of real numbers from one of whole numbers. */
        private String describe(BigDecimal end) {
            return end.toPlainString() + (range.isWhole() || end.scale() > 0 ? "" : ".0");
        }
    }

    record OneOf(int dimension, List<SettingTemplate> options) implements SettingTemplate {
        @Override
        public YamlNode at(Point point) {
            return options.get((int) point.at(dimension)).at(point);
        }

        @Override
        public void locate(JsonNode value, double[] coordinates) {
            int option = IntStream.range(0, options.size())
                    .filter(each -> options.get(each).fits(value))
                    .findFirst()
                    .orElse(0);
            coordinates[dimension] = option;
            options.get(option).locate(value, coordinates);
        }

        @Override
        public boolean fits(JsonNode value) {
            return options.stream().anyMatch(option -> option.fits(value));
        }

        @Override
        public String describe() {
            return options.stream().map(SettingTemplate::describe).collect(joining(", "));
        }
    }

    /** The settings of an algorithm, or of one of its operators. */
    record Nested(YamlNode.Mapping written, Map<String, SettingTemplate> members) implements SettingTemplate {
        @Override
        public YamlNode.Mapping at(Point point) {
            Map<String, YamlNode.Member> filled = new LinkedHashMap<>();
            written.members().forEach((key, member) -> {
                YamlNode value = requireNonNull(members.get(key)).at(point);
                filled.put(key, new YamlNode.Member(member.keyPosition(), value));
            });
            return new YamlNode.Mapping(written.position(), filled);
        }

        @Override
        public void locate(JsonNode value, double[] coordinates) {
            members.forEach((key, member) -> member.locate(memberOf(value, key), coordinates));
        }

        @Override
        public boolean fits(JsonNode value) {
            return members.entrySet().stream()
                    .allMatch(member -> member.getValue().fits(memberOf(value, member.getKey())));
        }

        /** An operator with no settings is its name alone. */
        private static JsonNode memberOf(JsonNode value, String key) {
            return key.equals("type") && value.isTextual() ? value : value.path(key);
        }

        @Override
        public String describe() {
            StringJoiner parts = new StringJoiner(
                    " ", written.get("type").map(YamlNode::text).orElse("") + "(", ")");
            members.forEach((key, member) -> {
                if (!key.equals("type") || !(member instanceof Fixed)) {
                    parts.add(key + "=" + member.describe());
                }
            });
            return parts.toString();
        }
    }
}
