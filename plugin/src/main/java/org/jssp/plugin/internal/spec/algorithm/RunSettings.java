package org.jssp.plugin.internal.spec.algorithm;

import static org.jssp.plugin.internal.spec.grid.ReservedNames.INPUTS;
import static org.jssp.plugin.internal.spec.grid.ReservedNames.TARGET;
import static org.jssp.plugin.internal.spec.grid.ReservedNames.TIME_LIMIT;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.grid.Grid;
import org.jssp.plugin.internal.spec.grid.GridPoint;
import org.jssp.plugin.internal.spec.yaml.YamlNode;

/** Reads the keys that every algorithm takes beside its own settings. They belong to its runs. */
record RunSettings(YamlNode.Mapping settings, NodeReader reader) {

    /** Returns the grid of the limits, without those that are among the algorithm's own settings already. */
    Grid limitsBeside(JsonNode ownSettings) {
        Map<String, Grid> limits = new LinkedHashMap<>();
        settings.get(TIME_LIMIT).ifPresent(node -> limits.put(TIME_LIMIT, Grid.read(node, TIME_LIMIT, this::time)));
        settings.get(TARGET).ifPresent(node -> limits.put(TARGET, Grid.read(node, TARGET, this::target)));
        limits.entrySet()
                .removeIf(limit ->
                        ownSettings.has(limit.getKey()) && limit.getValue().size() > 0);
        return Grid.product(limits, GridPoint::ofMap);
    }

    private Optional<Duration> time(YamlNode node) {
        return reader.duration(node, TIME_LIMIT);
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
        String text = given.path(TIME_LIMIT).asText();
        return time(new YamlNode.Scalar(settings.position(), text, true)).orElseThrow();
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
        for (YamlNode item : NodeReader.itemsOf(settings.get(INPUTS))) {
            reader.text(item, INPUTS).ifPresent(glob -> inputs.add(new AlgorithmVariant.Input(glob, item.position())));
        }
        return List.copyOf(inputs);
    }
}
