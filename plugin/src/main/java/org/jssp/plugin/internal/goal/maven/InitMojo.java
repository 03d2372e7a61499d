package org.jssp.plugin.internal.goal.maven;

import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.jssp.plugin.internal.goal.InitGoal;

/** Writes a commented first spec, and a schema for editors beside it. It never overwrites a spec. */
@Mojo(name = "init", requiresProject = false, aggregator = true, threadSafe = true)
public final class InitMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    MojoExecution execution;

    /** Skips the goal. */
    @Parameter(property = "jssp.skip", defaultValue = "false")
    boolean skip;

    /** The folder for the spec, or its file, relative to the module. */
    @Parameter(property = "jssp.specs", defaultValue = ModuleSpecs.DEFAULT)
    String specs;

    /** Also writes solve.py, a short solver that the spec runs. */
    @Parameter(property = "jssp.python", defaultValue = "false")
    boolean python;

    @Override
    public void execute() throws MojoExecutionException, MojoFailureException {
        new MavenModule(session, execution, getLog()).execute(skip, this::run);
    }

    private void run(MavenModule module) {
        module.warnings().forEach(getLog()::warn);
        new InitGoal(module.base(), module.console()).run(specs, python);
    }
}
