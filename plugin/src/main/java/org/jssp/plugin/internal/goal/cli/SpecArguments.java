package org.jssp.plugin.internal.goal.cli;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jssp.plugin.internal.goal.FoundSpecs;
import org.jssp.plugin.internal.spec.SkippedFiles;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import picocli.CommandLine.Parameters;

/** Which specs a command works on. */
final class SpecArguments {
    @Parameters(paramLabel = "SPECS", defaultValue = "src/jssp", description = "Folders, files or globs of YAML specs.")
    List<String> locations;

    /** Returns the specs that there are. */
    List<Path> existing() {
        return locations.stream()
                .flatMap(location -> SpecFiles.find(base(), location).stream())
                .distinct()
                .toList();
    }

    /** Fails if a location has no spec. */
    FoundSpecs find() {
        List<String> skipped = SkippedFiles.warnings(base(), locations, file -> false);
        for (String location : locations) {
            if (SpecFiles.find(base(), location).isEmpty()) {
                throw new JsspException("There is no spec at '" + location + "' in " + base()
                        + ". Name a folder, file or glob of YAML specs."
                        + skipped.stream().map(warning -> "\n" + warning).collect(joining()));
            }
        }
        return new FoundSpecs(
                existing(), Stream.concat(propertiesOfMaven(), skipped.stream()).toList());
    }

    /** Whoever knows the Maven goals may give their properties to java. */
    private static Stream<String> propertiesOfMaven() {
        return System.getProperties().stringPropertyNames().stream()
                .filter(name -> name.startsWith("jssp."))
                .sorted()
                .map(name -> "The property " + name
                        + " has no effect without Maven. Put an option after the command, such as "
                        + FrontEnd.COMMAND_LINE.option(name.substring("jssp.".length())) + ".");
    }

    private static Path base() {
        return Path.of("").toAbsolutePath();
    }
}
