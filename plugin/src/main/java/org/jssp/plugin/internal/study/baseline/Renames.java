package org.jssp.plugin.internal.study.baseline;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.support.Groups;
import org.jssp.plugin.internal.support.SettingValues;

/** Finds renamed cells. An instance is known by its numbers, and an algorithm by its label or its settings. */
final class Renames {
    /** What a cell and an entry must share, beside the instance's numbers. The surest match comes first. */
    private enum Match {
        LABEL_AND_SETTINGS,
        LABEL,
        SETTINGS;

        List<Object> key(BaselineEntry.Shop shop, String label, JsonNode settings) {
            Map<String, String> values = new HashMap<>();
            settings.forEachEntry((name, value) -> values.put(name, SettingValues.inText(value)));
            return List.of(shop, this == SETTINGS ? "" : label, this == LABEL ? Map.of() : values);
        }
    }

    private Renames() {}

    /** Returns today's name for each entry that has another. */
    static Map<CellId, CellId> find(Baseline baseline, Experiment experiment) {
        List<ExperimentCell> unmatched =
                experiment.cells().stream().filter(cell -> !baseline.has(cell)).toList();
        if (unmatched.isEmpty()) {
            return Map.of();
        }
        Set<CellId> claimed = experiment.cells().stream()
                .filter(baseline::has)
                .map(ExperimentCell::id)
                .collect(Collectors.toSet());
        Map<CellId, CellId> newNames = new LinkedHashMap<>();
        for (Match match : Match.values()) {
            List<BaselineEntry> unclaimed = baseline.entries().stream()
                    .filter(entry -> !claimed.contains(entry.id()) && !newNames.containsKey(entry.id()))
                    .toList();
            Map<List<Object>, List<BaselineEntry>> byKey =
                    Groups.inOrder(unclaimed, entry -> match.key(entry.shop(), entry.algorithm(), entry.parameters()));
            List<ExperimentCell> left = new ArrayList<>();
            for (ExperimentCell cell : unmatched) {
                List<Object> key = match.key(BaselineEntry.Shop.of(cell), cell.label(), cell.parameters());
                List<BaselineEntry> found = byKey.getOrDefault(key, List.of());
                if (found.isEmpty()) {
                    left.add(cell);
                } else {
                    newNames.put(found.remove(0).id(), cell.id());
                }
            }
            unmatched = left;
        }
        return newNames;
    }
}
