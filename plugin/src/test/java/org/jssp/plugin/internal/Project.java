package org.jssp.plugin.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.goal.ArchiveGoal;
import org.jssp.plugin.internal.goal.BaselineGoal;
import org.jssp.plugin.internal.goal.CommonOptions;
import org.jssp.plugin.internal.goal.CompareGoal;
import org.jssp.plugin.internal.goal.ExperimentGoal;
import org.jssp.plugin.internal.goal.FoundSpecs;
import org.jssp.plugin.internal.goal.RunOptions;
import org.jssp.plugin.internal.goal.TuneGoal;
import org.jssp.plugin.internal.goal.VerifyGoal;
import org.jssp.plugin.internal.goal.Workspace;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.run.RunSelection;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.run.version.OtherClasses;
import org.jssp.plugin.internal.run.worker.JvmOptions;
import org.jssp.plugin.internal.run.worker.OrTools;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.spec.SpecReader;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmBinder;
import org.jssp.plugin.internal.spec.algorithm.ExternalBinder;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.spec.classes.UserClasses;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.download.NetworkSettings;

/** A user's project in a folder, with the tests' classes as its own. It never reaches a server. */
public final class Project implements Console {
    /** Settings that make a GA run take a millisecond. */
    public static final String QUICK = "populationSize: 10, generations: 4";

    public final Path folder;
    public final List<String> log = new CopyOnWriteArrayList<>();
    public final List<Path> classpath = new ArrayList<>(List.of(Classpaths.locationOf(Project.class)));
    public int threads = 2;
    public boolean force;
    public boolean dryRun;
    public Shard shard;
    public boolean strict;
    public boolean onlyNew;
    public boolean prune;
    public String store = "store";
    public String only;
    public String watchdog;
    public String jvmArgs;
    public final Map<String, String> properties = new HashMap<>();

    /** Off unless a test is about workers, as each takes half a second to start. */
    public boolean fork;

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
        return new InstanceRepository(
                "no-repository", folder, folder.resolve("cache"), NetworkSettings.direct(true), this);
    }

    private Workspace workspace() {
        return new Workspace(repository(), classpath, new RunStore(folder.resolve(store)), outputFolder());
    }

    private RunOptions options() {
        CommonOptions common = CommonOptions.of(
                threads,
                JvmOptions.of(fork, jvmArgs, null, properties),
                OrTools.withoutMaven(List.of(), () -> folder.resolve("m2")),
                watchdog,
                strict,
                frontEnd());
        return new RunOptions(
                common, force, dryRun, shard, only == null ? null : new RunSelection(only), null, () -> folder);
    }

    private OutputFolder outputFolder() {
        return new OutputFolder(folder.resolve("out"));
    }

    /** Runs a spec, and returns the message of a missed gate. */
    public Optional<String> gate(String spec) {
        return gate(List.of(write("e.yaml", spec)));
    }

    public Optional<String> gate(List<Path> specs) {
        log.clear();
        return new ExperimentGoal(workspace(), options(), FrontEnd.MAVEN.command("baseline"))
                .run(new FoundSpecs(specs, List.of(), null));
    }

    /** Archives a spec as out/e.zip, and returns the message of a missed gate. */
    public Optional<String> archive(String spec) {
        log.clear();
        return new ArchiveGoal(workspace(), options(), FrontEnd.MAVEN.command("baseline"))
                .run(new FoundSpecs(List.of(write("e.yaml", spec)), List.of(), null));
    }

    /** Returns the differences. */
    public Optional<String> verify(String archive) {
        log.clear();
        return new VerifyGoal(folder.resolve("out"), this).run(folder.resolve(archive));
    }

    public Optional<String> record(String spec) {
        log.clear();
        return new BaselineGoal(workspace(), options(), onlyNew, prune, false)
                .run(new FoundSpecs(List.of(write("e.yaml", spec)), List.of(), null));
    }

    /** Compares the spec e.yaml with another version. A classpath in the project's folder is taken from there. */
    public Optional<String> compare(String against) {
        log.clear();
        OtherClasses classes = new OtherClasses(List.of("no-maven"), classpath);
        return new CompareGoal(workspace(), options(), against, folder, folder.resolve("target/jssp-compare"), classes)
                .run(new FoundSpecs(List.of(folder.resolve("e.yaml")), List.of(), null));
    }

    /** Tunes a spec, and returns its {@code tuned.json}, which is missing after a dry run. */
    public JsonNode tune(String spec) {
        log.clear();
        new TuneGoal(workspace(), options()).run(new FoundSpecs(List.of(write("e.yaml", spec)), List.of(), null));
        try {
            return Json.MAPPER.readTree(tuningOutputs().getOrDefault("tuned.json", ""));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Map<String, String> tuningOutputs() {
        Map<String, String> files = new TreeMap<>();
        new OutputFolder(folder.resolve("out/e-tuning"))
                .files()
                .forEach(file -> files.put(file, read("out/e-tuning/" + file)));
        return files;
    }

    public List<String> warnings() {
        return log.stream()
                .filter(line -> line.startsWith("WARN "))
                .map(line -> line.substring(5))
                .toList();
    }

    public String read(String file) {
        try {
            return Files.readString(folder.resolve(file), file.endsWith(".pdf") ? ISO_8859_1 : UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Experiment plan(String spec) {
        return plan(write("e.yaml", spec));
    }

    public Experiment plan(Path spec) {
        ProblemCollector problems = new ProblemCollector();
        UserClasses classes = new UserClasses(classpath);
        Optional<Experiment> experiment = SpecReader.read(
                spec, folder, repository()::load, new ExternalBinder(new AlgorithmBinder(classes), classes), problems);
        problems.throwIfAny();
        return experiment.orElseThrow();
    }

    public String output(String file) {
        return requireNonNull(outputs().get("e/" + file), file);
    }

    public Map<String, String> outputs() {
        Map<String, String> files = new TreeMap<>();
        outputFolder().files().forEach(file -> files.put(file, read("out/" + file)));
        return files;
    }

    /** Returns the files that must be the same bytes everywhere. */
    public Map<String, String> repeatableOutputs() {
        Map<String, String> files = outputs();
        files.keySet().removeIf(file -> file.startsWith("e/timings") || file.equals("e/environment.html"));
        return files;
    }

    public JsonNode results() {
        try {
            return Json.MAPPER.readTree(output("results.json"));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Writes shops for {@link Own.Scripted}, which are named s001 and so on. Returns them as the benchmarks of a spec. */
    public String numberedShops(int count) {
        Folders.delete(folder.resolve("shops"));
        IntStream.rangeClosed(1, count)
                .forEach(number -> write(String.format(Locale.ROOT, "shops/s%03d.txt", number), "1 1¶0 " + number));
        return "benchmarks: [shops/*.txt]¶";
    }

    public JsonNode checkOn(String instance, String metric) {
        return results()
                .get("checks")
                .valueStream()
                .filter(check -> check.get("instance").asText().equals(instance)
                        && check.get("metric").asText().equals(metric))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the folder of the catalogue's files. Without one, the test is skipped. */
    public static Path publicInstances() {
        String data = System.getenv("JSSP_TEST_DATA");
        assumeTrue(data != null, "JSSP_TEST_DATA does not name a folder of public benchmark files");
        return Path.of(data, "jsplib").toAbsolutePath();
    }
}
