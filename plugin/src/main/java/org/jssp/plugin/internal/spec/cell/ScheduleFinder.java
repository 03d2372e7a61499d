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
public record ScheduleFinder(Path module, ProblemCollector problems) {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    /** Returns a cell with a run for each file, for each instance. */
    public List<ExperimentCell> cells(
            List<BenchmarkInstance> instances, AlgorithmVariant variant, long specSeed, RunBudget budget) {
        List<ExperimentCell> cells = new ArrayList<>();
        for (BenchmarkInstance instance : instances) {
            List<ScheduleSource> files = find(instance, variant);
            cells.add(new ExperimentCell(instance, variant, Math.max(1, files.size()), specSeed, budget, files, null));
        }
        if (new ExternalSettings(variant.given()).runs().isEmpty()) {
            warnIfUneven(
                    cells.stream().filter(cell -> !cell.schedules().isEmpty()).toList());
        }
        return cells;
    }

    private List<ScheduleSource> find(BenchmarkInstance instance, AlgorithmVariant variant) {
        ExternalSettings settings = new ExternalSettings(variant.given());
        String shown = patternFor(instance.name(), settings);
        List<ScheduleSource> files =
                matches(shown, patternFor(instance.name().replaceAll("[*?\\[{]", "[$0]"), settings)).stream()
                        .map(file -> new ScheduleSource(file, Folders.pathFrom(module, file)))
                        .sorted(Comparator.comparing(file -> withAlignedNumbers(file.name())))
                        .toList();
        String cell = variant.label() + " on " + instance.name();
        if (files.isEmpty()) {
            problems.error(
                    variant.position(),
                    cell + " has no schedule, as '" + shown + "' matches no file. Paths there are relative to " + module
                            + ", not to the spec");
        } else if (files.size() != settings.runs().orElse(files.size())) {
            problems.error(
                    variant.position(),
                    cell + " must have " + Numbers.count(settings.runs().orElseThrow(), "run") + ", but '" + shown
                            + "' matches " + Numbers.count(files.size(), "file")
                            + ". Add or remove files, or change its 'runs'");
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

    /** So run2 comes before run10. */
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
            problems.warn(
                    fewest.variant().position(),
                    fewest.label() + " has " + Numbers.count(most.runs(), "schedule") + " for "
                            + most.benchmark().name() + ", but " + fewest.runs() + " for "
                            + fewest.benchmark().name()
                            + ". Add the missing files, or put these instances in separate benchmarks");
        }
    }
}
