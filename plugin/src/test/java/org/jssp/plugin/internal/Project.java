package org.jssp.plugin.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.fetch.Network;
import org.jssp.plugin.internal.gate.Verdict;
import org.jssp.plugin.internal.report.OutputFolder;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.workflow.Experiments;
import org.jssp.plugin.internal.workflow.RunOptions;
import org.jssp.plugin.internal.workflow.Workspace;
import org.jssp.plugin.internal.yaml.Problems;

/** A user's project in a folder, with the tests' classes as its own. It never reaches a server. */
public final class Project implements Console {
    /** Settings that make a GA run take a millisecond. */
    public static final String QUICK = "populationSize: 10, generations: 4";

    public final Path folder;
    public final List<String> log = new CopyOnWriteArrayList<>();
    public final List<Path> classpath = new ArrayList<>(List.of(RunKeys.locationOf(Project.class)));
    public int threads = 2;
    public boolean force;
    public boolean dryRun;
    public Shard shard;

    public Project(Path folder) {
        this.folder = folder;
    }

    @Override
    public void info(String message) {
        log.add(message);
    }

    @Override
    public void warn(String message) {
        log.add("WARN " + message);
    }

    public Path write(String file, String text) {
        AtomicFiles.write(
                folder.resolve(file),
                text.replace('¶', '\n')
                        .replace("QUICK", QUICK)
                        .replace("OWN.", "org.jssp.plugin.internal.Own.")
                        .getBytes(UTF_8));
        return folder.resolve(file);
    }

    public InstanceRepository repository() {
        return new InstanceRepository("no-repository", folder, folder.resolve("cache"), Network.direct(true), this);
    }

    public Experiments experiments() {
        OutputFolder output = new OutputFolder(folder.resolve("out"));
        output.clear("");
        return new Experiments(
                new Workspace(classpath, repository(), new RunStore(folder.resolve("store")), output, this),
                new RunOptions(threads, force, dryRun, shard, null, () -> folder));
    }

    /** Runs a spec, and returns the message of a missed gate. */
    public Optional<String> gate(String spec) {
        log.clear();
        return experiments().gate(List.of(write("e.yaml", spec)), Verdict.ACCEPT);
    }

    public Optional<String> record(String spec) {
        return experiments().recordBaselines(List.of(write("e.yaml", spec)), false, true);
    }

    public Experiment plan(String spec) {
        return plan(write("e.yaml", spec));
    }

    public Experiment plan(Path spec) {
        Problems problems = new Problems();
        Optional<Experiment> experiment =
                new SpecReader(repository()::load, problems).read(spec, new UserClasses(classpath));
        problems.throwIfAny();
        return experiment.orElseThrow();
    }

    public String output(String file) {
        return requireNonNull(outputs().get("e/" + file), file);
    }

    public Map<String, String> outputs() {
        return new OutputFolder(folder.resolve("out")).read();
    }

    /** Returns the files that must be the same bytes everywhere. */
    public Map<String, String> repeatableOutputs() {
        Map<String, String> files = outputs();
        files.keySet().removeAll(List.of("e/timings.csv", "e/environment.html"));
        return files;
    }

    public JsonNode results() {
        try {
            return Json.MAPPER.readTree(output("results.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
