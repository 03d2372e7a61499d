package org.jssp.plugin.internal.spec;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.solver.internal.format.Format;

/** A spec's {@code benchmarks}: their instances, and the cells that these make with the algorithms. */
final class BenchmarksSection {
    static final List<String> KEYS =
            List.of("instances", "name", "format", "bestKnown", "runs", "algorithms", "thresholds", "reference");

    /** One item of the section. */
    record Item(Value.Mapping settings, String what, List<Benchmark> benchmarks) {}

    private final Values values;
    private final InstanceResolver resolver;
    private final Map<String, Benchmark> byName = new HashMap<>();
    private final Map<Cell.Id, Place> cellPlaces = new HashMap<>();
    private final Set<String> notes = new LinkedHashSet<>();

    BenchmarksSection(InstanceResolver resolver, Values values) {
        this.resolver = resolver;
        this.values = values;
    }

    List<Item> items(Value.Mapping spec) {
        List<Value> listed = spec.get("benchmarks").map(Value::oneOrMany).orElse(List.of());
        if (listed.isEmpty()) {
            values.problems()
                    .error(
                            spec.place(),
                            "the spec has no benchmarks. The shortest one is 'benchmarks: [{instances: ft10}]'");
        }
        List<Item> items = new ArrayList<>();
        for (int i = 0; i < listed.size(); i++) {
            Value value = listed.get(i);
            String what = "benchmarks[" + (i + 1) + "]";
            values.mapping(
                            value instanceof Value.Mapping
                                    ? value
                                    : new Value.Mapping(
                                            value.place(), Map.of("instances", new Value.Member(value.place(), value))),
                            what,
                            KEYS)
                    .ifPresent(settings -> items.add(new Item(settings, what, benchmarks(settings, what))));
        }
        return items;
    }

    private List<Benchmark> benchmarks(Value.Mapping settings, String what) {
        List<Value> entries = settings.get("instances").map(Value::oneOrMany).orElse(List.of());
        if (entries.isEmpty()) {
            values.problems()
                    .error(
                            settings.place(),
                            what + " has no instances. Add 'instances:' with a name such as ft10, or a file");
        }
        Format format = settings.get("format")
                .flatMap(value -> values.choice(value, "format", Format.values()))
                .orElse(null);
        List<Benchmark> found = entries.stream()
                .flatMap(entry -> resolver.resolve(entry, format).stream())
                .limit(SpecSize.MOST_RUNS + 1)
                .toList();
        Optional<String> name = forOneInstance(settings, "name", found).flatMap(value -> values.text(value, "name"));
        Integer bestKnown = forOneInstance(settings, "bestKnown", found)
                .flatMap(value -> bestKnown(value, found))
                .orElse(null);
        return found.stream()
                .map(benchmark -> register(
                        name.isEmpty() && bestKnown == null
                                ? benchmark
                                : benchmark.with(name.orElse(benchmark.name()), bestKnown),
                        settings))
                .toList();
    }

    private Optional<Integer> bestKnown(Value value, List<Benchmark> found) {
        Optional<Integer> given =
                values.whole(value, "bestKnown", 1, Integer.MAX_VALUE).map(Long::intValue);
        if (given.isPresent() && !found.isEmpty()) {
            GivenBestKnown best = new GivenBestKnown(found.get(0), given.get());
            best.fault().ifPresent(fault -> values.problems().error(value.place(), fault));
            best.note().ifPresent(notes::add);
        }
        return given;
    }

    private Optional<Value> forOneInstance(Value.Mapping settings, String key, List<Benchmark> found) {
        return settings.get(key)
                .flatMap(value -> found.size() > 1
                        ? values.problems()
                                .none(
                                        value,
                                        key + " is for a benchmark of one instance, and this one has " + found.size()
                                                + ". Split it")
                        : Optional.of(value));
    }

    private Benchmark register(Benchmark benchmark, Value.Mapping settings) {
        Benchmark known = byName.computeIfAbsent(benchmark.name(), unused -> benchmark);
        if (!known.digest().equals(benchmark.digest()) || !known.bestKnown().equals(benchmark.bestKnown())) {
            values.problems()
                    .error(
                            settings.place(),
                            "two instances that differ in their numbers or bestKnown are both named '"
                                    + benchmark.name() + "'. Put one in a benchmark of its own, with 'name:'");
        }
        return known;
    }

    List<Cell> cells(Item item, List<Variant> variants, int runs, long seed) {
        Place place = item.settings().place();

        List<Cell> cells = item.benchmarks().stream()
                .flatMap(benchmark -> variants.stream().map(variant -> new Cell(benchmark, variant, runs, seed)))
                .toList();
        for (Cell cell : cells) {
            Place earlier = cellPlaces.put(cell.id(), place);
            if (earlier != null) {
                values.problems()
                        .error(
                                place,
                                cell.id() + " is in the spec twice, from line " + earlier.line() + " and from line "
                                        + place.line() + ". Remove one, or give one benchmark a 'name:'");
            }
            if (Variant.BEST_KNOWN.equals(cell.variant().target())
                    && cell.benchmark().bestKnown().isEmpty()) {
                values.problems()
                        .error(
                                place,
                                "'target: best-known' needs a best known makespan, and "
                                        + cell.benchmark().name() + " has none. Give its benchmark 'bestKnown:'");
            }
        }
        return cells;
    }

    /** Returns where the spec's best known makespans differ from the catalogue's. */
    List<String> notes() {
        return List.copyOf(notes);
    }
}
