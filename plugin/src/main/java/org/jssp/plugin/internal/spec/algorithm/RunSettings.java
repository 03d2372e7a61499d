package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.grid.Grid;
import org.jssp.plugin.internal.spec.grid.GridPoint;
import org.jssp.plugin.internal.spec.yaml.YamlNode;

/** Reads the keys that every algorithm takes beside its own settings. They belong to its runs. */
record RunSettings(YamlNode.Mapping settings, NodeReader reader) {
    static final String TIME_LIMIT = "timeLimit";
    static final String TARGET = "target";
    static final String INPUTS = "inputs";
    static final List<String> KEYS = List.of(TIME_LIMIT, TARGET, INPUTS);

    /** Returns the values of the limits. A class that has a setting of the same name has brought that value already. */
    Grid limitsBeside(JsonNode ownSettings) {
        Map<String, Grid> limits = new LinkedHashMap<>();
        settings.get(TIME_LIMIT)
                .ifPresent(node ->
                        limits.put(TIME_LIMIT, grid(node, TIME_LIMIT, item -> reader.duration(item, TIME_LIMIT))));
        settings.get(TARGET).ifPresent(node -> limits.put(TARGET, grid(node, TARGET, this::target)));
        limits.entrySet()
                .removeIf(limit ->
                        ownSettings.has(limit.getKey()) && limit.getValue().size() > 0);
        return Grid.product(limits, GridPoint::ofMap);
    }

    private static Grid grid(YamlNode node, String key, Function<YamlNode, Optional<?>> read) {
        if (node instanceof YamlNode.Sequence axis && !axis.items().isEmpty()) {
            List<Grid> values = axis.items().stream().map(read).map(Grid::of).toList();
            return Grid.union(values).map(point -> point.onAxis(key));
        }
        return Grid.of(read.apply(node));
    }

    private Optional<?> target(YamlNode node) {
        if (!node.text().matches("\\p{L}.*")) {
            return reader.number(node, TARGET, 0, Integer.MAX_VALUE);
        }
        if (node.text().replaceAll("[ _-]", "").equalsIgnoreCase("bestknown")) {
            return Optional.of(Target.BEST_KNOWN_IN_SPEC);
        }
        return reader.refuse(node, "target must be a makespan or 'best-known', but is " + node.shown());
    }

    @Nullable
    Duration timeLimitIn(ObjectNode given) {
        if (settings.get(TIME_LIMIT).isEmpty()) {
            return null;
        }
        return reader.duration(
                        new YamlNode.Scalar(
                                settings.position(), given.path(TIME_LIMIT).asText(), true),
                        TIME_LIMIT)
                .orElseThrow();
    }

    Target targetIn(ObjectNode given) {
        if (settings.get(TARGET).isEmpty()) {
            return new Target.None();
        }
        JsonNode target = given.path(TARGET);
        return target.isNumber() ? new Target.Makespan(target.decimalValue()) : new Target.BestKnown();
    }

    List<AlgorithmVariant.Input> inputs() {
        List<AlgorithmVariant.Input> inputs = new ArrayList<>();
        for (YamlNode item : settings.get(INPUTS).map(YamlNode::oneOrMany).orElse(List.of())) {
            reader.text(item, INPUTS).ifPresent(glob -> inputs.add(new AlgorithmVariant.Input(glob, item.position())));
        }
        return List.copyOf(inputs);
    }
}
