package org.jssp.plugin.internal.binding;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.SortedMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.solver.Algorithm;

/**
 * An algorithm at one point of its grid.
 *
 * @param family its label in the spec, without the axes
 * @param given its settings as a spec would give them
 * @param parameters every setting in force
 * @param target a makespan, or {@link #BEST_KNOWN}
 */
public record Variant(
        String family,
        SortedMap<String, String> axes,
        Supplier<Algorithm> maker,
        ObjectNode given,
        ObjectNode parameters,
        @Nullable Duration timeLimit,
        @Nullable String target,
        boolean usesUserCode,
        Place place) {
    public static final String BEST_KNOWN = "best-known";

    /** Returns a label such as {@code niching[alpha=1,beta=4]}. */
    public String label() {
        return axes.isEmpty()
                ? family
                : family
                        + axes.entrySet().stream()
                                .map(axis -> axis.getKey() + "=" + axis.getValue())
                                .collect(joining(",", "[", "]"));
    }

    /** Tells whether a rule's name means this variant: by its own label, or by that of its whole grid. */
    public boolean answersTo(String name) {
        return name.equals(family) || name.replace(", ", ",").equals(label());
    }
}
