package org.jssp.plugin.internal.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.builtin.BuiltIn;
import org.jssp.solver.internal.run.Demanding;

/** Makes algorithms from the settings of a {@link Variant}, which are all that another process needs to know of it. */
public final class AlgorithmFactory {
    private static final Place NOWHERE = new Place("the settings", 0, 0);

    private final Problems problems = new Problems();
    private final ObjectBinder binder;

    public AlgorithmFactory(ClassFinder classes) {
        binder = ObjectBinder.trusting(classes, new Values(problems));
    }

    /** Returns what makes a new object for each run. None of the user's constructors is called before that. */
    public synchronized Supplier<Algorithm> makerOf(ObjectNode given) {
        List<Recipe> recipes =
                binder.bind(Value.of(given, NOWHERE), Algorithm.class, "the algorithm", "", AlgorithmBinder.RUN_KEYS);
        problems.throwIfAny();
        Supplier<Object> maker = recipes.get(0).maker();
        return () -> (Algorithm) maker.get();
    }

    /** Adds what a built-in algorithm can say of its needs. The user's operators are left out of that estimate. */
    public Variant withDemands(Variant variant) {
        Optional<BuiltIn> algorithm = variant.builtIn();
        if (algorithm.isEmpty()) {
            return variant;
        }
        ObjectNode given =
                variant.usesUserCode() ? withoutUserOperators(algorithm.get(), variant.given()) : variant.given();
        return makerOf(given).get() instanceof Demanding demands ? variant.withDemands(demands) : variant;
    }

    private static ObjectNode withoutUserOperators(BuiltIn algorithm, ObjectNode given) {
        ObjectNode settings = given.deepCopy();
        for (Property property : Property.of(algorithm.type())) {
            Class<?> kind = ValueBinder.raw(property.type());
            JsonNode operator = given.path(property.name());
            String type = operator.isObject() ? operator.path("type").asText() : operator.asText();
            if (kind.isInterface()
                    && !operator.isMissingNode()
                    && BuiltIn.named(kind, type).isEmpty()) {
                settings.remove(property.name());
                BuiltIn.named(kind, "none").ifPresent(none -> settings.put(property.name(), none.name()));
            }
        }
        return settings;
    }
}
