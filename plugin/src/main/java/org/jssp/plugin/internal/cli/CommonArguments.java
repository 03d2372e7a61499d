package org.jssp.plugin.internal.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.JsspException;
import picocli.CommandLine.Option;

/** What every command that runs an algorithm takes. */
final class CommonArguments {
    @Option(
            names = {"--classpath", "-cp"},
            paramLabel = "PATH",
            description = "Folders and jars with your classes, written as for java.")
    @Nullable
    String classpath;

    @Option(
            names = "--output-directory",
            paramLabel = "FOLDER",
            defaultValue = "target/jssp",
            description = "Where the reports go.")
    Path outputDirectory;

    @Option(names = "--threads", paramLabel = "N", description = "Runs side by side. Default: all cores.")
    @Nullable
    Integer threads;

    List<Path> classpath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(requireNonNullElse(classpath, ""))
                .filter(entry -> !entry.isEmpty())
                .flatMap(entry -> {
                    if (entry.endsWith("*")) {
                        return Globs.find(Path.of("").toAbsolutePath(), entry + ".jar").stream();
                    }
                    if (!Files.exists(Path.of(entry))) {
                        throw new JsspException("The classpath names '" + entry
                                + "', which does not exist. Compile your classes first.");
                    }
                    return Stream.of(Path.of(entry).toAbsolutePath());
                })
                .toList();
    }
}
