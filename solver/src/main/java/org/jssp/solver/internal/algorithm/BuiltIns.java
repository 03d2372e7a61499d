package org.jssp.solver.internal.algorithm;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jssp.solver.Algorithm;
import org.jssp.solver.ga.Crossover;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.ga.Dominance;
import org.jssp.solver.ga.LocalSearch;
import org.jssp.solver.ga.Mutation;
import org.jssp.solver.ga.Scaling;
import org.jssp.solver.ga.Selection;
import org.jssp.solver.ga.Sharing;
import org.jssp.solver.internal.algorithm.cpsat.CpSat;
import org.jssp.solver.internal.algorithm.dispatch.Dispatch;
import org.jssp.solver.internal.algorithm.ga.GeneticAlgorithm;
import org.jssp.solver.internal.algorithm.ga.GifflerThompsonDecoder;
import org.jssp.solver.internal.algorithm.ga.InsertionDecoder;
import org.jssp.solver.internal.algorithm.ga.NoLocalSearch;
import org.jssp.solver.internal.algorithm.ga.SequenceCrossovers;
import org.jssp.solver.internal.algorithm.ga.SequenceMutations;
import org.jssp.solver.internal.algorithm.ga.TabuLocalSearch;
import org.jssp.solver.internal.algorithm.ga.evolution.CrossoverOperators;
import org.jssp.solver.internal.algorithm.ga.evolution.DominanceMap;
import org.jssp.solver.internal.algorithm.ga.evolution.EvolvingDominance;
import org.jssp.solver.internal.algorithm.ga.evolution.HamiltonSharing;
import org.jssp.solver.internal.algorithm.ga.evolution.ScalingFunctions;
import org.jssp.solver.internal.algorithm.ga.evolution.SelectionOperators;
import org.jssp.solver.internal.algorithm.ga.evolution.SharingFunctions;
import org.jssp.solver.internal.algorithm.ga.evolution.UniformMutation;
import org.jssp.solver.internal.algorithm.memetic.MemeticSearch;
import org.jssp.solver.internal.algorithm.tabu.TabuSearch;
import org.jssp.solver.internal.settings.Implementation;
import org.jssp.solver.internal.settings.SettingsBinder;
import org.jssp.solver.internal.settings.SpellingHints;

/** The algorithms and operators that a spec can name without a class. */
public final class BuiltIns {
    /** The one algorithm that needs a further library. */
    public static final String CP_SAT = "cp-sat";

    private static final List<Implementation> ALL = List.of(
            of(Algorithm.class, "hamilton", GeneticAlgorithm.class),
            new Implementation(
                    Algorithm.class,
                    "sga",
                    GeneticAlgorithm.class,
                    Map.of("ploidy", "haploid", "sharing", "none", "scaling", "none")),
            of(Algorithm.class, "tabu", TabuSearch.class),
            of(Algorithm.class, "memetic", MemeticSearch.class),
            of(Algorithm.class, "dispatch", Dispatch.class),
            of(Algorithm.class, CP_SAT, CpSat.class),
            of(Selection.class, "sus", SelectionOperators.Universal.class),
            of(Selection.class, "roulette", SelectionOperators.Roulette.class),
            of(Selection.class, "tournament", SelectionOperators.Tournament.class),
            of(Crossover.class, "two-point", CrossoverOperators.TwoPoint.class),
            of(Crossover.class, "one-point", CrossoverOperators.OnePoint.class),
            of(Crossover.class, "n-point", CrossoverOperators.NPoint.class),
            of(Crossover.class, "uniform", CrossoverOperators.Uniform.class),
            of(Crossover.class, "pox", SequenceCrossovers.Pox.class),
            of(Crossover.class, "jox", SequenceCrossovers.Jox.class),
            of(Crossover.class, "gox", SequenceCrossovers.Gox.class),
            of(Mutation.class, "uniform", UniformMutation.class),
            of(Mutation.class, "swap", SequenceMutations.Swap.class),
            of(Mutation.class, "insert", SequenceMutations.Insert.class),
            of(Mutation.class, "inversion", SequenceMutations.Inversion.class),
            of(LocalSearch.class, "none", NoLocalSearch.class),
            of(LocalSearch.class, "tabu", TabuLocalSearch.class),
            of(Sharing.class, "hamilton", HamiltonSharing.class),
            of(Sharing.class, "genotypic", SharingFunctions.Genotypic.class),
            of(Sharing.class, "phenotypic", SharingFunctions.Phenotypic.class),
            of(Sharing.class, "none", SharingFunctions.None.class),
            of(Scaling.class, "time-dependent", ScalingFunctions.TimeDependent.class),
            of(Scaling.class, "exponential", ScalingFunctions.Exponential.class),
            of(Scaling.class, "linear", ScalingFunctions.Linear.class),
            of(Scaling.class, "none", ScalingFunctions.None.class),
            of(Decoder.class, "insertion", InsertionDecoder.class),
            of(Decoder.class, "giffler-thompson", GifflerThompsonDecoder.class),
            of(Dominance.class, "fixed", DominanceMap.class),
            of(Dominance.class, "evolving", EvolvingDominance.class));

    /** An algorithm's revision goes up whenever it gives other makespans for the same seed and settings. */
    private static final Map<String, Integer> REVISIONS =
            Map.of("hamilton", 1, "sga", 1, "tabu", 1, "memetic", 3, "dispatch", 1, CP_SAT, 2);

    private BuiltIns() {}

    private static <T> Implementation of(Class<T> kind, String name, Class<? extends T> type) {
        return new Implementation(kind, name, type, Map.of());
    }

    /** Returns the built-in implementations of an interface, the usual one first. Most interfaces have none. */
    public static List<Implementation> ofKind(Class<?> kind) {
        return ALL.stream().filter(builtIn -> builtIn.kind() == kind).toList();
    }

    public static List<String> namesOf(Class<?> kind) {
        return ofKind(kind).stream().map(Implementation::name).toList();
    }

    public static Optional<Implementation> named(Class<?> kind, String name) {
        return ALL.stream()
                .filter(builtIn -> builtIn.kind() == kind && builtIn.name().equals(name))
                .findFirst();
    }

    /** Finds a name as users type it: in any case, with underscores, and with "off" for "none". */
    public static Optional<Implementation> typed(Class<?> kind, String name) {
        return named(kind, name.toLowerCase(Locale.ROOT).replace('_', '-').replaceFirst("^(off|no|false)$", "none"));
    }

    /** Returns the error for a name that is not built in, with its likely fix. */
    public static String unknown(Class<?> kind, String name, String noun) {
        return "unknown " + noun + " '" + name + "'. " + SpellingHints.hint(name, namesOf(kind));
    }

    /** Returns what a user's name stands for, or throws an {@link IllegalArgumentException}. */
    public static Implementation find(Class<?> kind, String name, String noun) {
        return typed(kind, name).orElseThrow(() -> new IllegalArgumentException(unknown(kind, name, noun)));
    }

    /** Makes a built-in algorithm or operator from its defaults and the given settings. */
    public static <T> T make(Class<T> kind, String name, Map<String, ?> settings) {
        String noun = kind.getSimpleName().toLowerCase(Locale.ROOT);
        SettingsBinder binder = new SettingsBinder(BuiltIns::find);
        return kind.cast(binder.make(find(kind, name, noun), settings, noun + " '" + name + "'", ""));
    }

    /** Returns the revision of a built-in algorithm. */
    public static int revisionOf(Implementation algorithm) {
        return requireNonNull(REVISIONS.get(algorithm.name()), algorithm.name());
    }
}
