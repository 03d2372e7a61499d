package org.jssp.plugin.internal.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jssp.plugin.internal.binding.Databind;
import org.jssp.plugin.internal.binding.NodeReader;
import org.jssp.plugin.internal.classes.ClassFinder;
import org.jssp.plugin.internal.classes.ImplementationFinder;
import org.jssp.plugin.internal.grid.Grid;
import org.jssp.plugin.internal.grid.GridExpander;
import org.jssp.plugin.internal.grid.GridPoint;
import org.jssp.plugin.internal.support.InputProblemException;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.Algorithm;

/** Binds algorithms in this process. */
public final class AlgorithmBinder implements GridBinder {
    private final ClassFinder classes;
    private final Databind databind;

    public AlgorithmBinder(ClassFinder classes) {
        this.classes = classes;
        databind = Databind.of(classes.loader());
    }

    static GridExpander expander(ClassFinder classes, Databind databind, ProblemCollector problems) {
        return new GridExpander(
                new ImplementationFinder(classes, problems), databind, new ReservedNames(new NodeReader(problems)));
    }

    static Grid ownSettings(AlgorithmDeclaration declaration, GridExpander expander) {
        String what = "algorithm '" + declaration.label() + "'";
        return expander.expand(declaration.typedSettings(), Algorithm.class, what, "", RunSettings.KEYS);
    }

    @Override
    public List<AlgorithmVariant> bind(AlgorithmDeclaration declaration, ProblemCollector problems) {
        Grid algorithms = ownSettings(declaration, expander(classes, databind, problems));
        RunSettings runSettings = new RunSettings(declaration.settings(), new NodeReader(problems));
        if (size(algorithms, runSettings) > Grid.MOST_POINTS) {
            problems.error(
                    declaration.settings().position(),
                    "the grid is past the limit of 10,000 points. Shorten its lists");
            return List.of();
        }
        List<AlgorithmVariant> variants = new ArrayList<>();
        try {
            for (int i = 0; i < algorithms.size(); i++) {
                addVariants(declaration, algorithms.get(i), runSettings, variants);
            }
        } catch (InputProblemException refusal) {
            refusal.addTo(problems);
            return List.of();
        }
        return variants;
    }

    @Override
    public long count(AlgorithmDeclaration declaration) {
        ProblemCollector unreported = new ProblemCollector();
        Grid algorithms = ownSettings(declaration, expander(classes, databind, unreported));
        long size = size(algorithms, new RunSettings(declaration.settings(), new NodeReader(unreported)));
        return size > Grid.MOST_POINTS ? 0 : size;
    }

    private static long size(Grid algorithms, RunSettings runSettings) {
        boolean hasPoints = algorithms.size() > 0 && algorithms.size() <= Grid.MOST_POINTS;
        JsonNode ownSettings = hasPoints ? algorithms.get(0).given() : Json.object();
        return (long) algorithms.size() * runSettings.limitsBeside(ownSettings).size();
    }

    /** Adds the algorithm once for each value of its limits. */
    private void addVariants(
            AlgorithmDeclaration declaration,
            GridPoint algorithm,
            RunSettings runSettings,
            List<AlgorithmVariant> variants) {
        JsonNode inForce = algorithm.inForce().get();
        boolean handlesFlexibleShops = handlesFlexibleShops(algorithm);
        boolean inputsAreItsOwnSetting = algorithm.given().has(RunSettings.INPUTS);
        List<AlgorithmVariant.Input> inputs = inputsAreItsOwnSetting ? List.of() : runSettings.inputs();
        Grid allLimits = runSettings.limitsBeside(algorithm.given());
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
                    algorithm.usesUserCode(),
                    handlesFlexibleShops,
                    declaration.position(),
                    null));
        }
    }

    /** An object is made to ask it only if its class has an answer of its own. */
    private boolean handlesFlexibleShops(GridPoint algorithm) {
        Optional<Class<?>> usersClass = algorithm.usesUserCode()
                ? classes.find(algorithm.arguments().path(Databind.CLASS_KEY).asText())
                : Optional.empty();
        boolean inheritsTheAnswer = usersClass.isPresent()
                && Stream.of(usersClass.get().getMethods())
                        .anyMatch(method -> method.getDeclaringClass() == Algorithm.class
                                && method.isDefault()
                                && method.getName().equals("handlesFlexibleShops"));
        return !algorithm.usesUserCode()
                || (!inheritsTheAnswer
                        && databind.make(algorithm.arguments(), Algorithm.class).handlesFlexibleShops());
    }

    private static ObjectNode withLimits(JsonNode settings, GridPoint limits) {
        ObjectNode all = settings instanceof ObjectNode map
                ? map.deepCopy()
                : Json.object().put("type", settings.asText());
        return all.setAll((ObjectNode) limits.given());
    }
}
