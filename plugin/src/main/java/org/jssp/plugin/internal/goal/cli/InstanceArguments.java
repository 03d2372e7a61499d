package org.jssp.plugin.internal.goal.cli;

import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.InstanceOption;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The one instance that a command works on. */
final class InstanceArguments {
    @Parameters(index = "0", paramLabel = "INSTANCE", description = "A file, FILE#name, or a name in the catalogue.")
    private String name;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "pairs, taillard, fjs, json or csv, for a file that can be read in two ways.")
    private @Nullable String format;

    @Option(
            names = "--columns",
            paramLabel = "MAP",
            description = "The headings that are not recognised, such as '{job: Auftrag, duration: Zeit}'.")
    private @Nullable String columns;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "For a file in a legacy code page, such as windows-1251.")
    private @Nullable String encoding;

    @Option(names = "--sheet", paramLabel = "NAME", description = "For a workbook with several tables.")
    private @Nullable String sheet;

    @Option(names = "--decimals", paramLabel = "N", description = "Rounds the durations to so many decimals.")
    private @Nullable String decimals;

    InstanceOption option() {
        return new InstanceOption(name, format, columns, encoding, sheet, decimals);
    }
}
