package org.jssp.plugin.internal.goal.maven;

import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Runs the specs, writes the reports, then passes or fails the build. It does not compile: bind this goal in a POM. */
@Mojo(
        name = "experiment-no-fork",
        defaultPhase = LifecyclePhase.VERIFY,
        requiresDependencyResolution = ResolutionScope.COMPILE_PLUS_RUNTIME,
        threadSafe = true)
public final class ExperimentNoForkMojo extends AbstractExperimentMojo {}
