package org.jssp.plugin.internal.maven;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.jssp.plugin.internal.spec.SpecFiles;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.workflow.Experiments;
import org.jssp.plugin.internal.workflow.Specs;

/** Runs the specs, writes the reports, then passes or fails the build. It does not compile: bind this goal in a POM. */
@Mojo(
        name = "experiment-no-fork",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public class ExperimentNoForkMojo extends RunningMojo {
    @Override
    final Optional<String> run(Experiments experiments, Specs found) {
        String given = session.getUserProperties().getProperty("jssp.specs");
        boolean ownConfiguration =
                execution.getSource() != MojoExecution.Source.CLI && !specs.equals(DEFAULT_SPECS) && given == null;
        return experiments.gate(
                found,
                FrontEnd.MAVEN.command("baseline")
                        + (ownConfiguration
                                ? "@" + execution.getExecutionId()
                                : given == null ? "" : " \"-Djssp.specs=" + given + "\""));
    }

    @Override
    final List<Path> specsToReport() {
        return SpecFiles.find(base(), specs);
    }
}
