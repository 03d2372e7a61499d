package org.jssp.plugin.internal.spec.algorithm;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.binding.Databind;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.classes.ImplementationFinder;
import org.jssp.plugin.internal.spec.grid.Grid;
import org.jssp.plugin.internal.spec.grid.GridExpander;
import org.jssp.plugin.internal.spec.grid.GridPoint;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.algorithm.BuiltIns;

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
        return grid(declaration, problems).variants(AlgorithmBinder::kindOf, this::handlesFlexibleShops);
    }

    @Override
    public long count(AlgorithmDeclaration declaration) {
        return grid(declaration, new ProblemCollector()).count();
    }

    private VariantGrid grid(AlgorithmDeclaration declaration, ProblemCollector problems) {
        CpSatKind.checkLibrary(declaration, classes, problems);
        return new VariantGrid(declaration, ownSettings(declaration, expander(classes, databind, problems)), problems);
    }

    private static AlgorithmKind kindOf(GridPoint algorithm) {
        if (algorithm.usesUserCode()) {
            return new ClassKind();
        }
        return algorithm.given().path("type").asText(algorithm.given().asText()).equals(BuiltIns.CP_SAT)
                ? new CpSatKind()
                : new BuiltInKind();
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
}
