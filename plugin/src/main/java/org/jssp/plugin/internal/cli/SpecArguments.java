package org.jssp.plugin.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.support.JsspException;
import picocli.CommandLine.Parameters;

/** Which specs a command works on. */
final class SpecArguments {
    @Parameters(paramLabel = "SPECS", defaultValue = "src/jssp", description = "Folders, files or globs of YAML specs.")
    List<String> locations;

    List<Path> find() {
        Path base = Path.of("").toAbsolutePath();
        return locations.stream()
                .flatMap(location -> {
                    List<Path> found = SpecFiles.find(base, location);
                    if (found.isEmpty()) {
                        throw new JsspException("There is no spec at '" + location + "' in " + base
                                + ". Name a folder, file or glob of YAML specs.");
                    }
                    return found.stream();
                })
                .distinct()
                .toList();
    }
}
