package org.jssp.plugin.internal.goal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jssp.plugin.internal.goal.FoundSpecs;
import org.jssp.plugin.internal.spec.SkippedFiles;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.support.FrontEnd;
import picocli.CommandLine.Parameters;

/** Which specs a command works on. */
final class SpecArguments {
    @Parameters(paramLabel = "SPECS", defaultValue = "src/jssp", description = "Folders, files or globs of YAML specs.")
    private List<String> locations;

    /** Each location must have a spec. */
    FoundSpecs find() {
        Set<Path> files = new LinkedHashSet<>();
        String error = null;
        for (String location : locations) {
            List<Path> found = SpecFiles.find(Main.BASE, location);
            files.addAll(found);
            if (found.isEmpty() && error == null) {
                error = "There is no spec at '" + location + "' in " + Main.BASE
                        + ". Name a folder, file or glob of YAML specs.";
            }
        }
        List<String> warnings = new ArrayList<>(error == null ? mavenPropertyWarnings() : List.of());
        warnings.addAll(SkippedFiles.warnings(Main.BASE, locations, file -> false));
        return new FoundSpecs(List.copyOf(files), warnings, error);
    }

    /** Warns of each -Djssp.* property, which a user of the Maven goals may give to java out of habit. */
    private static List<String> mavenPropertyWarnings() {
        return System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("jssp."))
                .sorted()
                .map(name -> "The property " + name
                        + " has no effect without Maven. Put an option after the command, such as "
                        + FrontEnd.COMMAND_LINE.option(name.substring("jssp.".length())) + ".")
                .toList();
    }
}
