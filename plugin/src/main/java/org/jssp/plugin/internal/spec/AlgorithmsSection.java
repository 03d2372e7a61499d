package org.jssp.plugin.internal.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmDeclaration;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmFactory;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.GridBinder;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.internal.settings.SpellingHints;

/** A spec's {@code algorithms}, and the variants that they give with a benchmark's overrides. */
final class AlgorithmsSection {
    private final GridBinder binder;
    private final NodeReader reader;
    private final AlgorithmFactory builtIns = new AlgorithmFactory(ClassFinder.NONE);
    private final Map<String, AlgorithmDeclaration> declared = new LinkedHashMap<>();
    private final Map<AlgorithmDeclaration, Long> counts = new HashMap<>();
    private final Map<AlgorithmDeclaration, List<AlgorithmVariant>> bound = new HashMap<>();

    AlgorithmsSection(YamlNode section, GridBinder binder, NodeReader reader) {
        this.binder = binder;
        this.reader = reader;
        boolean isEmpty = section instanceof YamlNode.Mapping map
                ? map.members().isEmpty()
                : section.oneOrMany().isEmpty();
        if (isEmpty) {
            reader.refuse(section, "algorithms is empty. Name one, or remove the key to run hamilton");
        }
        for (YamlNode item : section.oneOrMany()) {
            if (item instanceof YamlNode.Mapping labelled) {
                labelled.members().forEach((label, member) -> declare(label, member.keyPosition(), member.value()));
            } else {
                YamlNode noSettings = new YamlNode.Mapping(item.position(), Map.of());
                reader.text(item, "an algorithm").ifPresent(label -> declare(label, item.position(), noSettings));
            }
        }
    }

    private void declare(String label, SourcePosition position, YamlNode value) {
        if (label.isBlank()) {
            reader.problems().error(position, "an algorithm needs a label");
        } else if (declared.containsKey(label)) {
            reader.problems().error(position, "the label '" + label + "' is given twice. Rename one");
        }
        boolean isTypeAlone = value instanceof YamlNode.Scalar && !value.isEmpty();
        Optional<YamlNode.Mapping> settings =
                reader.mapping(isTypeAlone ? value.orUnder("type") : value, "algorithm '" + label + "'");
        AlgorithmDeclaration declaration =
                new AlgorithmDeclaration(label, position, settings.orElse(new YamlNode.Mapping(position, Map.of())));
        declared.put(label, declaration);
        if (settings.isEmpty()) {
            bound.put(declaration, List.of());
        }
    }

    /** Returns the labels, without any axes. */
    Set<String> names() {
        return declared.keySet();
    }

    /** Returns the algorithms as the section itself declares them. */
    List<AlgorithmDeclaration> declarations() {
        return List.copyOf(declared.values());
    }

    /** Returns the algorithms that run on a benchmark, with its overrides laid over them. */
    List<AlgorithmDeclaration> declarations(Benchmark benchmark) {
        List<String> only = benchmark.entry().only().map(YamlNode::oneOrMany).orElse(List.of()).stream()
                .map(YamlNode::text)
                .toList();
        Predicate<String> isNamed =
                label -> only.stream().anyMatch(name -> name.equals(label) || name.startsWith(label + "["));
        return overridden(benchmark).stream()
                .filter(declaration -> only.isEmpty() || isNamed.test(declaration.label()))
                .toList();
    }

    /** Returns the variants that run on a benchmark. */
    List<AlgorithmVariant> variants(Benchmark benchmark) {
        List<AlgorithmVariant> all = variants(declarations(benchmark));
        Optional<YamlNode> only = benchmark.entry().only();
        if (only.isEmpty()) {
            return all;
        }
        List<YamlNode> names = only.get().oneOrMany();
        if (names.isEmpty()) {
            reader.refuse(
                    only.get(), "'only' is empty, so nothing would run here. Name an algorithm, or remove the key");
        }
        for (YamlNode name : names) {
            if (!names().contains(name.text()) && all.stream().noneMatch(variant -> variant.answersTo(name.text()))) {
                reader.refuse(
                        name,
                        "unknown algorithm " + name.shown() + " in 'only'. "
                                + SpellingHints.hint(name.text(), names()));
            }
        }
        return all.stream()
                .filter(variant -> names.stream().anyMatch(name -> variant.answersTo(name.text())))
                .toList();
    }

    /** An algorithm that each benchmark's {@code only} leaves out is gated nowhere. */
    void warnOfUnused(List<ExperimentCell> cells) {
        Set<String> used =
                cells.stream().map(cell -> cell.variant().algorithmName()).collect(Collectors.toSet());
        for (AlgorithmDeclaration declaration : declarations()) {
            if (!used.contains(declaration.label())
                    && reader.problems().errors().isEmpty()) {
                reader.problems()
                        .warn(
                                declaration.position(),
                                "'" + declaration.label()
                                        + "' runs on no benchmark. Add it to an 'only', or remove it");
            }
        }
    }

    private List<AlgorithmDeclaration> overridden(Benchmark benchmark) {
        String what = "the overrides of " + benchmark.description();
        Optional<YamlNode.Mapping> overrides =
                benchmark.entry().algorithms().flatMap(node -> reader.mapping(node, what));
        if (overrides.isEmpty()) {
            return declarations();
        }
        reader.refuseUnknownKeys(overrides.get(), what, names());
        return declared.values().stream()
                .map(base -> overridden(base, overrides.get()))
                .toList();
    }

    private AlgorithmDeclaration overridden(AlgorithmDeclaration base, YamlNode.Mapping overrides) {
        return overrides
                .get(base.label())
                .flatMap(node -> reader.mapping(node, "algorithm '" + base.label() + "'"))
                .map(base::overriddenBy)
                .orElse(base);
    }

    long count(AlgorithmDeclaration declaration) {
        return counts.computeIfAbsent(declaration, binder::count);
    }

    List<AlgorithmVariant> variants(List<AlgorithmDeclaration> declarations) {
        List<AlgorithmVariant> variants = new ArrayList<>();
        for (AlgorithmDeclaration declaration : declarations) {
            variants.addAll(bound.computeIfAbsent(declaration, this::bind));
        }
        return variants;
    }

    private List<AlgorithmVariant> bind(AlgorithmDeclaration declaration) {
        return binder.bind(declaration, reader.problems()).stream()
                .map(builtIns::withEstimates)
                .toList();
    }
}
