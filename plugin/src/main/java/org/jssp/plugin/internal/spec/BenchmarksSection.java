package org.jssp.plugin.internal.spec;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.RunBudget;
import org.jssp.plugin.internal.spec.algorithm.Target;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.benchmark.GivenBestKnown;
import org.jssp.plugin.internal.spec.benchmark.InstanceResolver;
import org.jssp.plugin.internal.spec.binding.NodeReader;
import org.jssp.plugin.internal.spec.binding.ReadOptionsReader;
import org.jssp.plugin.internal.spec.binding.RecordBinder;
import org.jssp.plugin.internal.spec.cell.CellId;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.cell.ScheduleFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;
import org.jssp.solver.internal.io.text.ReadOptions;

/** A spec's {@code benchmarks}: their instances, and the cells that these make with the algorithms. */
final class BenchmarksSection {
    static final List<String> KEYS = Stream.concat(
                    RecordBinder.keysOf(BenchmarkEntry.class).stream(), ReadOptionsReader.KEYS.stream())
            .toList();

    private final NodeReader reader;
    private final ProblemCollector problems;
    private final InstanceResolver resolver;
    private final Map<String, BenchmarkInstance> byName = new HashMap<>();
    private final Map<CellId, SourcePosition> cellPositions = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    BenchmarksSection(InstanceResolver resolver, NodeReader reader) {
        this.resolver = resolver;
        this.reader = reader;
        problems = reader.problems();
    }

    List<Benchmark> read(YamlNode.Mapping spec) {
        List<YamlNode> listed = spec.get("benchmarks").map(YamlNode::oneOrMany).orElse(List.of());
        if (listed.isEmpty()) {
            reader.refuse(spec, "the spec has no benchmarks. The shortest one is 'benchmarks: [{instances: ft10}]'");
        }
        return read(listed, "benchmarks");
    }

    /** Takes the key that the items stand under. */
    List<Benchmark> read(List<YamlNode> items, String key) {
        List<Benchmark> benchmarks = new ArrayList<>();
        for (YamlNode item : items) {
            benchmarks.add(readItem(item.orUnder("instances"), key + "[" + (benchmarks.size() + 1) + "]"));
        }
        return benchmarks;
    }

    private Benchmark readItem(YamlNode.Mapping item, String description) {
        reader.refuseUnknownKeys(item, description, KEYS);
        BenchmarkEntry entry = new RecordBinder(reader).bind(item, BenchmarkEntry.class);
        List<BenchmarkInstance> found =
                entry.generate().isPresent() ? generated(entry) : named(entry, item, description);
        if (found.size() == 1) {
            found = List.of(asDescribed(found.get(0), entry, item));
        } else if (found.size() > 1) {
            refuseKeysForOneInstance(
                    item,
                    entry.generate().isPresent() ? List.of("bestKnown") : List.of("name", "bestKnown"),
                    found.size());
        }
        List<BenchmarkInstance> instances = found.stream()
                .map(instance -> register(instance, item.position()))
                .toList();
        return new Benchmark(entry, description, item.position(), instances);
    }

    private List<BenchmarkInstance> named(BenchmarkEntry entry, YamlNode.Mapping item, String description) {
        List<YamlNode> names = entry.instances().map(YamlNode::oneOrMany).orElse(List.of());
        if (names.isEmpty()) {
            reader.refuse(
                    item, description + " has no instances. Add 'instances:' with a name such as ft10, or a file");
        }
        ReadOptions options = new ReadOptionsReader(reader).read(item);
        return names.stream()
                .flatMap(name -> resolver.resolve(name, options).stream())
                .limit(SpecSizeLimit.MOST_RUNS + 1)
                .toList();
    }

    private List<BenchmarkInstance> generated(BenchmarkEntry entry) {
        entry.instances()
                .ifPresent(node ->
                        reader.refuse(node, "a benchmark has either 'instances' or 'generate'. Split it in two"));
        return new GeneratedShops(reader).make(entry.generate().orElseThrow(), entry.name());
    }

