package org.jssp.plugin.internal.workflow;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.UserClasses;
import org.jssp.plugin.internal.run.LocalExecutor;
import org.jssp.plugin.internal.run.RunExecutor;
import org.jssp.plugin.internal.run.RunKeys;
import org.jssp.plugin.internal.run.Runner;
import org.jssp.plugin.internal.run.Shard;
import org.jssp.plugin.internal.slurm.SlurmExecutor;
import org.jssp.plugin.internal.slurm.SlurmOptions;
import org.jssp.plugin.internal.support.JsspException;

/**
 * How runs are made. None of it changes a result.
 *
 * @param slurm absent to run in this process
 * @param commandLineJar what Slurm's tasks run
 */
public record RunOptions(
        int threads,
        boolean force,
        boolean dryRun,
        @Nullable Shard shard,
        @Nullable SlurmOptions slurm,
        Supplier<Path> commandLineJar) {
    /** Checks the options as a user gave them. */
    public static RunOptions of(
            @Nullable Integer threads,
            boolean force,
            boolean dryRun,
            @Nullable String shard,
            String executor,
            SlurmOptions slurm,
            Supplier<Path> commandLineJar) {
        if (!executor.matches("(?i)local|slurm")) {
            throw new JsspException("The executor is '" + executor + "', but must be local or slurm.");
        }
        return new RunOptions(
                threads(threads),
                force,
                dryRun,
                shard == null || shard.isBlank() ? null : Shard.parse(shard),
                executor.equalsIgnoreCase("slurm") ? slurm : null,
                commandLineJar);
    }

    static int threads(@Nullable Integer given) {
        if (given != null && given < 1) {
            throw new JsspException("The number of threads is " + given + ", but must be at least 1.");
        }
        return given == null ? Runtime.getRuntime().availableProcessors() : given;
    }

    Runner runner(Workspace workspace, UserClasses classes) {
        RunExecutor executor = slurm == null
                ? new LocalExecutor(threads, workspace.store()::write, classes, workspace.console())
                : new SlurmExecutor(
                        slurm, workspace.store(), commandLineJar, workspace.classpath(), workspace.console());
        return new Runner(new RunKeys(workspace.classpath()), workspace.store(), executor, force, workspace.console());
    }
}
