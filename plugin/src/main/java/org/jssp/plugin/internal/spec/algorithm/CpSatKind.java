package org.jssp.plugin.internal.spec.algorithm;

import java.util.List;
import java.util.Optional;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.algorithm.cpsat.CpSat;
import org.jssp.solver.internal.run.Misfits;

/** CP-SAT, which is built in, but needs a library that the user's classpath brings. */
record CpSatKind() implements AlgorithmKind {
    /** Records an error if the declaration names CP-SAT, and the classpath lacks its library. */
    static void checkLibrary(AlgorithmDeclaration declaration, ClassFinder classes, ProblemCollector problems) {
        for (YamlNode type : NodeReader.itemsOf(declaration.typedSettings().get("type"))) {
            boolean isNamed = type.text().replace('_', '-').equalsIgnoreCase(BuiltIns.CP_SAT);
            if (isNamed && classes.find(CpSat.LIBRARY_CLASS).isEmpty()) {
                problems.error(type.position(), CpSat.MISSING);
            }
        }
    }

    @Override
    public Host host() {
        return Host.WORKER;
    }

    @Override
    public List<KeyPart> keyParts() {
        return List.of(KeyPart.BUILT_IN_ALGORITHMS, KeyPart.OR_TOOLS);
    }

    @Override
    public boolean isCutOff() {
        return true;
    }

    /** It counts only the schedules that it finds. */
    @Override
    public boolean canCountEvaluations() {
        return false;
    }

    @Override
    public boolean alwaysReportsGains() {
        return true;
    }

    @Override
    public Optional<String> objection(AlgorithmVariant variant, RunBudget budget) {
        return Optional.of(Misfits.noEvaluations(variant.algorithmName()) + RunBudget.FIX_FOR_ONE_ALGORITHM)
                .filter(unused -> budget.isCounted());
    }

    /** What it finds after its limit does not count. */
    @Override
    public Optional<String> fixForOverrun() {
        return Optional.empty();
    }

    @Override
    public void prepare() {
        CpSat.loadLibrary();
    }
}
