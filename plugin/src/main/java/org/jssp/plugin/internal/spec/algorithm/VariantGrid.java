package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.grid.Grid;
import org.jssp.plugin.internal.spec.grid.GridPoint;
import org.jssp.plugin.internal.spec.grid.ReservedNames;
import org.jssp.plugin.internal.support.InputProblemException;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.ProblemCollector;

/** The variants of a declared algorithm: each point of its own settings, once for each value of its limits. */
record VariantGrid(AlgorithmDeclaration declaration, Grid points, ProblemCollector problems) {
    private RunSettings runSettings() {
        return new RunSettings(declaration.settings(), new NodeReader(problems));
    }

    private long size() {
        boolean hasPoints = points.size() > 0 && points.size() <= Grid.MOST_POINTS;
        JsonNode ownSettings = hasPoints ? points.get(0).given() : Json.object();
        return (long) points.size() * runSettings().limitsBeside(ownSettings).size();
    }

    /** Returns 0 for a grid that is too large. */
    long count() {
        long size = size();
        return size > Grid.MOST_POINTS ? 0 : size;
    }

    /** Returns none after it has recorded an error. */
    List<AlgorithmVariant> variants(
            Function<GridPoint, AlgorithmKind> kindOf, Predicate<GridPoint> handlesFlexibleShops) {
        if (size() > Grid.MOST_POINTS) {
            String message = "the grid is past the limit of 10,000 points. Shorten its lists";
            return new NodeReader(problems).refuseAll(declaration.settings(), message);
        }
        List<AlgorithmVariant> variants = new ArrayList<>();
        try {
            for (int i = 0; i < points.size(); i++) {
                GridPoint point = points.get(i);
                JsonNode inForce = point.inForce().get();
                variants.addAll(withEachLimit(point, inForce, kindOf.apply(point), handlesFlexibleShops.test(point)));
            }
        } catch (InputProblemException refusal) {
            refusal.addTo(problems);
            return List.of();
        }
        return variants;
    }

    private List<AlgorithmVariant> withEachLimit(
            GridPoint algorithm, JsonNode inForce, AlgorithmKind kind, boolean handlesFlexibleShops) {
        RunSettings runSettings = runSettings();
        boolean inputsAreItsOwnSetting = algorithm.given().has(ReservedNames.INPUTS);
        List<AlgorithmVariant.Input> inputs = inputsAreItsOwnSetting ? List.of() : runSettings.inputs();
        Grid allLimits = runSettings.limitsBeside(algorithm.given());
        List<AlgorithmVariant> variants = new ArrayList<>();
        for (int i = 0; i < allLimits.size(); i++) {
            GridPoint limits = allLimits.get(i);
            SortedMap<String, String> axes = new TreeMap<>(algorithm.axes());
            axes.putAll(limits.axes());
            ObjectNode given = withLimits(algorithm.given(), limits);
            variants.add(new AlgorithmVariant(
                    declaration.label(),
                    axes,
                    given,
                    withLimits(inForce, limits),
                    runSettings.timeLimitIn(given),
                    runSettings.targetIn(given),
                    inputs,
                    kind,
                    handlesFlexibleShops,
                    declaration.position(),
                    null));
        }
        return variants;
    }

    private static ObjectNode withLimits(JsonNode settings, GridPoint limits) {
        ObjectNode all = settings instanceof ObjectNode map
                ? map.deepCopy()
                : Json.object().put("type", settings.asText());
        return all.setAll((ObjectNode) limits.given());
    }
}
