package org.jssp.plugin.internal.maven;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.inject.Inject;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;
import org.apache.maven.toolchain.Toolchain;
import org.apache.maven.toolchain.ToolchainManager;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.Console;
import org.jssp.plugin.internal.support.FileEncoding;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.worker.JvmOptions;
import org.jssp.solver.internal.format.InputException;

/** What every goal has: the module's folders and classpath, and the console. */
public abstract class BaseMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    MavenSession session;

    @Parameter(defaultValue = "${project}", readonly = true)
    MavenProject project;

    @Parameter(defaultValue = "${basedir}", readonly = true, required = true)
    File basedir;

    @Inject
    ToolchainManager toolchains;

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
        } catch (JsspException | InputException e) {
            getLog().debug(e);
            throw new MojoExecutionException(e.getMessage());
        } catch (InvalidPathException e) {
            getLog().debug(e);
            throw new MojoExecutionException(FileEncoding.explain(e));
        } catch (OutOfMemoryError e) {
            getLog().debug(e);
            throw new MojoExecutionException(
                    JsspException.fullHeap(e, FrontEnd.MAVEN).getMessage());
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

    /** Workers get the user's properties, and the JDK that the project's toolchain names. */
    final JvmOptions jvmOptions(boolean fork, @Nullable String jvmArgs) {
        Map<String, String> properties = new TreeMap<>();
        session.getUserProperties().forEach((name, value) -> properties.put(name.toString(), value.toString()));
        Toolchain jdk = hasPom() ? toolchains.getToolchainFromBuildContext("jdk", session) : null;
        return JvmOptions.of(fork, jvmArgs, jdk == null ? null : jdk.findTool("java"), properties);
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
