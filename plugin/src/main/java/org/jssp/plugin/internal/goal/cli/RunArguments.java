package org.jssp.plugin.internal.goal.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.RunOptions;
import org.jssp.plugin.internal.goal.Workspace;
import org.jssp.plugin.internal.report.ExperimentIndex;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.run.slurm.SlurmOptions;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.Classpaths;
import org.jssp.plugin.internal.support.FrontEnd;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How the specs' runs are made. */
final class RunArguments {
    @Mixin
    CommonArguments common;

    @Option(
            names = "--run-store",
            paramLabel = "FOLDER",
            defaultValue = "target/jssp-runs",
            description = "Where finished runs are kept.")
    Path runStore;

    @Option(names = "--dry-run", description = "Checks the specs and lists the runs.")
    boolean dryRun;

    @Option(names = "--force", description = "Ignores stored runs.")
    boolean force;

    @Option(names = "--shard", paramLabel = "K/N", description = "Makes one share of the runs, and gives no verdict.")
    @Nullable
    String shard;

    @Option(
            names = "--only",
            paramLabel = "INSTANCE/LABEL/RUN",
            description = "experiment makes just these runs, and gives no verdict. baseline records just these cells.")
    @Nullable
    String only;

    @Option(names = "--executor", paramLabel = "NAME", defaultValue = "local", description = "local or slurm.")
    String executor;

    @Option(names = "--slurm-partition", paramLabel = "NAME", description = "Slurm's partition.")
    String partition = "";

    @Option(names = "--slurm-account", paramLabel = "NAME", description = "The account to charge.")
    String account = "";

    @Option(names = "--slurm-time", paramLabel = "TIME", description = "The time limit of each task.")
    String time = "";

    @Option(names = "--slurm-cpus", paramLabel = "N", defaultValue = "1", description = "The CPUs of each task.")
    int cpus;

    @Option(names = "--slurm-memory", paramLabel = "SIZE", description = "The memory of each task.")
    String memory = "";

    @Option(
            names = "--slurm-tasks",
            paramLabel = "N",
            defaultValue = "64",
            description = "The most tasks in the array.")
    int tasks;

    @Option(names = "--slurm-java", paramLabel = "COMMAND", description = "The java command on the nodes.")
    String java = "";

    @Option(names = "--slurm-options", paramLabel = "TEXT", description = "Further options for sbatch.")
    String sbatchOptions = "";

    @Option(
            names = "--slurm-retries",
            paramLabel = "N",
            defaultValue = "2",
            description = "How often lost runs are submitted again.")
    int retries;

    @Option(
            names = "--slurm-hold-limit",
            paramLabel = "TIME",
            defaultValue = SlurmOptions.DEFAULT_HOLD_LIMIT,
            description = "How long a job may stay held.")
    String holdLimit;

    /** Removes the reports that these specs are about to replace. */
    void removeOutdatedReports(List<Path> specs) {
        if (!dryRun && RunOptions.only(only) == null) {
            ExperimentIndex.removeOutdated(new OutputFolder(common.outputDirectory), specs);
        }
    }

    Workspace workspace(InstanceRepository repository) {
        return new Workspace(
                repository.base(),
                false,
                common.classpath(),
                repository,
                new RunStore(runStore),
                new OutputFolder(common.outputDirectory),
                repository.console());
    }

    RunOptions options() {
        SlurmOptions slurm = new SlurmOptions(
                partition,
                account,
                time,
                cpus,
                memory,
                tasks,
                java,
                sbatchOptions,
                retries,
                RunOptions.holdLimit(holdLimit, FrontEnd.COMMAND_LINE),
                SlurmOptions.FILE_WAIT);
        return new RunOptions(
                common.options(),
                force,
                dryRun,
                RunOptions.shard(shard),
                RunOptions.only(only),
                RunOptions.slurm(executor, slurm),
                () -> Classpaths.locationOf(Main.class));
    }
}
