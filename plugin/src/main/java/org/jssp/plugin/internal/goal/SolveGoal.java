package org.jssp.plugin.internal.goal;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.report.SolutionFolder;
import org.jssp.plugin.internal.run.Computer;
import org.jssp.plugin.internal.run.command.CommandHost;
import org.jssp.plugin.internal.run.local.HeapCheck;
import org.jssp.plugin.internal.run.local.LocalExecutor;
import org.jssp.plugin.internal.run.worker.HostSelector;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmDeclaration;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmFactory;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmKind;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.GridBinder;
import org.jssp.plugin.internal.spec.algorithm.RunBudget;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.jssp.plugin.internal.spec.classes.ClassFinder;
import org.jssp.plugin.internal.spec.yaml.YamlNode;
import org.jssp.plugin.internal.spec.yaml.YamlParser;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.Json;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.RecordingConsole;
import org.jssp.solver.Schedule;
import org.jssp.solver.internal.algorithm.cpsat.CpSat;
import org.jssp.solver.internal.algorithm.memetic.MemeticSearch;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.run.Misfits;

/** Solves one instance on all cores, and keeps the best run. */
public record SolveGoal(InstanceRepository repository, CommonOptions options) {
    private static final String DEFAULT_TIME = "10s";
    private static final String DEFAULT_ALGORITHM = "memetic";
    private static final String WORKERS = "workers";

    /**
     * What to solve, and how, as the user typed it.
     *
     * @param algorithm a name, or a map of settings as in a spec
     * @param timeLimit absent for ten seconds, unless the settings give a budget
     * @param start the file of a schedule to improve
     */
    public record Request(
            InstanceOption instance,
            String algorithm,
            @Nullable String timeLimit,
            long seed,
            @Nullable Path start) {}

    public void run(Request request, List<Path> classpath, Path outputDirectory) {
        Console console = repository.console();
        CommandHost commands = new CommandHost(repository.base(), outputDirectory.resolve("failed-runs"));
        try (HostSelector hosts =
                new HostSelector(classpath, options.orTools(), commands, options.jvm(), options.watchdog(), console)) {
            RecordingConsole log = new RecordingConsole(console, List.of());
            ExperimentCell cell = plan(request, hosts, log);
            options.strict().refuse(log.warnings());
            SolutionFolder output = SolutionFolder.claim(
                    outputDirectory, cell.benchmark().shop(), request.instance().source(repository.base()));
            hosts.build(cell.variant(), console);
            console.info("Solving " + cell.instanceName() + " ("
                    + cell.benchmark().instance() + ") in " + Numbers.count(cell.runs(), "run") + ": "
                    + Json.compact(cell.variant().given()));
            LocalExecutor.Settings settings = new LocalExecutor.Settings(options.threads(), options.watchdog(), "");
            LocalExecutor executor = new LocalExecutor(hosts, settings, task -> record -> {}, log);
            new InterruptibleSearch(cell, executor, output, log).run();
            commands.endServers();
            options.strict().refuse(log.warnings());
        }
    }

