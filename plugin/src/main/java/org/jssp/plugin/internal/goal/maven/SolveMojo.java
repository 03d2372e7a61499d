package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.goal.CommonOptions;
import org.jssp.plugin.internal.goal.InstanceOption;
import org.jssp.plugin.internal.goal.SolveGoal;
import org.jssp.plugin.internal.goal.StrictMode;
import org.jssp.plugin.internal.run.worker.JvmOptions;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;

/** Solves one instance, with or without a POM. Prints the makespan, and writes the schedule and its Gantt chart. */
@Mojo(
        name = "solve",
        requiresProject = false,
        aggregator = true,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class SolveMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    @Inject
    ToolchainManager toolchains;

    /** Skips the goal. */
    @Parameter(property = "jssp.skip", defaultValue = "false")
    boolean skip;
    /** The base URL or the folder that catalogue instances come from. It has the layout of JSPLib. */
    @Parameter(property = "jssp.instanceRepository", defaultValue = InstanceRepository.JSPLIB)
    String instanceRepository;

    /** Where fetched instances are kept. Default: .cache/jssp/instances in the local Maven repository. */
    @Parameter(property = "jssp.instanceCache")
    @Nullable
    String instanceCache;

    /** A file, FILE#name, or a name in the catalogue. */
    @Parameter(property = "jssp.instance")
    @Nullable
    String instance;

    /** The file's layout, where it can be read in two ways: pairs, taillard, fjs, json or csv. */
    @Parameter(property = "jssp.format")
    @Nullable
    String format;

    /** The headings that are not recognised, as in a spec: {job: Auftrag, duration: Zeit}. */
    @Parameter(property = "jssp.columns")
    @Nullable
    String columns;

    /** The file's legacy code page, such as windows-1251. */
    @Parameter(property = "jssp.encoding")
    @Nullable
    String encoding;

    /** The sheet to read, in a workbook with several tables. */
    @Parameter(property = "jssp.sheet")
    @Nullable
    String sheet;

    /** Rounds the durations to so many decimals. */
    @Parameter(property = "jssp.decimals")
    @Nullable
    String decimals;

    /** An algorithm's name or class, or its settings as in a spec: {type: tabu, iterations: 1e6}. */
    @Parameter(property = "jssp.algorithm", defaultValue = "memetic")
    String algorithm;

    /** The time for each run, such as 500ms, 30s or 2m. Default: 10s, unless the algorithm's settings give a budget. */
    @Parameter(property = "jssp.timeLimit")
    @Nullable
    String timeLimit;

    /** The file of a schedule to start from. The result is never worse. */
    @Parameter(property = "jssp.start")
    @Nullable
    String start;

    /** What the runs' seeds derive from. */
    @Parameter(property = "jssp.seed", defaultValue = "1")
    long seed;

    /** How many runs go side by side. The best is kept. Default: all cores. */
    @Parameter(property = "jssp.threads")
    @Nullable
    Integer threads;

    /** The files go into NAME-solution in this folder. Default: target/jssp. */
    @Parameter(property = "jssp.outputDirectory")
    @Nullable
    String outputDirectory;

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

    /** Fails the build on any warning. */
    @Parameter(property = "jssp.strict", defaultValue = "false")
    boolean strict;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        new MavenModule(session, execution, getLog()).execute(skip, this::run);
    }

    private void run(MavenModule module) {
        module.warnings().forEach(getLog()::warn);
        StrictMode.refuse(strict ? module.warnings() : List.of(), FrontEnd.MAVEN);
        if (instance == null) {
            throw new JsspException("Name the instance to solve: -Djssp.instance=ft10, or -Djssp.instance=FILE.");
        }
        SolveGoal goal = new SolveGoal(module.repository(instanceRepository, instanceCache), module.console());
        InstanceOption file = new InstanceOption(instance, format, columns, encoding, sheet, decimals);
        Path startFile = start == null ? null : module.base().resolve(start);
        SolveGoal.Request request = new SolveGoal.Request(file, algorithm, timeLimit, seed, startFile);
        JvmOptions jvm = module.jvmOptions(toolchains, fork, jvmArgs);
        CommonOptions options = CommonOptions.of(threads, jvm, watchdog, strict, FrontEnd.MAVEN);
        goal.run(request, options, module.classpath(), module.inBuildFolder(outputDirectory, "jssp"));
    }
}
