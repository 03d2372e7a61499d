package org.jssp.plugin.internal.spec;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jssp.plugin.internal.binding.AlgorithmBinder;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.plugin.internal.yaml.YamlParser;
import org.jssp.solver.internal.catalog.CatalogueEntry;
import org.jssp.solver.internal.model.NamedInstance;

/** Reads specs into plans. A plan is fit to run only if no problem was recorded. */
public final class SpecReader {
    static final List<String> KEYS =
            List.of("format", "title", "seed", "runs", "algorithms", "benchmarks", "thresholds", "baseline");
    static final List<String> BASELINE_KEYS = List.of("significance", "tolerance");
    private static final int FORMAT = 1;

    private final Function<CatalogueEntry, NamedInstance> fetcher;
    private final Values values;

    public SpecReader(Function<CatalogueEntry, NamedInstance> fetcher, Problems problems) {
        this.fetcher = fetcher;
        values = new Values(problems);
    }

    public Optional<Experiment> read(Path file, UserClasses classes) {
        String text = YamlParser.read(file);
        return root(file, text).map(spec -> plan(file, text, spec, classes));
    }

    /** Returns a spec's instances, without looking at its algorithms, whose classes may not be compiled yet. */
    public List<Benchmark> benchmarks(Path file) {
        return root(file, YamlParser.read(file)).stream()
                .flatMap(spec -> section(file).items(spec).stream())
                .flatMap(item -> item.benchmarks().stream())
                .toList();
    }

    /** Keys that begin with {@code x-} or a dot are free, to hold anchors. */
    private Optional<Value.Mapping> root(Path file, String text) {
        return YamlParser.parse(file.toString(), text, values.problems())
                .flatMap(value -> values.mapping(value, "a spec"))
                .filter(this::hasKnownFormat)
                .flatMap(spec -> values.mapping(
                        spec.without(spec.members().keySet().stream()
                                .filter(key -> key.startsWith("x-") || key.startsWith("."))
                                .toList()),
                        "the spec",
                        KEYS));
    }

    private boolean hasKnownFormat(Value.Mapping spec) {
        long format = spec.get("format")
                .flatMap(value -> values.whole(value, "format", 1, 1e9))
                .orElse(1L);
        if (format > FORMAT) {
            values.problems()
                    .error(
                            spec.get("format").orElseThrow().place(),
                            "the spec has format " + format + ", and this plugin reads up to " + FORMAT
                                    + ". Upgrade the plugin");
        }
        return format <= FORMAT;
    }

    private BenchmarksSection section(Path file) {
        return new BenchmarksSection(
                new InstanceResolver(requireNonNull(file.toAbsolutePath().getParent()), fetcher, values), values);
    }

    private Experiment plan(Path file, String text, Value.Mapping spec, UserClasses classes) {
        long seed = spec.get("seed")
                .flatMap(value -> values.whole(value, "seed", -1e19, 1e19))
                .orElse(1L);
        int runs = runs(spec, 10);
        AlgorithmsSection algorithms = new AlgorithmsSection(spec, new AlgorithmBinder(classes, values), values);
        BenchmarksSection benchmarks = section(file);
        Rules rules = new Rules(values, algorithms.families());
        List<Cell> cells = new ArrayList<>();
        List<Experiment.Reference> references = new ArrayList<>();
        for (BenchmarksSection.Item item : benchmarks.items(spec)) {
            if (!benchmarks.isPastLimit()) {
                List<Cell> own = benchmarks.cells(
                        item, algorithms.variants(item.settings(), item.what()), runs(item.settings(), runs), seed);
                rules.read(item.settings(), own);
                references.addAll(References.read(item.settings(), own, rules, values));
                cells.addAll(own);
            }
        }
        rules.read(spec, cells);
        String name = SpecFiles.stem(file);
        return new Experiment(
                name,
                file,
                text,
                spec.get("title")
                        .filter(value -> !value.isEmpty())
                        .flatMap(value -> values.text(value, "title"))
                        .orElse(name),
                seed,
                List.copyOf(cells),
                List.copyOf(rules.thresholds),
                List.copyOf(rules.rivalries),
                spec.get("baseline").flatMap(this::baseline).orElse(null),
                List.copyOf(references));
    }

    private int runs(Value.Mapping owner, int otherwise) {
        return owner.get("runs")
                .flatMap(value -> values.whole(value, "runs", 1, BenchmarksSection.MOST_RUNS))
                .map(Long::intValue)
                .orElse(otherwise);
    }

    private Optional<Experiment.BaselineRule> baseline(Value value) {
        Optional<Value.Mapping> settings = value instanceof Value.Mapping
                ? values.mapping(value, "baseline", BASELINE_KEYS)
                : values.flag(value, "baseline")
                        .filter(wanted -> wanted)
                        .map(wanted -> new Value.Mapping(value.place(), Map.of()));
        return settings.map(given -> new Experiment.BaselineRule(
                Rules.significance(given, values),
                given.get("tolerance")
                        .flatMap(tolerance -> values.percent(tolerance, "tolerance", 0))
                        .orElse(BigDecimal.ZERO)));
    }
}
