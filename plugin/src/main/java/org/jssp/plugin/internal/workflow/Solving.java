package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.AlgorithmFactory;
import org.jssp.plugin.internal.binding.ClassFinder;
import org.jssp.plugin.internal.binding.Declaration;
import org.jssp.plugin.internal.binding.GridBinder;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.report.FileNames;
import org.jssp.plugin.internal.report.OutputFolder;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.run.HeapCheck;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.InstanceResolver;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Notices;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.worker.Hosts;
import org.jssp.plugin.internal.yaml.Place;
import org.jssp.plugin.internal.yaml.Problems;
import org.jssp.plugin.internal.yaml.Value;
import org.jssp.plugin.internal.yaml.Values;
import org.jssp.plugin.internal.yaml.YamlParser;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.format.Format;
import org.jssp.solver.internal.format.ScheduleFiles;
import org.jssp.solver.internal.model.ScheduleChecker;

/** Solves one instance with a run on each core, and keeps the best; or checks a schedule for it. */
public record Solving(InstanceRepository repository, Console console) {
    private static final String DEFAULT_TIME = "10s";

    /**
     * What to solve, and how, as the user typed it.
     *
     * @param algorithm a name, or a map of settings as in a spec
     * @param timeLimit absent for ten seconds, unless the settings give a budget
     */
    public record Request(
            String instance,
            @Nullable String format,
            String algorithm,
            @Nullable String timeLimit,
            long seed) {}

    public void solve(Request request, CommonOptions options, List<Path> classpath, Path outputDirectory) {
        try (Hosts hosts = new Hosts(classpath, repository.base(), options.jvm(), options.watchdog(), console)) {
            Notices notices = new Notices(console, List.of());
            Cell cell = plan(request, options, hosts, notices);
            OutputFolder output = new OutputFolder(
                    outputDirectory.resolve(new FileNames().of(cell.benchmark().name()) + "-solution"));
            SolutionReport.checkWritable(output);
            refuseIfStrict(options, notices);
            console.info("Solving " + cell.benchmark().name() + " ("
                    + cell.benchmark().instance() + ") in " + Numbers.count(cell.runs(), "run") + ": "
                    + Json.compact(cell.variant().given()));
            LocalExecutor.Settings settings = new LocalExecutor.Settings(cell.runs(), options.watchdog(), "");
            new Search(cell, new LocalExecutor(hosts, settings, record -> {}, notices), output, notices).run();
            refuseIfStrict(options, notices);
        }
    }

    private void refuseIfStrict(CommonOptions options, Notices notices) {
        if (options.strict()) {
            Strictness.refuse(notices.warnings(), console.frontEnd());
        }
    }

    private Cell plan(Request request, CommonOptions options, GridBinder binder, Notices notices) {
        Problems problems = new Problems();
        List<Variant> variants = binder.bind(declaration(request, problems), problems);
        problems.warnings().forEach(warning -> notices.warn(warning.toString()));
        Benchmark benchmark = benchmark(request.instance(), request.format(), problems);
        if (variants.size() != 1) {
            throw new JsspException("The algorithm's settings make a grid. Give each one value, or use a spec.");
        }
        Variant variant = new AlgorithmFactory(ClassFinder.NONE).withDemands(variants.get(0));
        if (Variant.BEST_KNOWN.equals(variant.target()) && benchmark.bestKnown().isEmpty()) {
            throw new JsspException(
                    "No best makespan is known for " + benchmark.name() + ". Give the target as a number.");
        }
        Cell cell = new Cell(benchmark, variant, options.threads(), request.seed());
        HeapCheck.check(cell, options.jvm().givesThisHeapTo(variant), console.frontEnd(), problems);
        problems.throwIfAny();
        options.warnOfDoubts(List.of(cell), notices);
        return cell;
    }

    private static Declaration declaration(Request request, Problems problems) {
        Value given = YamlParser.parse("the algorithm", request.algorithm(), problems)
                .orElseGet(() -> option("the algorithm", "memetic"));
        Value.Mapping settings = given instanceof Value.Mapping mapping
                ? mapping
                : new Value.Mapping(given.place(), Map.of("type", new Value.Member(given.place(), given)));
        if (request.timeLimit() != null
                || Stream.of("timeLimit", "iterations", "generations").noneMatch(settings.members()::containsKey)) {
            Value time = option("the time limit", requireNonNullElse(request.timeLimit(), DEFAULT_TIME));
            settings = settings.overriddenBy(
                    new Value.Mapping(given.place(), Map.of("timeLimit", new Value.Member(time.place(), time))));
        }
        String label = settings.get("type").orElse(given) instanceof Value.Scalar type ? type.text() : "memetic";
        return new Declaration(label, given.place(), settings);
    }

    private static Value option(String name, String text) {
        return new Value.Scalar(new Place(name, 0, 0), text, true);
    }

    private Benchmark benchmark(String instance, @Nullable String format, Problems problems) {
        Values values = new Values(problems);
        Format layout = format == null
                ? null
                : values.choice(option("the format", format), "format", Format.values())
                        .orElse(null);
        List<Benchmark> found = new InstanceResolver(repository.base(), repository::load, values)
                .resolve(option("the instance", instance), layout);
        problems.throwIfAny();
        if (found.size() > 1) {
            throw new JsspException("'" + instance + "' means " + found.size() + " instances: "
                    + found.stream().limit(200).map(Benchmark::name).collect(joining(", "))
                    + ". Name one; for one of a file, write FILE#name or FILE#1.");
        }
        return found.get(0);
    }

    /** Tells whether a schedule is feasible, and shows its makespan or its fault. */
    public boolean check(String instance, @Nullable String format, Path scheduleFile) {
        Benchmark benchmark = benchmark(instance, format, new Problems());
        Schedule schedule = ScheduleFiles.read(scheduleFile, benchmark.shop());
        Optional<String> fault = ScheduleChecker.fault(benchmark.shop(), schedule);
        console.info(fault.map(found -> "Infeasible: " + found + ".")
                .orElseGet(() -> "Feasible. " + SolutionReport.headline(benchmark, schedule.makespan())));
        return fault.isEmpty();
    }
}
