package org.jssp.plugin.internal.spec.algorithm;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.util.function.Supplier;
import org.jssp.plugin.internal.spec.binding.Databind;
import org.jssp.plugin.internal.spec.binding.Property;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.grid.Grid;
import org.jssp.plugin.internal.spec.grid.GridExpander;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.run.ResourceEstimates;
import org.jssp.solver.internal.settings.Implementation;

/** Makes algorithms from the settings of an {@link AlgorithmVariant}, also in another process. */
public final class AlgorithmFactory {
    private final ProblemCollector problems = new ProblemCollector();
    private final Databind databind;
    private final GridExpander expander;

    public AlgorithmFactory(ClassFinder classes) {
        databind = Databind.of(classes.loader());
        expander = new GridExpander(classes, databind, problems);
    }

    /** Returns what makes a new object for each run. None of the user's constructors is called before that. */
    public synchronized Supplier<Algorithm> makerOf(ObjectNode given) {
        AlgorithmDeclaration declaration = AlgorithmDeclaration.of("the settings", given);
        Grid grid = expander.expandAlgorithm(declaration.label(), declaration.typedSettings());
        problems.throwIfAny();
        JsonNode arguments = grid.get(0).arguments();
        return () -> databind.make(arguments, Algorithm.class);
    }

    /** Adds what a built-in algorithm can say of its needs. The user's operators are left out of that estimate. */
    public AlgorithmVariant withEstimates(AlgorithmVariant variant) {
        Optional<Implementation> algorithm = variant.builtIn();
        if (algorithm.isEmpty()) {
            return variant;
        }
        Algorithm sample =
                makerOf(withoutUserOperators(algorithm.get(), variant.given())).get();
        return sample instanceof ResourceEstimates estimates ? variant.with(variant.axes(), estimates) : variant;
    }

    private ObjectNode withoutUserOperators(Implementation algorithm, ObjectNode given) {
        ObjectNode settings = given.deepCopy();
        for (Property property : databind.propertiesOf(algorithm.type())) {
            Class<?> kind = property.type().getRawClass();
            JsonNode operator = given.path(property.name());
            String type = operator.isObject() ? operator.path("type").asText() : operator.asText();
            boolean isOperator = kind.isInterface() && !operator.isMissingNode();
            if (isOperator && BuiltIns.named(kind, type).isEmpty()) {
                settings.remove(property.name());
                BuiltIns.named(kind, "none").ifPresent(none -> settings.put(property.name(), none.name()));
            }
        }
        return settings;
    }
}
