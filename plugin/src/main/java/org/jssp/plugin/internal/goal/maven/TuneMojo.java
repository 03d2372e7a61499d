package org.jssp.plugin.internal.goal.maven;

import java.util.Optional;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jssp.plugin.internal.goal.RunOptions;
import org.jssp.plugin.internal.goal.TuneGoal;
import org.jssp.plugin.internal.goal.Workspace;

/**
 * Compiles the project, finds the best settings for each spec that has a tune key, and tests them on instances that the
 * search never saw.
 */
@Mojo(name = "tune", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class TuneMojo extends AbstractExperimentMojo {
    @Override
    Optional<String> runGoal(Workspace workspace, RunOptions options, ModuleSpecs specs) {
        new TuneGoal(workspace, options).run(specs.find());
        return Optional.empty();
    }
}