    /** Gives an instance the spec's {@code name} and {@code bestKnown}. */
    private BenchmarkInstance asDescribed(BenchmarkInstance instance, BenchmarkEntry entry, YamlNode.Mapping item) {
        Integer bestKnown = null;
        if (entry.bestKnown().isPresent()) {
            GivenBestKnown best = new GivenBestKnown(instance, entry.bestKnown().get());
            best.fault().ifPresent(fault -> reader.refuse(item.get("bestKnown").orElseThrow(), fault));
            best.note().ifPresent(notes::add);
            bestKnown = best.scaled();
        }
        if (entry.name().isEmpty() && bestKnown == null) {
            return instance;
        }
        return instance.with(entry.name().orElse(instance.name()), bestKnown);
    }

    private void refuseKeysForOneInstance(YamlNode.Mapping item, List<String> keys, int instances) {
        for (String key : keys) {
            String message = key + " is for a benchmark of one instance, and this one has " + instances + ". Split it";
            item.get(key).ifPresent(node -> reader.refuse(node, message));
        }
    }

    /** Returns the one object that stands for all instances of this name. */
    private BenchmarkInstance register(BenchmarkInstance instance, SourcePosition position) {
        BenchmarkInstance known = byName.computeIfAbsent(instance.name(), unused -> instance);
        if (!known.digest().equals(instance.digest()) || !known.bestKnown().equals(instance.bestKnown())) {
            problems.error(
                    position,
                    "two instances that differ in their numbers or bestKnown are both named '" + instance.name()
                            + "'. Put one in a benchmark of its own, with 'name:'");
        }
        return known;
    }

    List<ExperimentCell> cells(
            Benchmark benchmark, List<AlgorithmVariant> variants, Spec spec, RunBudget ofSpec, Path module) {
        RunBudget budget = benchmark
                .entry()
                .budget()
                .map(node -> RunBudget.read(node, reader))
                .orElse(ofSpec);
        int runs = benchmark.entry().runs().orElse(spec.runs());
        List<Iterator<ExperimentCell>> byVariant = new ArrayList<>();
        for (AlgorithmVariant variant : variants) {
            List<ExperimentCell> own = variant.isImported()
                    ? new ScheduleFinder(module, problems).cells(benchmark.instances(), variant, spec.seed(), budget)
                    : benchmark.instances().stream()
                            .map(instance -> new ExperimentCell(instance, variant, runs, spec.seed(), budget))
                            .toList();
            byVariant.add(own.iterator());
        }
        List<ExperimentCell> cells = new ArrayList<>();
        for (int i = 0; i < benchmark.instances().size(); i++) {
            byVariant.forEach(own -> cells.add(own.next()));
        }
        cells.forEach(cell -> check(cell, benchmark.position()));
        if (budget.isCounted()) {
            warnOfUnlikeEvaluations(variants, benchmark.position());
        }
        return cells;
    }

    private void warnOfUnlikeEvaluations(List<AlgorithmVariant> variants, SourcePosition position) {
        Map<String, String> byUnit = new LinkedHashMap<>();
        for (AlgorithmVariant variant : variants) {
            if (variant.estimates() != null && variant.kind().canCountEvaluations()) {
                byUnit.putIfAbsent(variant.estimates().evaluationUnit(), variant.algorithmName());
            }
        }
        if (byUnit.size() > 1) {
            String counts = byUnit.entrySet().stream()
                    .map(unit -> unit.getValue() + " counts " + unit.getKey())
                    .collect(joining(", and "));
            problems.warn(
                    position,
                    "the evaluations of this budget differ in kind: " + counts
                            + ". So equal counts are not equal effort. For that, give a budget of time");
        }
    }

    private void check(ExperimentCell cell, SourcePosition position) {
        cell.mismatch().ifPresent(mismatch -> problems.error(position, mismatch));
        SourcePosition earlier = cellPositions.put(cell.id(), position);
        if (earlier != null) {
            problems.error(
                    position,
                    cell.id() + " is in the spec twice, from line " + earlier.line() + " and from line "
                            + position.line() + ". Remove one, or give one benchmark a 'name:'");
        }
        if (cell.variant().target() instanceof Target.BestKnown
                && cell.benchmark().bestKnown().isEmpty()) {
            problems.error(
                    position,
                    "'target: best-known' needs a best known makespan, and "
                            + cell.benchmark().name() + " has none. Give its benchmark 'bestKnown:'");
        }
    }

    /** Returns what patterns leave out of the catalogue, and where the spec's best known makespans differ from its own. */
    List<String> notes() {
        return Stream.concat(resolver.notes().stream(), notes.stream())
                .distinct()
                .toList();
    }
}
