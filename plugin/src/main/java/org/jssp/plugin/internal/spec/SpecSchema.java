package org.jssp.plugin.internal.spec;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.UncheckedIOException;
import org.jssp.plugin.internal.spec.rule.Metric;
import org.jssp.plugin.internal.spec.rule.ReferenceReader;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.solver.Algorithm;

/** The JSON Schema of specs: the fixed part from a resource, and the metrics and the algorithms' settings from their classes. */
public final class SpecSchema {
    private SpecSchema() {}

    public static String text() {
        try {
            JsonNode schema = new YAMLMapper().readTree(Resources.text(SpecSchema.class, "schema.yaml"));
            addMetrics(schema);
            ObjectNode settings = schema.withObject("/definitions/settings/properties")
                    .setAll(SettingsSchema.properties(Algorithm.class));
            ObjectNode known = schema.withObject("/definitions/builtInKeys/propertyNames");
            settings.fieldNames().forEachRemaining(known.putArray("enum")::add);
            return Json.indented(schema, 4);
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void addMetrics(JsonNode schema) {
        for (Metric metric : Metric.values()) {
            ObjectNode figure = Json.object().put("$ref", "#/definitions/" + definitionOf(metric));
            schema.withObject("/definitions/rule/properties").set(metric.key(), figure);
            if (ReferenceReader.KEYS.contains(metric.key())) {
                schema.withObject("/definitions/reference/properties").set(metric.key(), figure);
            }
        }
    }

    private static String definitionOf(Metric metric) {
        if (metric == Metric.MEAN_SECONDS) {
            return "seconds";
        }
        return metric.isPercent() ? "percent" : "figure";
    }
}
