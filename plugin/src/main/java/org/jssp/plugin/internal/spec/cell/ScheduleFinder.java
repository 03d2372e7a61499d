package org.jssp.plugin.internal.spec.cell;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.spec.algorithm.AlgorithmVariant;
import org.jssp.plugin.internal.spec.algorithm.ExternalSettings;
import org.jssp.plugin.internal.spec.algorithm.RunBudget;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.Numbers;
import org.jssp.plugin.internal.support.ProblemCollector;

/** Finds the files that {@code schedules} names for each instance. */
public record ScheduleFinder(AlgorithmVariant variant, Path module, ProblemCollector problems) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** Returns a cell with a run for each file, for each instance. */
    public List<ExperimentCell> cells(List<BenchmarkInstance> instances, long specSeed, RunBudget budget) {
        ExternalSettings settings = new ExternalSettings(variant.given());
        List<ExperimentCell> cells = new ArrayList<>();
        for (BenchmarkInstance instance : instances) {
            List<ScheduleSource> files = find(instance.name(), settings);
            cells.add(new ExperimentCell(instance, variant, Math.max(1, files.size()), specSeed, budget, files, null));
        }
        if (settings.runs().isEmpty()) {
            warnIfUneven(
                    cells.stream().filter(cell -> !cell.schedules().isEmpty()).toList());
        }
        return cells;
    }

    private List<ScheduleSource> find(String instance, ExternalSettings settings) {
        String shown = patternFor(instance, settings);
        String glob = patternFor(instance.replaceAll("[*?\\[{]", "[$0]"), settings);
        List<ScheduleSource> files = matches(shown, glob).stream()
                .map(file -> new ScheduleSource(file, Folders.pathFrom(module, file)))
                .sorted(Comparator.comparing(file -> withAlignedNumbers(file.name())))
                .toList();
        String cell = variant.label() + " on " + instance;
        int runs = settings.runs().orElse(files.size());
        if (files.isEmpty()) {
            String hint = "Paths there are relative to " + module + ", not to the spec";
            problems.error(variant.position(), cell + " has no schedule, as '" + shown + "' matches no file. " + hint);
        } else if (files.size() != runs) {
            String fault = cell + " must have " + Numbers.count(runs, "run") + ", but '" + shown + "' matches "
                    + Numbers.count(files.size(), "file");
            problems.error(variant.position(), fault + ". Add or remove files, or change its 'runs'");
        }
        return files;
    }

    private static String patternFor(String name, ExternalSettings settings) {
        return settings.filledWith(Map.of("instance", name, "name", name))
                .get(0)
                .replace('\\', '/');
    }

    private List<Path> matches(String path, String glob) {
        try {
            Path named = module.resolve(path).normalize();
            if (Files.exists(named)) {
                return Files.isDirectory(named) ? Globs.find(named, "*") : List.of(named);
            }
        } catch (InvalidPathException onlyAPattern) {
            // Windows allows no star in a path.
        }
        return Globs.find(module, glob);
    }

    /** Pads the numbers in a name, so that run2 sorts before run10. */
    private static String withAlignedNumbers(String name) {
        return NUMBER.matcher(name)
                .replaceAll(number -> "0".repeat(18 - number.group().length()) + number.group());
    }

    private void warnIfUneven(List<ExperimentCell> cells) {
        if (cells.isEmpty()) {
            return;
        }
        ExperimentCell fewest = Collections.min(cells, Comparator.comparingInt(ExperimentCell::runs));
        ExperimentCell most = Collections.max(cells, Comparator.comparingInt(ExperimentCell::runs));
        if (fewest.runs() < most.runs()) {
            String fault = variant.label() + " has " + Numbers.count(most.runs(), "schedule") + " for "
                    + most.instanceName() + ", but " + fewest.runs() + " for " + fewest.instanceName();
            String fix = ". Add the missing files, or put these instances in separate benchmarks";
            problems.warn(variant.position(), fault + fix);
        }
    }
}
