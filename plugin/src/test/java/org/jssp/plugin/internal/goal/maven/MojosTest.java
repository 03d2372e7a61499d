package org.jssp.plugin.internal.goal.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenExecutionRequest;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.ReflectionUtils;
import org.jssp.plugin.internal.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class MojosTest {
    private static final String MISSING =
            "runs: 2¶algorithms: {sga: {QUICK}}¶benchmarks: [ft10]¶thresholds: {mean: 900}";

    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    /** Puts a mojo into the project's folder, in a session of its own that reaches no server. */
    private <T extends AbstractMojo> T placed(T mojo) throws IllegalAccessException {
        MavenExecutionRequest request = new DefaultMavenExecutionRequest()
                .setOffline(true)
                .setInteractiveMode(false)
                .setBaseDirectory(project.folder.toFile());
        Map<String, Object> parameters = Map.of(
                "session",
                session(request, new MavenProject()),
                "instanceCache",
                "cache",
                "execution",
                new MojoExecution(null, "default-cli", MojoExecution.Source.CLI));
        for (Map.Entry<String, Object> parameter : parameters.entrySet()) {
            if (ReflectionUtils.getFieldByNameIncludingSuperclasses(parameter.getKey(), mojo.getClass()) != null) {
                ReflectionUtils.setVariableValueInObject(mojo, parameter.getKey(), parameter.getValue());
            }
        }
        return mojo;
    }

    /** Maven 3.8 has no other public way to make a session. */
    @SuppressWarnings("deprecation")
    private static MavenSession session(MavenExecutionRequest request, MavenProject module) {
        MavenSession session = new MavenSession(
                null,
                new org.eclipse.aether.DefaultRepositorySystemSession(),
                request,
                new DefaultMavenExecutionResult());
        session.setProjects(List.of(module));
        return session;
    }

    @Test
    @InjectMojo(goal = "experiment")
    void aMissIsAFailureUnlessHaltingIsOff(ExperimentMojo mojo) throws Exception {
        project.write("src/jssp/e.yaml", MISSING);
        assertThatThrownBy(placed(mojo)::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("above the limit 900");
        mojo.haltOnFailure = false;
        mojo.execute();
        assertThat(project.folder.resolve("target/jssp/e/index.html")).exists();
        project.write("src/jssp/e.yaml", "runs: x");
        assertThatThrownBy(mojo::execute).isInstanceOf(MojoExecutionException.class);
    }

    @Test
    @InjectMojo(goal = "experiment-no-fork")
    void noSpecIsAnErrorUnlessSkipped(ExperimentNoForkMojo mojo) throws Exception {
        assertThatThrownBy(placed(mojo)::execute)
                .isInstanceOf(MojoExecutionException.class)
                .hasMessageContaining("jssp:init");
        mojo.skip = true;
        mojo.execute();
        assertThat(project.folder).isEmptyDirectory();
    }

    @Test
    @InjectMojo(goal = "baseline")
    void theBaselineLiesBesideTheSpec(BaselineMojo mojo) throws Exception {
        project.write("src/jssp/e.yml", MISSING.replace("900", "9000") + "¶baseline: {significance: 0.2}");
        placed(mojo).execute();
        assertThat(project.folder.resolve("src/jssp/e.baseline.json")).content().contains("\"format\": 1");
    }

    @Test
    @InjectMojo(goal = "init")
    void initWritesASoundSpecAndNeverOverwritesOne(InitMojo mojo) throws Exception {
        placed(mojo).execute();
        Path spec = project.folder.resolve("src/jssp/experiment.yaml");
        assertThat(project.plan(spec).thresholds()).hasSize(2);
        assertThat(spec.resolveSibling("jssp.schema.json")).exists();
        Files.writeString(spec, "mine");
        mojo.execute();
        assertThat(spec).hasContent("mine");
    }

    @Test
    @InjectMojo(goal = "solve")
    void solveNeedsAnInstance(SolveMojo mojo) throws Exception {
        assertThatThrownBy(placed(mojo)::execute).hasMessageContaining("-Djssp.instance");
        mojo.instance = "ft10";
        mojo.timeLimit = "50ms";
        mojo.execute();
        assertThat(project.folder.resolve("target/jssp/ft10-solution/schedule.csv"))
                .content()
                .hasLineCount(101);
    }

    @Test
    @InjectMojo(goal = "solve")
    void solveFindsItsStartInTheModule(SolveMojo mojo) throws Exception {
        project.write("plant.csv", "Job,Machine,Duration¶A,Saw,3¶B,Saw,4");
        project.write("start.csv", "job,step,start¶A,1,0¶B,1,2");
        placed(mojo).instance = "plant.csv";
        mojo.start = "start.csv";
        assertThatThrownBy(mojo::execute).hasMessageContaining("the schedule to start from is infeasible");
        project.write("start.csv", "job,step,start¶A,1,0¶B,1,3");
        mojo.execute();
        assertThat(project.read("target/jssp/plant-solution/index.html")).contains("makespan 7");
    }

    @Test
    @InjectMojo(goal = "fetch")
    void fetchNeedsNoSpecForAnInstance(FetchMojo mojo) throws Exception {
        placed(mojo).instanceRepository = Project.publicInstances().toString();
        mojo.instance = "la01";
        mojo.execute();
        assertThat(project.folder.resolve("cache/la01.txt")).exists();
    }

    @Test
    @InjectMojo(goal = "fetch")
    void fetchHonoursOfflineMode(AbstractInstancesMojo mojo) throws Exception {
        project.write("src/jssp/e.yaml", "algorithms: {a: {type: not.yet.Compiled}}¶benchmarks: [la01]");
        placed(mojo).instanceRepository = "http://127.0.0.1:1";
        assertThatThrownBy(mojo::execute).hasMessageContaining("the build is offline");
    }
}
