package org.jssp.plugin.internal.goal.maven;

import java.nio.file.InvalidPathException;
import javax.inject.Inject;
import javax.inject.Provider;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.ProjectBuilder;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.support.FileEncoding;
import org.jssp.plugin.internal.support.FrontEnd;
import org.jssp.plugin.internal.support.JsspException;
import org.jssp.plugin.internal.support.Phrases;
import org.jssp.solver.internal.io.text.InputException;

/** The parameters of all goals, and how their errors are shown. */
abstract class AbstractJsspMojo extends AbstractMojo {
    @Parameter(defaultValue = "${session}", readonly = true, required = true)
    private MavenSession session;

    @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
    private MojoExecution execution;

    @Inject
    private Provider<ProjectBuilder> projectBuilder;

    /** Skips the goal. */
    @Parameter(property = "jssp.skip", defaultValue = "false")
    boolean skip;

    abstract void run(MavenModule module) throws MojoFailureException;

    boolean isSkipped() {
        return skip;
    }

    /** Runs the goal unless it is skipped. An error that the user can mend is shown without a stack trace. */
    @Override
    public final void execute() throws MojoExecutionException, MojoFailureException {
        if (isSkipped()) {
            getLog().info("Skipped, as jssp.skip is set.");
            return;
        }
        try {
            new ParameterCheck(session, execution).refuseMisreadFlags();
            run(module());
        } catch (JsspException | InputException e) {
            throw error(e.getMessage(), e);
        } catch (InvalidPathException e) {
            throw error(FileEncoding.explain(e), e);
        } catch (OutOfMemoryError e) {
            throw error(JsspException.fullHeap(e, FrontEnd.MAVEN).getMessage(), e);
        }
    }

    private MojoExecutionException error(@Nullable String message, Throwable cause) {
        getLog().debug(cause);
        return new MojoExecutionException(Phrases.forATerminal(String.valueOf(message)));
    }

    MavenModule module() {
        return new MavenModule(session, execution, getLog(), projectBuilder);
    }
}
