package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.toolchain.ToolchainManager;
import org.eclipse.aether.RepositorySystem;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.CommonOptions;
import org.jssp.plugin.internal.goal.ExperimentGoal;
import org.jssp.plugin.internal.goal.FoundSpecs;
import org.jssp.plugin.internal.goal.RunOptions;
import org.jssp.plugin.internal.goal.StrictMode;
import org.jssp.plugin.internal.goal.Workspace;
import org.jssp.plugin.internal.report.ExperimentIndex;
import org.jssp.plugin.internal.report.folder.OutputFolder;
import org.jssp.plugin.internal.run.slurm.SlurmOptions;
import org.jssp.plugin.internal.run.store.RunStore;
import org.jssp.plugin.internal.run.worker.JvmOptions;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.FrontEnd;

/** The parameters of the goals that make the specs' runs. */
public abstract class AbstractExperimentMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    ToolchainManager toolchains;

    @Inject
    RepositorySystem repositorySystem;

    /** Skips the goal. */
    @Parameter(property = "jssp.skip", defaultValue = "false")
    boolean skip;

    /** A folder of *.yaml and *.yml specs, one spec, or a glob, relative to the module. */
    @Parameter(property = "jssp.specs", defaultValue = ModuleSpecs.DEFAULT)
    String specs;
    /** The base URL or the folder that catalogue instances come from. It has the layout of JSPLib. */
    @Parameter(property = "jssp.instanceRepository", defaultValue = InstanceRepository.JSPLIB)
    String instanceRepository;

    /** Where fetched instances are kept. Default: .cache/jssp/instances in the local Maven repository. */
    @Parameter(property = "jssp.instanceCache")
    @Nullable
    String instanceCache;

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

    /** INSTANCE/LABEL/RUN, with * for any, and later parts optional. An experiment makes just these runs, and gives no verdict. A baseline records just these cells. */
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

    /** How long a Slurm job may stay held before the build gives up. */
    @Parameter(property = "jssp.slurm.holdLimit", defaultValue = SlurmOptions.DEFAULT_HOLD_LIMIT)
    String slurmHoldLimit;

    /** Runs the specs and gates on their results. Returns the message of a missed gate. */
    Optional<String> runGoal(Workspace workspace, RunOptions options, ModuleSpecs module, FoundSpecs found) {
        return new ExperimentGoal(workspace, options, module.baselineCommand()).run(found);
    }

    /** Returns the specs whose reports are sure to be written anew. */
    List<Path> specsToReport(MavenModule module) {
        return SpecFiles.find(module.base(), specs);
    }

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        new MavenModule(session, execution, getLog()).execute(skip, this::run);
    }

    private void run(MavenModule module) throws MojoFailureException {
        OutputFolder output = new OutputFolder(module.inBuildFolder(outputDirectory, "jssp"));
        if (!dryRun && RunOptions.only(only) == null) {
            ExperimentIndex.removeOutdated(output, specsToReport(module));
        }
        RunOptions options = options(module);
        ModuleSpecs moduleSpecs = new ModuleSpecs(module, specs);
        FoundSpecs found = moduleSpecs.find();
        if (found.files().isEmpty()) {
            found.warnings().forEach(getLog()::warn);
            StrictMode.refuse(strict ? found.warnings() : List.of(), FrontEnd.MAVEN);
            return;
        }

        RunStore store = new RunStore(module.inBuildFolder(runStore, "jssp-runs"));
        InstanceRepository repository = module.repository(instanceRepository, instanceCache);
        Workspace workspace = new Workspace(
                module.base(),
                moduleSpecs.hasOtherModules(),
                module.classpath(),
                repository,
                store,
                output,
                module.console());
        Optional<String> missed = runGoal(workspace, options, moduleSpecs, found);
        if (missed.isPresent() && haltOnFailure) {
            throw new MojoFailureException(missed.get());
        }
        missed.ifPresent(message -> message.lines().forEach(getLog()::warn));
    }

    private RunOptions options(MavenModule module) {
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
                RunOptions.holdLimit(slurmHoldLimit, FrontEnd.MAVEN),
                SlurmOptions.FILE_WAIT);
        JvmOptions jvm = module.jvmOptions(toolchains, fork, jvmArgs);
        CommonOptions common = CommonOptions.of(threads, jvm, watchdog, strict, FrontEnd.MAVEN);
        return new RunOptions(
                common,
                force,
                dryRun,
                RunOptions.shard(shard),
                RunOptions.only(only),
                RunOptions.slurm(executor, slurm),
                () -> module.commandLineJar(repositorySystem));
    }
}
