package org.jssp.plugin.internal.spec;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.binding.AlgorithmBinder;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;

/** A spec's {@code algorithms}, and the variants that they give with a benchmark's overrides. */
final class AlgorithmsSection {
    private record Declared(Place place, Value.Mapping settings, List<Variant> variants) {}

    private final AlgorithmBinder binder;
    private final Values values;
    private final Map<String, Declared> declared = new LinkedHashMap<>();

    AlgorithmsSection(Value.Mapping spec, AlgorithmBinder binder, Values values) {
        this.binder = binder;
        this.values = values;
        Value section = spec.get("algorithms").orElse(new Value.Scalar(spec.place(), "hamilton", false));
        if (section instanceof Value.Mapping map
                ? map.members().isEmpty()
                : section.oneOrMany().isEmpty()) {
            values.problems()
                    .error(section.place(), "algorithms is empty. Name one, or remove the key to run hamilton");
        }
        for (Value item : section.oneOrMany()) {
            if (item instanceof Value.Mapping labelled) {
                labelled.members().forEach((label, member) -> declare(label, member.keyPlace(), member.value()));
            } else {
                values.text(item, "an algorithm")
                        .ifPresent(label -> declare(label, item.place(), new Value.Mapping(item.place(), Map.of())));
            }
        }
    }

    private void declare(String label, Place place, Value value) {
        Value settings = value instanceof Value.Scalar && !value.isEmpty()
                ? new Value.Mapping(value.place(), Map.of("type", new Value.Member(value.place(), value)))
                : value;
        Optional<Value.Mapping> mapping = values.mapping(settings, "algorithm '" + label + "'");
        if (label.isBlank() || declared.containsKey(label)) {
            values.problems()
                    .error(
                            place,
                            label.isBlank()
                                    ? "an algorithm needs a label"
                                    : "the label '" + label + "' is given twice. Rename one");
        }
        declared.put(
                label,
                new Declared(
                        place,
                        mapping.orElse(new Value.Mapping(place, Map.of())),
                        mapping.map(given -> binder.bind(label, place, given)).orElse(List.of())));
    }

    Set<String> families() {
        return declared.keySet();
    }

    List<Variant> variants(Value.Mapping benchmark, String what) {
        Value.Mapping overrides = benchmark
                .get("algorithms")
                .flatMap(value -> values.mapping(value, "the overrides of " + what, families()))
                .orElse(new Value.Mapping(benchmark.place(), Map.of()));
        return declared.entrySet().stream()
                .flatMap(entry -> {
                    Declared base = entry.getValue();
                    return overrides
                            .get(entry.getKey())
                            .flatMap(value -> values.mapping(value, "algorithm '" + entry.getKey() + "'"))
                            .map(override -> binder.bind(
                                    entry.getKey(),
                                    base.place(),
                                    base.settings().overriddenBy(override)))
                            .orElse(base.variants())
                            .stream();
                })
                .toList();
    }
}
