package org.jssp.plugin.internal.goal;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.run.RunSelection;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.run.slurm.SlurmOptions;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;

/**
 * Which of the specs' runs are made, and where. None of it changes a result.
 *
 * @param only absent for all runs
 * @param slurm absent to run on this machine
 * @param commandLineJar what Slurm's tasks run
 */
public record RunOptions(
        CommonOptions common,
        boolean force,
        boolean dryRun,
        @Nullable Shard shard,
        @Nullable RunSelection only,
        @Nullable SlurmOptions slurm,
        Supplier<Path> commandLineJar) {
    public RunOptions {
        if (shard != null && only != null) {
            throw new JsspException("Both a shard and 'only' choose the runs to make. Give one of them.");
        }
    }

    /** Checks the options as a user gave them. */
    public static RunOptions of(
            CommonOptions common,
            boolean force,
            boolean dryRun,
            @Nullable String shard,
            @Nullable String only,
            @Nullable SlurmOptions slurm,
            Supplier<Path> commandLineJar) {
        Shard share = shard == null || shard.isBlank() ? null : Shard.parse(shard);
        RunSelection selection = only == null || only.isBlank() ? null : new RunSelection(only);
        return new RunOptions(common, force, dryRun, share, selection, slurm, commandLineJar);
    }

    /** Tells whether this is a dry run or a shard, which end without results and without a verdict. */
    boolean makesNoResults() {
        return dryRun || shard != null;
    }

    public static Duration holdLimit(String text, FrontEnd frontEnd) {
        return OptionText.asDuration(frontEnd.option("slurm.holdLimit"), text, "the limit");
    }

    /** Returns the options if the executor is Slurm. */
    public static @Nullable SlurmOptions slurm(String executor, SlurmOptions options) {
        if (!executor.matches("(?i)local|slurm")) {
            throw new JsspException("The executor is '" + executor + "', but must be local or slurm.");
        }
        return executor.equalsIgnoreCase("slurm") ? options : null;
    }
}
