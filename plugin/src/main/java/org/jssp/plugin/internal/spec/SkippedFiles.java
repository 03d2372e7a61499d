package org.jssp.plugin.internal.spec;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.ShortTexts;
import org.jssp.solver.internal.io.text.InputException;

/** Finds the files among a module's specs that look like specs or baselines, but that a build does not use. */
public final class SkippedFiles {
    private static final Pattern NAMES_BENCHMARKS = Pattern.compile("(?m)(^|[{,])\\s*[\"']?benchmarks[\"']?\\s*:");
    private static final Pattern MISNAMED_YAML = Pattern.compile("(?is).*\\.(ya?ml\\.txt|yam|ymal|yalm)");

    private SkippedFiles() {}

    /**
     * Returns a warning for each such file.
     *
     * @param locations the folders, files and globs that the specs were asked for by
     * @param isRunElsewhere tells the specs that the project runs at another time, such as in another execution
     */
    public static List<String> warnings(Path base, List<String> locations, Predicate<Path> isRunElsewhere) {
        Set<Path> specs = new HashSet<>();
        locations.forEach(location -> specs.addAll(SpecFiles.find(base, location)));
        Set<String> warnings = new LinkedHashSet<>();
        for (String location : locations) {
            for (Path file : filesNear(base, location)) {
                if (!specs.contains(file) && !isRunElsewhere.test(file)) {
                    warningOn(file, base).ifPresent(warnings::add);
                }
            }
        }
        return List.copyOf(warnings);
    }

    /** Returns all files under a folder. Beside a file or a glob, which is a choice of specs, only baselines count. */
    private static List<Path> filesNear(Path base, String location) {
        if (!Globs.isGlob(location) && Files.isDirectory(base.resolve(location))) {
            return Globs.find(base.resolve(location).normalize(), "**");
        }
        Set<Path> folders = new LinkedHashSet<>();
        SpecFiles.find(base, location).forEach(spec -> folders.add(requireNonNull(spec.getParent())));
        List<Path> baselines = new ArrayList<>();
        folders.forEach(folder -> baselines.addAll(Globs.find(folder, "*" + SpecFiles.BASELINE_SUFFIX)));
        return baselines;
    }

    private static Optional<String> warningOn(Path file, Path base) {
        String name = String.valueOf(file.getFileName());
        String shown = file.startsWith(base) ? base.relativize(file).toString().replace('\\', '/') : name;
        if (name.endsWith(SpecFiles.BASELINE_SUFFIX) && !hasSpec(file)) {
            return Optional.of(shown + " has no spec of its name beside it, so nothing is held against it."
                    + " Give it the name of its spec, or remove it.");
        }
        if (SpecFiles.isYaml(file) && looksLikeSpec(file)) {
            return Optional.of(shown + " is not run, because it lies in a subfolder."
                    + " Move it up, or name the specs with a glob that has ** in it.");
        }
        if (MISNAMED_YAML.matcher(name).matches() && looksLikeSpec(file)) {
            return Optional.of(shown + " is not run, because its name does not end in .yaml or .yml. Rename it.");
        }
        return Optional.empty();
    }

    private static boolean hasSpec(Path baseline) {
        String name = String.valueOf(baseline.getFileName());
        List<Path> specs = SpecFiles.yamlFiles(requireNonNull(baseline.getParent()), "*");
        return specs.stream().anyMatch(spec -> name.equals(SpecFiles.stem(spec) + SpecFiles.BASELINE_SUFFIX));
    }

    /** Other YAML, such as an algorithm's own configuration, may lie among the specs. */
    static boolean looksLikeSpec(Path file) {
        try {
            return NAMES_BENCHMARKS.matcher(ShortTexts.read(file)).find();
        } catch (InputException unreadable) {
            return true;
        }
    }
}
