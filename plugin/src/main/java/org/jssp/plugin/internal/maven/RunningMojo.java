package org.jssp.plugin.internal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResolutionException;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.report.ExperimentIndex;
import org.jssp.plugin.internal.report.OutputFolder;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.slurm.SlurmOptions;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Resources;
import org.jssp.plugin.internal.workflow.CommonOptions;
import org.jssp.plugin.internal.workflow.Experiments;
import org.jssp.plugin.internal.workflow.RunOptions;
import org.jssp.plugin.internal.workflow.Specs;
import org.jssp.plugin.internal.workflow.Strictness;
import org.jssp.plugin.internal.workflow.Workspace;

/** A goal that makes the specs' runs. */
public abstract class RunningMojo extends SpecsMojo {
    @Inject
    RepositorySystem repositorySystem;

    /** Where the reports go. Default: target/jssp. */
    @Parameter(property = "jssp.outputDirectory")
    @Nullable
    String outputDirectory;

    /** Where finished runs are kept. Default: target/jssp-runs. */
    @Parameter(property = "jssp.runStore")
    @Nullable
    String runStore;

    /** How many runs go side by side. It never changes a result. Default: all cores. */
    @Parameter(property = "jssp.threads")
    @Nullable
    Integer threads;

    /** Checks the specs and lists the runs, without making them. */
    @Parameter(property = "jssp.dryRun", defaultValue = "false")
    boolean dryRun;

    /** When false, a missed gate is a warning. An error still fails the build. */
    @Parameter(property = "jssp.haltOnFailure", defaultValue = "true")
    boolean haltOnFailure;

    /** Ignores stored runs. */
    @Parameter(property = "jssp.force", defaultValue = "false")
    boolean force;

    /** Makes one share of the runs, such as 2/8, and gives no verdict. */
    @Parameter(property = "jssp.shard")
    @Nullable
    String shard;

    /** Makes just these runs afresh, and gives no verdict: INSTANCE/LABEL/RUN, with * for any, and later parts optional. */
    @Parameter(property = "jssp.only")
    @Nullable
    String only;

    /** Runs your classes in worker JVMs. When false they run in Maven's own, as a debugger needs. */
    @Parameter(property = "jssp.fork", defaultValue = "true")
    boolean fork;

    /** Options for the worker JVMs, such as -Xmx4g. */
    @Parameter(property = "jssp.jvmArgs")
    @Nullable
    String jvmArgs;

    /** The longest that any run may take, such as 10m. Past it the build fails, and shows where the run was. */
    @Parameter(property = "jssp.watchdog")
    @Nullable
    String watchdog;

    /** Fails the build on any warning, and on a cell that no check covers. */
    @Parameter(property = "jssp.strict", defaultValue = "false")
    boolean strict;

    /** Where runs are made: local or slurm. */
    @Parameter(property = "jssp.executor", defaultValue = "local")
    String executor;

    /** Slurm's partition. */
    @Parameter(property = "jssp.slurm.partition")
    String slurmPartition = "";

    /** The account that Slurm charges. */
    @Parameter(property = "jssp.slurm.account")
    String slurmAccount = "";

    /** The time limit of each Slurm task, such as 02:00:00. */
    @Parameter(property = "jssp.slurm.time")
    String slurmTime = "";

    /** The CPUs of each Slurm task, which makes that many runs side by side. */
    @Parameter(property = "jssp.slurm.cpus", defaultValue = "1")
    int slurmCpus;

    /** The memory of each Slurm task, such as 4G. */
    @Parameter(property = "jssp.slurm.memory")
    String slurmMemory = "";

    /** The most tasks in the job array. */
    @Parameter(property = "jssp.slurm.tasks", defaultValue = "64")
    int slurmTasks;

    /** The java command on the nodes. Default: that of the project's toolchain, or else the one that runs Maven. */
    @Parameter(property = "jssp.slurm.java")
    String slurmJava = "";

    /** Further options for sbatch, such as --qos=long. */
    @Parameter(property = "jssp.slurm.options")
    String slurmOptions = "";

    /** How often the runs of a lost Slurm task are submitted again. */
    @Parameter(property = "jssp.slurm.retries", defaultValue = "2")
    int slurmRetries;

    /** Returns the message of a missed gate. */
    abstract Optional<String> run(Experiments experiments, Specs found);

    /** Returns the specs whose reports are sure to be written anew. */
    abstract List<Path> specsToReport();

    @Override
    final void run() throws MojoFailureException {
        OutputFolder output = new OutputFolder(inBuildFolder(outputDirectory, "jssp"));
        if (!dryRun && RunOptions.only(only) == null) {
            ExperimentIndex.removeOutdated(output, specsToReport());
        }
        RunOptions options = options();
        Specs found = findSpecs();
        if (found.files().isEmpty()) {
            found.warnings().forEach(getLog()::warn);
            Strictness.refuse(strict ? found.warnings() : List.of(), FrontEnd.MAVEN);
            return;
        }
        RunStore store = new RunStore(inBuildFolder(runStore, "jssp-runs"));
        Workspace workspace = new Workspace(
                base(), otherModules().findAny().isPresent(), classpath(), repository(), store, output, console());
        Optional<String> missed = run(new Experiments(workspace, options), found);
        if (missed.isPresent() && haltOnFailure) {
            throw new MojoFailureException(missed.get());
        }
        missed.ifPresent(message -> message.lines().forEach(getLog()::warn));
    }

    private RunOptions options() {
        SlurmOptions slurm = new SlurmOptions(
                slurmPartition,
                slurmAccount,
                slurmTime,
                slurmCpus,
                slurmMemory,
                slurmTasks,
                slurmJava,
                slurmOptions,
                slurmRetries,
                SlurmOptions.FILE_WAIT);
        CommonOptions common = CommonOptions.of(threads, jvmOptions(fork, jvmArgs), watchdog, strict, FrontEnd.MAVEN);
        return new RunOptions(
                common,
                force,
                dryRun,
                RunOptions.shard(shard),
                RunOptions.only(only),
                RunOptions.slurm(executor, slurm),
                this::commandLineJar);
    }

    private Path commandLineJar() {
        try {
            DefaultArtifact jar =
                    new DefaultArtifact("org.jssp", "jssp-maven-plugin", "cli", "jar", Resources.version());
            return repositorySystem
                    .resolveArtifact(
                            session.getRepositorySession(),
                            new ArtifactRequest(jar, project.getRemotePluginRepositories(), null))
                    .getArtifact()
                    .getFile()
                    .toPath();
        } catch (ArtifactResolutionException e) {
            throw new JsspException("Slurm's tasks need the plugin's command-line jar: " + e.getMessage(), e);
        }
    }
}
