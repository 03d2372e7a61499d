package org.jssp.solver.internal.builtin;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jssp.solver.Algorithm;
import org.jssp.solver.ga.Crossover;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.ga.Dominance;
import org.jssp.solver.ga.Mutation;
import org.jssp.solver.ga.Scaling;
import org.jssp.solver.ga.Selection;
import org.jssp.solver.ga.Sharing;
import org.jssp.solver.internal.evolution.Crossovers;
import org.jssp.solver.internal.evolution.DominanceMap;
import org.jssp.solver.internal.evolution.EvolvingDominance;
import org.jssp.solver.internal.evolution.HamiltonSharing;
import org.jssp.solver.internal.evolution.Scalings;
import org.jssp.solver.internal.evolution.Selections;
import org.jssp.solver.internal.evolution.Sharings;
import org.jssp.solver.internal.evolution.UniformMutation;
import org.jssp.solver.internal.ga.GeneticAlgorithm;
import org.jssp.solver.internal.ga.GifflerThompsonDecoder;
import org.jssp.solver.internal.ga.InsertionDecoder;
import org.jssp.solver.internal.memetic.MemeticSearch;
import org.jssp.solver.internal.tabu.TabuSearch;

/**
 * A built-in algorithm or operator.
 *
 * @param kind the interface that it implements
 * @param presets the defaults in which it differs from its class, written as in a spec
 */
public record BuiltIn(Class<?> kind, String name, Class<?> type, Map<String, String> presets) {
    private static final List<BuiltIn> ALL = List.of(
            of(Algorithm.class, "hamilton", GeneticAlgorithm.class),
            new BuiltIn(
                    Algorithm.class,
                    "sga",
                    GeneticAlgorithm.class,
                    Map.of("ploidy", "haploid", "sharing", "none", "scaling", "none")),
            of(Algorithm.class, "tabu", TabuSearch.class),
            of(Algorithm.class, "memetic", MemeticSearch.class),
            of(Selection.class, "sus", Selections.Universal.class),
            of(Selection.class, "roulette", Selections.Roulette.class),
            of(Selection.class, "tournament", Selections.Tournament.class),
            of(Crossover.class, "two-point", Crossovers.TwoPoint.class),
            of(Crossover.class, "one-point", Crossovers.OnePoint.class),
            of(Crossover.class, "n-point", Crossovers.NPoint.class),
            of(Crossover.class, "uniform", Crossovers.Uniform.class),
            of(Mutation.class, "uniform", UniformMutation.class),
            of(Sharing.class, "hamilton", HamiltonSharing.class),
            of(Sharing.class, "genotypic", Sharings.Genotypic.class),
            of(Sharing.class, "phenotypic", Sharings.Phenotypic.class),
            of(Sharing.class, "none", Sharings.None.class),
            of(Scaling.class, "time-dependent", Scalings.TimeDependent.class),
            of(Scaling.class, "exponential", Scalings.Exponential.class),
            of(Scaling.class, "linear", Scalings.Linear.class),
            of(Scaling.class, "none", Scalings.None.class),
            of(Decoder.class, "insertion", InsertionDecoder.class),
            of(Decoder.class, "giffler-thompson", GifflerThompsonDecoder.class),
            of(Dominance.class, "fixed", DominanceMap.class),
            of(Dominance.class, "evolving", EvolvingDominance.class));

    /** An algorithm's revision goes up whenever it gives other makespans for the same seed and settings. */
    private static final Map<String, Integer> REVISIONS = Map.of("hamilton", 1, "sga", 1, "tabu", 1, "memetic", 1);

    private static <T> BuiltIn of(Class<T> kind, String name, Class<? extends T> type) {
        return new BuiltIn(kind, name, type, Map.of());
    }

    /** Returns the built-in implementations of an interface, the usual one first. Most interfaces have none. */
    public static List<BuiltIn> ofKind(Class<?> kind) {
        return ALL.stream().filter(builtIn -> builtIn.kind == kind).toList();
    }

    public static Optional<BuiltIn> named(Class<?> kind, String name) {
        return ALL.stream()
                .filter(builtIn -> builtIn.kind == kind && builtIn.name.equals(name))
                .findFirst();
    }

    /** Returns the revision of a built-in algorithm. */
    public int revision() {
        return requireNonNull(REVISIONS.get(name), name);
    }
}
