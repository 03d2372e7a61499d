package org.jssp.plugin.internal.workflow;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.analysis.Measured;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.binding.AlgorithmBinder;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.fetch.InstanceRepository;
import org.jssp.plugin.internal.report.FileNames;
import org.jssp.plugin.internal.report.OutputFolder;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.run.CellResult;
import org.jssp.plugin.internal.run.HeapCheck;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.Benchmark;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.InstanceResolver;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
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
            long seed,
            @Nullable Integer threads) {}

    public void solve(Request request, List<Path> classpath, Path outputDirectory) {
        try (UserClasses classes = new UserClasses(classpath)) {
            Problems problems = new Problems();
            List<Variant> variants = variants(request, classes, new Values(problems));
            Benchmark benchmark = benchmark(request.instance(), request.format(), problems);
            if (variants.size() != 1
                    || (Variant.BEST_KNOWN.equals(variants.get(0).target())
                            && benchmark.bestKnown().isEmpty())) {
                throw new JsspException(
                        variants.size() != 1
                                ? "The algorithm's settings make a grid. Give each one value, or use a spec."
                                : "No best makespan is known for " + benchmark.name()
                                        + ". Give the target as a number.");
            }
            Cell cell = new Cell(benchmark, variants.get(0), RunOptions.threads(request.threads()), request.seed());
            HeapCheck.check(cell, true, problems);
            problems.throwIfAny();
            console.info("Solving " + benchmark.name() + " (" + benchmark.instance() + ") in "
                    + Numbers.count(cell.runs(), "run") + ": "
                    + Json.compact(cell.variant().given()));
            Measured best = run(cell, classes);
            OutputFolder output =
                    new OutputFolder(outputDirectory.resolve(new FileNames().of(benchmark.name()) + "-solution"));
            SolutionReport.write(best, output);
            console.info(SolutionReport.headline(benchmark, best.sample().best()));
            console.info("Schedule: " + output.root().resolve("schedule.csv"));
            console.info("Gantt chart: " + output.root().resolve("index.html"));
        }
    }

    private Measured run(Cell cell, UserClasses classes) {
        CellResult result = new CellResult(cell, 0);
        new LocalExecutor(cell.runs(), record -> {}, classes, console)
                .execute(
                        IntStream.rangeClosed(1, cell.runs())
                                .mapToObj(run -> new RunTask(cell, "", run, 1))
                                .toList(),
                        (task, record) -> result.add(task.run(), record));
        return new Measured(result, new Sample(result.makespans()));
    }

    private static List<Variant> variants(Request request, UserClasses classes, Values values) {
        Value given = YamlParser.parse("the algorithm", request.algorithm(), values.problems())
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
        return new AlgorithmBinder(classes, values).bind(label, given.place(), settings);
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
