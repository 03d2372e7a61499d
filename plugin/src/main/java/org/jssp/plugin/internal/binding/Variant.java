package org.jssp.plugin.internal.binding;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.builtin.BuiltIn;
import org.jssp.solver.internal.run.Demanding;

/**
 * An algorithm at one point of its grid. It holds none of the user's objects, so it can pass between processes.
 *
 * @param family its label in the spec, without the axes
 * @param given its settings as a spec would give them
 * @param parameters every setting in force
 * @param target a makespan, or {@link #BEST_KNOWN}
 * @param demands what a built-in algorithm can say of its needs
 */
public record Variant(
        String family,
        SortedMap<String, String> axes,
        ObjectNode given,
        ObjectNode parameters,
        @Nullable Duration timeLimit,
        @Nullable String target,
        List<Input> inputs,
        boolean usesUserCode,
        Place place,
        @Nullable Demanding demands) {
    public static final String BEST_KNOWN = "best-known";

    /** A glob of files that the results depend on. */
    public record Input(String glob, Place place) {}

    /** Returns a label such as {@code niching[alpha=1,beta=4]}. */
    public String label() {
        return axes.isEmpty()
                ? family
                : family
                        + axes.entrySet().stream()
                                .map(axis -> axis.getKey() + "=" + axis.getValue())
                                .collect(joining(",", "[", "]"));
    }

    /** Tells whether a rule's name means this variant: by its label, by that of its whole grid, or by some of its values. */
    public boolean answersTo(String name) {
        return name.equals(family)
                || LabelPattern.parse(name, family)
                        .filter(pattern -> pattern.matches(this))
                        .isPresent()
                || (name.startsWith(family) && name.replace(", ", ",").equals(label()));
    }

    /** Returns the plugin's own algorithm that this is, with or without operators of the user's. */
    public Optional<BuiltIn> builtIn() {
        return BuiltIn.named(Algorithm.class, given.path("type").asText());
    }

    /** Returns the revision of the plugin's own algorithm. A user's class has none. */
    public Optional<Integer> revision() {
        return builtIn().map(BuiltIn::revision);
    }

    Variant withDemands(Demanding known) {
        return new Variant(family, axes, given, parameters, timeLimit, target, inputs, usesUserCode, place, known);
    }
}
