package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Suggestions;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;

/** Reads a benchmark's published figures. */
final class References {
    private static final List<Metric> FIGURES =
            Arrays.stream(Metric.values()).filter(metric -> !metric.isGap()).toList();
    static final List<String> KEYS = Stream.concat(
                    Stream.of("label", "instance", "algorithm"),
                    FIGURES.stream().map(Metric::key))
            .toList();

    private References() {}

    static List<Experiment.Reference> read(Value.Mapping benchmark, List<Cell> cells, Rules rules, Values values) {
        List<String> instances =
                cells.stream().map(cell -> cell.benchmark().name()).distinct().toList();
        List<Experiment.Reference> references = new ArrayList<>();
        benchmark.get("reference").stream()
                .flatMap(value -> value.oneOrMany().stream())
                .flatMap(item -> values.mapping(item, "reference", KEYS).stream())
                .forEach(given -> {
                    Map<Metric, BigDecimal> figures = new EnumMap<>(Metric.class);
                    FIGURES.forEach(metric -> given.get(metric.key())
                            .flatMap(value -> values.number(value, metric.key(), 0, 1e18))
                            .ifPresent(figure -> figures.put(metric, figure)));
                    if (given.get("label").isEmpty()
                            || FIGURES.stream()
                                    .allMatch(metric -> given.get(metric.key()).isEmpty())) {
                        values.problems()
                                .error(
                                        given.place(),
                                        "a reference needs a label and a figure, such as {label: Abrashi 2010, mean: 974.4}");
                    }
                    String label = given.get("label")
                            .flatMap(value -> values.text(value, "label"))
                            .orElse("");
                    String algorithm = given.get("algorithm")
                            .filter(name -> !rules.select(name, cells).isEmpty())
                            .flatMap(name -> values.text(name, "algorithm"))
                            .orElse(null);
                    instance(given, instances, values)
                            .ifPresent(instance ->
                                    references.add(new Experiment.Reference(label, instance, algorithm, figures)));
                });
        return references;
    }

    private static Optional<String> instance(Value.Mapping given, List<String> instances, Values values) {
        Optional<Value> named = given.get("instance");
        if (named.isEmpty() || instances.isEmpty()) {
            return instances.size() > 1
                    ? values.problems()
                            .none(given, "this benchmark has several instances, so each reference needs 'instance:'")
                    : instances.stream().findFirst();
        }
        return values.text(named.get(), "instance")
                .flatMap(name -> instances.stream()
                        .filter(name::equalsIgnoreCase)
                        .findFirst()
                        .or(() -> values.problems()
                                .none(
                                        named.get(),
                                        "this benchmark has no instance '" + name + "'. "
                                                + Suggestions.sentence(name, instances))));
    }
}
