package org.jssp.plugin.internal.spec.rule;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.RecordBinder;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.solver.internal.settings.SpellingHints;

/** Reads the published figures under a benchmark's {@code reference}. */
public record ReferenceReader(List<ExperimentCell> cells, RuleReader rules, NodeReader reader) {
    /** The keys of a reference, beside one for each figure. */
    record Reference(Optional<String> label, Optional<String> instance, Optional<String> algorithm) {}

    private static final List<Metric> FIGURES =
            Metric.ofMakespans().stream().filter(metric -> !metric.isGap()).toList();
    public static final List<String> KEYS = Stream.concat(
                    RecordBinder.keysOf(Reference.class).stream(),
                    FIGURES.stream().map(Metric::key))
            .toList();

    public List<PublishedFigures> read(Optional<YamlNode> list) {
        List<PublishedFigures> references = new ArrayList<>();
        for (YamlNode item : NodeReader.itemsOf(list)) {
            reader.mapping(item, "reference").flatMap(this::readItem).ifPresent(references::add);
        }
        return references;
    }

    private Optional<PublishedFigures> readItem(YamlNode.Mapping node) {
        reader.refuseUnknownKeys(node, "reference", KEYS);
        Map<Metric, BigDecimal> figures = new EnumMap<>(Metric.class);
        for (Metric metric : FIGURES) {
            node.get(metric.key())
                    .flatMap(value -> reader.number(value, metric.key(), 0, 1e18))
                    .ifPresent(figure -> figures.put(metric, figure));
        }
        boolean hasFigure = FIGURES.stream().map(Metric::key).anyMatch(node.members()::containsKey);
        if (node.get("label").isEmpty() || !hasFigure) {
            reader.refuse(node, "a reference needs a label and a figure, such as {label: Abrashi 2010, mean: 974.4}");
        }
        Reference reference = new RecordBinder(reader).bind(node, Reference.class);
        rules.select(node.get("algorithm"), cells); // Refuses an unknown name.
        String label = reference.label().orElse("");
        String algorithm = reference.algorithm().orElse(null);
        return instanceOf(reference, node).map(instance -> new PublishedFigures(label, instance, algorithm, figures));
    }

    private Optional<String> instanceOf(Reference reference, YamlNode.Mapping node) {
        Set<String> instances = RuleReader.instancesOf(cells);
        if (node.get("instance").isEmpty() && instances.size() > 1) {
            return reader.refuse(node, "this benchmark has several instances, so each reference needs 'instance:'");
        }
        if (reference.instance().isEmpty() || instances.isEmpty()) {
            return instances.stream().findFirst();
        }
        String name = reference.instance().get();
        Optional<String> found =
                instances.stream().filter(name::equalsIgnoreCase).findFirst();
        if (found.isEmpty()) {
            String message = "this benchmark has no instance '" + name + "'. " + SpellingHints.hint(name, instances);
            reader.refuse(node.get("instance").orElseThrow(), message);
        }
        return found;
    }
}
