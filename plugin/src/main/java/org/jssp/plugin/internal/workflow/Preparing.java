package org.jssp.plugin.internal.workflow;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.spec.SpecSchema;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.yaml.Problems;

/** What comes before an experiment: a first spec, and its instances. */
public final class Preparing {
    private static final String SCHEMA = "jssp.schema.json";

    private Preparing() {}

    /** Writes a commented spec unless there is one already, and the schema for editors beside it. */
    public static void init(Path base, String specs, Console console) {
        if (specs.contains("*") || specs.contains("?")) {
            throw new JsspException(
                    "jssp.specs is the glob '" + specs + "'. For a first spec, name a folder or a file.");
        }
        Path location = base.resolve(specs).normalize();
        Path spec = specs.matches("(?is).*\\.ya?ml") ? location : location.resolve("experiment.yaml");
        List<Path> existing = SpecFiles.find(base, specs);
        AtomicFiles.write(spec.resolveSibling(SCHEMA), SpecSchema.text().getBytes(UTF_8));
        if (existing.isEmpty()) {
            AtomicFiles.write(
                    spec, Resources.text(Preparing.class, "experiment.yaml").getBytes(UTF_8));
            console.info("Wrote " + spec + ". With the plugin in your POM, run it with: mvn jssp:experiment");
        } else {
            console.info(existing.get(0) + " exists already and is left as it is. Only " + SCHEMA
                    + " was brought up to date.");
        }
    }

    /** Brings the catalogue instances that the specs name into the cache. */
    public static void fetch(List<Path> specs, InstanceRepository repository) {
        Problems problems = new Problems();
        List<Benchmark> benchmarks = specs.stream()
                .flatMap(spec -> SpecReader.benchmarks(spec, repository::load, problems).stream())
                .filter(benchmark -> !benchmark.isAtHand())
                .toList();
        problems.throwIfAny();
        benchmarks.forEach(Benchmark::shop);
        repository
                .console()
                .info(
                        benchmarks.isEmpty()
                                ? "The specs name no instance that needs fetching."
                                : Numbers.count(
                                                benchmarks.stream()
                                                        .map(Benchmark::digest)
                                                        .distinct()
                                                        .count(),
                                                "instance")
                                        + " ready for offline use in " + repository.cache());
    }

    /** Takes the warnings of files that look like specs. */
    public static JsspException noSpecs(Path base, String specs, List<String> skipped) {
        return new JsspException("There is no spec at '" + specs + "' in " + base
                + ", so nothing can be gated. Write a first one with 'mvn jssp:init', or point jssp.specs at a folder, file or glob of YAML specs."
                + skipped.stream().map(warning -> "\n" + warning).collect(joining()));
    }
}
