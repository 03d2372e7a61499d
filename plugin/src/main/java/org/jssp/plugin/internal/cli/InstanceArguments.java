package org.jssp.plugin.internal.cli;

import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.workflow.InstanceOption;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one instance that a command works on. */
final class InstanceArguments {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "A file, FILE#name, or a name in the catalogue.")
    String name;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "pairs or taillard, for a file that can be read in two ways.")
    @Nullable
    String format;

    InstanceOption option() {
        return new InstanceOption(name, format);
    }
}
