package org.jssp.plugin.internal.spec;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jssp.plugin.internal.support.FileEncoding;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.ProblemCollector;
import org.jssp.plugin.internal.support.SourcePosition;

/** Finds a module's specs. */
public final class SpecFiles {
    static final String BASELINE_SUFFIX = ".baseline.json";

    private SpecFiles() {}

    /** Returns the YAML files of a folder, one file, or those that match a glob. */
    public static List<Path> find(Path base, String specs) {
        String location = specs.replace('\\', '/');
        boolean hasWildcard = location.contains("*") || location.contains("?");
        if (!hasWildcard && Files.exists(base.resolve(location), LinkOption.NOFOLLOW_LINKS)) {
            Path path = base.resolve(location).normalize();
            return Files.isDirectory(path) ? yamlFiles(path, "*") : List.of(path);
        }
        return yamlFiles(base, location);
    }

    static List<Path> yamlFiles(Path folder, String glob) {
        return Globs.find(folder, glob).stream().filter(SpecFiles::isYaml).toList();
    }

    static Path baselineOf(Path spec) {
        return spec.resolveSibling(stem(spec) + BASELINE_SUFFIX);
    }

    static boolean isYaml(Path file) {
        return file.toString().matches("(?is).*\\.ya?ml");
    }

    /** Returns the name of a spec's experiment. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]+$", "");
    }

    /** Each spec's stem names its output folder, so stems must differ, also where the file system ignores case. */
    public static void checkStems(List<Path> files, ProblemCollector problems) {
        Map<String, Path> byStem = new HashMap<>();
        for (Path file : files) {
            FileEncoding.objectionTo(file).ifPresent(objection -> {
                throw new JsspException(objection);
            });
            if (Folders.isBrokenLink(file)) {
                throw new JsspException(file + ": " + Folders.describeBrokenLink(file) + ".");
            }
            Path other = byStem.put(stem(file).toLowerCase(Locale.ROOT), file);
            SourcePosition position = SourcePosition.of(file.toString());
            if (other != null) {
                problems.error(
                        position,
                        "has the same stem as " + other + ", so their reports would share a folder. Rename one");
            } else if (stem(file).matches("\\.+|index\\.html|style\\.css|jssp-files\\.txt|(?s).*\\R.*")) {
                problems.error(position, "its stem cannot name a folder of reports. Rename it");
            }
        }
    }

    /** Tells whether a file looks like one of the plugin's own. */
    public static boolean isSpecOrBaseline(Path file) {
        return file.toString().endsWith(BASELINE_SUFFIX) || (isYaml(file) && SkippedFiles.looksLikeSpec(file));
    }
}
