package org.jssp.plugin.internal.goal.maven;

import java.nio.file.Path;
import java.util.List;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;

/** A goal that needs the specs' instances alone, and so compiles nothing. */
abstract class AbstractInstancesMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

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

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        new MavenModule(session, execution, getLog()).execute(skip, this::findAndRun);
    }

    abstract void run(List<Path> files, InstanceRepository repository, MavenModule module);

    void findAndRun(MavenModule module) {
        module.warnings().forEach(getLog()::warn);
        List<Path> files = new ModuleSpecs(module, specs).find().files();
        if (!files.isEmpty()) {
            run(files, module.repository(instanceRepository, instanceCache), module);
        }
    }
}
