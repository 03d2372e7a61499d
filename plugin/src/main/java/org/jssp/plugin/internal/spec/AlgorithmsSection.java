package org.jssp.plugin.internal.spec;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.binding.AlgorithmFactory;
import org.jssp.plugin.internal.binding.ClassFinder;
import org.jssp.plugin.internal.binding.Declaration;
import org.jssp.plugin.internal.binding.GridBinder;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;

/** A spec's {@code algorithms}, and the variants that they give with a benchmark's overrides. */
final class AlgorithmsSection {
    private final GridBinder binder;
    private final Values values;
    private final AlgorithmFactory builtIns = new AlgorithmFactory(ClassFinder.NONE);
    private final Map<String, Declaration> declared = new LinkedHashMap<>();
    private final Map<Declaration, Long> counts = new HashMap<>();
    private final Map<Declaration, List<Variant>> bound = new HashMap<>();

    AlgorithmsSection(Value.Mapping spec, GridBinder binder, Values values) {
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
        if (label.isBlank()) {
            values.problems().error(place, "an algorithm needs a label");
        } else if (declared.containsKey(label)) {
            values.problems().error(place, "the label '" + label + "' is given twice. Rename one");
        }
        Value settings = value instanceof Value.Scalar && !value.isEmpty()
                ? new Value.Mapping(value.place(), Map.of("type", new Value.Member(value.place(), value)))
                : value;
        Optional<Value.Mapping> mapping = values.mapping(settings, "algorithm '" + label + "'");
        Declaration declaration = new Declaration(label, place, mapping.orElse(new Value.Mapping(place, Map.of())));
        declared.put(label, declaration);
        if (mapping.isEmpty()) {
            bound.put(declaration, List.of());
        }
    }

    Set<String> families() {
        return declared.keySet();
    }

    /** Returns the algorithms as the section itself declares them. */
    List<Declaration> declarations() {
        return List.copyOf(declared.values());
    }

    /** Returns the algorithms with a benchmark's overrides laid over them. */
    List<Declaration> declarations(BenchmarksSection.Item benchmark) {
        Value.Mapping overrides = benchmark
                .settings()
                .get("algorithms")
                .flatMap(value -> values.mapping(value, "the overrides of " + benchmark.what(), families()))
                .orElse(new Value.Mapping(benchmark.settings().place(), Map.of()));
        return declared.values().stream()
                .map(base -> overridden(base, overrides))
                .toList();
    }

    private Declaration overridden(Declaration base, Value.Mapping overrides) {
        return overrides
                .get(base.label())
                .flatMap(value -> values.mapping(value, "algorithm '" + base.label() + "'"))
                .map(override -> new Declaration(
                        base.label(), base.place(), base.settings().overriddenBy(override)))
                .orElse(base);
    }

    long count(Declaration declaration) {
        return counts.computeIfAbsent(declaration, binder::count);
    }

    List<Variant> variants(List<Declaration> declarations) {
        return declarations.stream()
                .flatMap(declaration -> bound.computeIfAbsent(declaration, this::bind).stream())
                .toList();
    }

    private List<Variant> bind(Declaration declaration) {
        return binder.bind(declaration, values.problems()).stream()
                .map(builtIns::withDemands)
                .toList();
    }
}
