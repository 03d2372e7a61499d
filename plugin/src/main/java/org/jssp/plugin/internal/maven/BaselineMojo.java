package org.jssp.plugin.internal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jssp.plugin.internal.workflow.Experiments;

/** Compiles the project, runs each spec that has a baseline key, and records the results that later builds must not fall behind. */
@Mojo(name = "baseline", requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME, threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class BaselineMojo extends RunningMojo {
    @Override
    Optional<String> run(Experiments experiments, List<Path> specFiles) {
        return experiments.recordBaselines(
                specFiles, !haltOnFailure, otherModules().findAny().isEmpty());
    }
}
