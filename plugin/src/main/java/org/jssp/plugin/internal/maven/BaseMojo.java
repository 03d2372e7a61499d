package org.jssp.plugin.internal.maven;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.solver.internal.format.InputException;

/** What every goal has: the module's folders and classpath, and the console. */
public abstract class BaseMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${basedir}", readonly = true, required = true)
    File basedir;

    /** Skips the goal. */
    @Parameter(property = "jssp.skip", defaultValue = "false")
    boolean skip;

    abstract void run() throws MojoExecutionException, MojoFailureException;

    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (skip) {
            getLog().info("Skipped, as jssp.skip is set.");
            return;
        }
        try {
            run();
        } catch (JsspException | InputException | InvalidPathException e) {
            getLog().debug(e);
            throw new MojoExecutionException(e.getMessage());
        }
    }

    final Path base() {
        return basedir.toPath().toAbsolutePath().normalize();
    }

    final boolean hasPom() {
        return project.getFile() != null;
    }

    /** Resolves a folder against the module. One that is not given lies in the build folder, under the given name. */
    final Path inBuildFolder(@Nullable String given, String name) {
        return (given != null
                        ? base().resolve(given)
                        : base().resolve(hasPom() ? project.getBuild().getDirectory() : "target")
                                .resolve(name))
                .normalize();
    }

    final List<Path> classpath() {
        return !hasPom()
                ? List.of()
                : Stream.concat(
                                Stream.of(Path.of(project.getBuild().getOutputDirectory())),
                                project.getArtifacts().stream()
                                        .filter(artifact ->
                                                artifact.getArtifactHandler().isAddedToClasspath()
                                                        && artifact.getFile() != null)
                                        .map(artifact -> artifact.getFile().toPath()))
                        .toList();
    }

    final Console console() {
        boolean interactive = session.getRequest().isInteractiveMode()
                && !session.isParallel()
                && getLog().isInfoEnabled()
                && Console.hasTerminal();
        return new Console() {
            @Override
            public void info(String message) {
                getLog().info(message);
            }

            @Override
            public void warn(String message) {
                getLog().warn(message);
            }

            @Override
            public boolean isInteractive() {
                return interactive;
            }
        };
    }
}