    private ExperimentCell plan(Request request, GridBinder binder, RecordingConsole log) {
        ProblemCollector problems = new ProblemCollector();
        AlgorithmDeclaration declaration = declaration(request, problems);
        List<AlgorithmVariant> variants = binder.bind(declaration, problems);
        problems.warnings().forEach(warning -> log.warn(warning.toString()));
        BenchmarkInstance benchmark = request.instance().resolve(repository, problems, log);
        if (variants.size() != 1) {
            throw new JsspException("The algorithm's settings make a grid. Give each one value, or use a spec.");
        }
        AlgorithmFactory factory = new AlgorithmFactory(ClassFinder.NONE);
        AlgorithmVariant asGiven = factory.withEstimates(variants.get(0));
        int workers = workersFor(asGiven, benchmark, options.threads());
        AlgorithmVariant variant = workers == 1
                ? asGiven
                : factory.withEstimates(
                        binder.bind(withWorkers(declaration, workers), problems).get(0));
        if (variant.target().needsBestKnown() && benchmark.bestKnown().isEmpty()) {
            throw new JsspException(
                    "No best makespan is known for " + benchmark.name() + ". Give the target as a number.");
        }
        if (variant.isImported()) {
            throw new JsspException("'schedules' solves nothing. Put it in a spec, or verify one file with the"
                    + " command line's 'check'.");
        }
        ExperimentCell cell = new ExperimentCell(
                benchmark, variant, Math.max(1, options.threads() / variant.threads()), request.seed(), RunBudget.NONE);
        cell.mismatch().or(cell::mismatchOfLayout).ifPresent(mismatch -> problems.error(variant.position(), mismatch));
        HeapCheck.check(cell, options.jvm().givesThisHeapTo(variant), log.frontEnd(), problems);
        problems.throwIfAny();
        options.warnOfConflicts(List.of(cell), log);
        Path start = request.start();
        return start == null ? cell : cell.startingFrom(readStart(request.instance(), start, cell));
    }

    private Schedule readStart(InstanceOption instance, Path file, ExperimentCell cell) {
        Console console = repository.console();
        if (cell.variant().runsOn(AlgorithmKind.Host.PROGRAM)) {
            throw new JsspException("A command cannot be given a schedule to start from. Leave out "
                    + console.frontEnd().option("start") + ", or name the file in the command.");
        }
        CheckedSchedule checked = instance.readSchedule(file, cell.benchmark(), null, console.frontEnd());
        if (checked.fault().isPresent()) {
            String more = checked.faults().size() > 1 ? " The command line's 'check' lists its other faults." : "";
            throw new JsspException(
                    file + ": " + Misfits.infeasibleStart(checked.fault().get()) + "." + more);
        }
        Schedule start = checked.schedule().orElseThrow();
        console.info("Starting from " + file + ", with makespan "
                + cell.benchmark().scale().format(start.makespan()) + ".");
        return start;
    }

    /** Workers would split a limit on the moves among them, so they help only a run with just a time limit. */
    private static int workersFor(AlgorithmVariant variant, BenchmarkInstance benchmark, int threads) {
        if (variant.given().has(WORKERS)) {
            return 1;
        } else if (variant.estimates() instanceof CpSat) {
            return threads < Computer.CORES ? threads : Math.max(threads, CpSat.ADVISED_WORKERS);
        }
        boolean mayChoose = variant.estimates() instanceof MemeticSearch search && search.iterations() == null;
        return mayChoose ? MemeticSearch.bestWorkers(benchmark.instance(), threads) : 1;
    }

    private static AlgorithmDeclaration withWorkers(AlgorithmDeclaration declaration, int workers) {
        YamlNode.Mapping setting =
                OptionText.asNode("the workers", String.valueOf(workers)).orUnder(WORKERS);
        return new AlgorithmDeclaration(
                declaration.label(),
                declaration.position(),
                declaration.settings().overriddenBy(setting));
    }

    private static AlgorithmDeclaration declaration(Request request, ProblemCollector problems) {
        YamlNode given = YamlParser.parse("the algorithm", request.algorithm(), problems)
                .orElse(OptionText.asNode("the algorithm", DEFAULT_ALGORITHM));
        YamlNode.Mapping settings = given.orUnder("type");
        boolean hasBudget =
                Stream.of("timeLimit", "iterations", "generations").anyMatch(settings.members()::containsKey);
        if (request.timeLimit() != null || !hasBudget) {
            YamlNode time = OptionText.asNode("the time limit", requireNonNullElse(request.timeLimit(), DEFAULT_TIME));
            settings = new YamlNode.Mapping(
                    given.position(),
                    settings.overriddenBy(time.orUnder("timeLimit")).members());
        }
        String untyped = settings.get("command").isPresent() ? "command" : DEFAULT_ALGORITHM;
        String label = settings.get("type").orElse(given) instanceof YamlNode.Scalar type ? type.text() : untyped;
        return new AlgorithmDeclaration(label, given.position(), settings);
    }
}
