package org.jssp.plugin.internal.spec;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jssp.plugin.internal.binding.GridBinder;
import org.jssp.plugin.internal.binding.Variant;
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
    static final List<String> BASELINE_KEYS = List.of("significance", "tolerance", "outliers");
    private static final int FORMAT = 1;

    private final Function<CatalogueEntry, NamedInstance> fetcher;
    private final Values values;

    private SpecReader(Function<CatalogueEntry, NamedInstance> fetcher) {
        this.fetcher = fetcher;
        values = new Values(new Problems());
    }

    /** Records the spec's errors and warnings in {@code problems}. The plan keeps its own warnings too, for its report. */
    public static Optional<Experiment> read(
            Path file, Function<CatalogueEntry, NamedInstance> fetcher, GridBinder binder, Problems problems) {
        SpecReader reader = new SpecReader(fetcher);
        String text = YamlParser.read(file);
        Optional<Experiment> experiment =
                reader.root(file, text).flatMap(spec -> reader.plan(file, text, spec, binder));
        problems.addAll(reader.values.problems());
        return experiment;
    }

    /** Returns a spec's instances, without looking at its algorithms, whose classes may not be compiled yet. */
    public static List<Benchmark> benchmarks(
            Path file, Function<CatalogueEntry, NamedInstance> fetcher, Problems problems) {
        SpecReader reader = new SpecReader(fetcher);
        List<Benchmark> benchmarks = reader.root(file, YamlParser.read(file)).stream()
                .flatMap(spec -> reader.section(file).items(spec).stream())
                .flatMap(item -> item.benchmarks().stream())
                .toList();
        problems.addAll(reader.values.problems());
        return benchmarks;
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

    private Optional<Experiment> plan(Path file, String text, Value.Mapping spec, GridBinder binder) {
        long seed = spec.get("seed")
                .flatMap(value -> values.whole(value, "seed", -1e19, 1e19))
                .orElse(1L);
        int runs = runs(spec, 10);
        AlgorithmsSection algorithms = new AlgorithmsSection(spec, binder, values);
        BenchmarksSection benchmarks = section(file);
        List<BenchmarksSection.Item> items = benchmarks.items(spec);
        SpecSize size = new SpecSize(algorithms, values.problems());
        if (!items.stream().allMatch(item -> size.add(item, runs(item.settings(), runs)))
                || !size.fitsTheHeap(spec.place())) {
            return Optional.empty();
        }
        // An algorithm's own settings must be sound even where each benchmark overrides them.
        algorithms.variants(algorithms.declarations());

        Rules rules = new Rules(values, algorithms.families());
        List<Cell> cells = new ArrayList<>();
        List<Experiment.Reference> references = new ArrayList<>();
        for (BenchmarksSection.Item item : items) {
            List<Variant> variants = algorithms.variants(algorithms.declarations(item));
            List<Cell> own = benchmarks.cells(item, variants, runs(item.settings(), runs), seed);
            rules.read(item.settings(), own);
            references.addAll(References.read(item.settings(), own, rules, values));
            cells.addAll(own);
        }
        rules.read(spec, cells);

        String name = SpecFiles.stem(file);
        String title = spec.get("title")
                .filter(value -> !value.isEmpty())
                .flatMap(value -> values.text(value, "title"))
                .orElse(name);
        Optional<Experiment.BaselineRule> baseline = spec.get("baseline").flatMap(this::baseline);
        if (baseline.isEmpty()) {
            warnOfUnusedBaseline(file, spec);
        }
        return Optional.of(new Experiment(
                name,
                file,
                text,
                title,
                seed,
                List.copyOf(cells),
                List.copyOf(rules.thresholds),
                List.copyOf(rules.rivalries),
                baseline.orElse(null),
                List.copyOf(references),
                values.problems().warnings(),
                benchmarks.notes()));
    }

    private void warnOfUnusedBaseline(Path file, Value.Mapping spec) {
        Path baseline = SpecFiles.baselineOf(file);
        if (Files.exists(baseline)) {
            values.problems()
                    .warn(
                            spec.get("baseline").orElse(spec).place(),
                            baseline.getFileName()
                                    + " lies beside the spec, but nothing is held against it. Set 'baseline: true', or remove that file");
        }
    }

    private int runs(Value.Mapping owner, int otherwise) {
        return owner.get("runs")
                .flatMap(value -> values.whole(value, "runs", 1, SpecSize.MOST_RUNS))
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
                        .orElse(BigDecimal.ZERO),
                given.get("outliers")
                        .flatMap(flag -> values.flag(flag, "outliers"))
                        .orElse(true)));
    }
}
