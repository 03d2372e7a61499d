package org.jssp.plugin.internal.goal.maven;

import java.util.Optional;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jssp.plugin.internal.goal.BaselineGoal;
import org.jssp.plugin.internal.goal.RunOptions;
import org.jssp.plugin.internal.goal.Workspace;

/**
 * Compiles the project, runs each spec that has a baseline key, and records the results that later builds must not fall
 * behind.
 */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class BaselineMojo extends AbstractExperimentMojo {
    /** Adds the cells that a baseline lacks, and leaves the others as they are. */
    @Parameter(property = "jssp.onlyNew", defaultValue = "false")
    private boolean onlyNew;

    /** Drops the cells that the spec no longer has, and leaves the others as they are. */
    @Parameter(property = "jssp.prune", defaultValue = "false")
    private boolean prune;

    @Override
    Optional<String> runGoal(Workspace workspace, RunOptions options, ModuleSpecs specs) {
        return new BaselineGoal(workspace, options, onlyNew, prune, !haltOnFailure).run(specs.find());
    }
}
