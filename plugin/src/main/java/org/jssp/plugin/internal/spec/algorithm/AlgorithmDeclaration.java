package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.SourcePosition;

/** One entry of a spec's {@code algorithms}: a label and its settings, in which a list is an axis of a grid. */
public record AlgorithmDeclaration(String label, SourcePosition position, YamlNode.Mapping settings) {
    private static final int MOST_PLAIN_DIGITS = 15;

    /** Declares again what a variant was {@link AlgorithmVariant#given given}, such as in another process. */
    public static AlgorithmDeclaration of(String label, ObjectNode given) {
        SourcePosition position = SourcePosition.of(label);
        return new AlgorithmDeclaration(label, position, (YamlNode.Mapping) toNode(given, position));
    }

    private static YamlNode toNode(JsonNode json, SourcePosition position) {
        if (json.isArray()) {
            return new YamlNode.Sequence(
                    position,
                    json.valueStream().map(item -> toNode(item, position)).toList());
        }
        if (json.isObject()) {
            Map<String, YamlNode.Member> members = new LinkedHashMap<>();
            json.forEachEntry((key, value) -> members.put(key, new YamlNode.Member(position, toNode(value, position))));
            return new YamlNode.Mapping(position, members);
        }
        String text = json.isNumber() ? textOf(json.decimalValue().stripTrailingZeros()) : json.asText();
        return new YamlNode.Scalar(position, text, true);
    }

    /** A command gets its numbers as text, so 100 must not become 1E+2. */
    private static String textOf(BigDecimal number) {
        return Math.abs(number.scale()) <= MOST_PLAIN_DIGITS ? number.toPlainString() : number.toString();
    }

    /** Returns the settings with a {@code type}. Where they have none, the label is the type. */
    YamlNode.Mapping typedSettings() {
        return YamlNode.Mapping.of("type", new YamlNode.Scalar(position, label, true))
                .overriddenBy(settings);
    }

    /** Names the call that tries the settings, for a message. */
    public String describeConstructor() {
        return position + ": before run 1, the constructor of '" + label + "'";
    }

    /** Lays other settings over these. */
    public AlgorithmDeclaration overriddenBy(YamlNode.Mapping upper) {
        return new AlgorithmDeclaration(label, position, settings.overriddenBy(upper));
    }
}
