package org.jssp.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Needs a cluster that it may use freely, such as the one that .ci/slurm starts. */
class SlurmIT {
    private static Consumer project;
    private static Map<String, String> local;

    @BeforeAll
    static void runLocally(@TempDir Path folder) throws Exception {
        assumeTrue(
                System.getenv("JSSP_TEST_SLURM") != null, "JSSP_TEST_SLURM does not offer a Slurm cluster for tests");
        project = Consumer.example("own-algorithm", folder.resolve("it's 100%"));
        project.write("src/jssp/dispatch.yaml", SameBytesIT.SPEC);
        project.mvn("-o", "jssp:experiment").ends(0);
        local = project.report();
    }

    private static Consumer.Running submit(String store, String... options) throws IOException {
        return project.mvn(Stream.concat(
                        Stream.of("-o", "jssp:experiment", "-Djssp.executor=slurm", "-Djssp.runStore=" + store),
                        Stream.of(options))
                .toArray(String[]::new));
    }

    private static String jobOf(Consumer.Running build) throws Exception {
        build.await(() -> build.log().contains("Submitted Slurm job"));
        return Pattern.compile("Slurm job (\\d+)")
                .matcher(build.log())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    @Test
    void anArrayWithinTheClustersLimitGivesTheSameBytes() throws Exception {
        assertThat(submit("plain", "-Djssp.slurm.partition=test", "-Djssp.slurm.time=10")
                        .ends(0))
                .contains("with 4 tasks");
        assertThat(project.report()).isEqualTo(local);
    }

    @Test
    void aTaskCancelledHalfwayIsSubmittedAgain() throws Exception {
        Consumer.Running build = submit("cancelled", "-Djssp.slurm.tasks=1");
        String job = jobOf(build);
        build.await(() -> project.storedRuns("cancelled") >= 3);
        project.start(Stream.of("scancel", job + "_0")).ends(0);
        assertThat(build.ends(0)).contains("(CANCELLED)", "submitted again");
        assertThat(project.report()).isEqualTo(local);
    }

    @Test
    void anInterruptCancelsTheArray() throws Exception {
        Consumer.Running build = submit("interrupted", "-Djssp.slurm.options=--hold");
        String job = jobOf(build);
        build.process().destroy();
        build.ends(143);
        assertThat(project.start(Stream.of("squeue", "--noheader", "--states=all", "--format=%T", "--jobs=" + job))
                        .ends(0))
                .isEqualToIgnoringWhitespace("CANCELLED");
    }

    @Test
    void aTaskThatKeepsFailingNamesItsLog() throws Exception {
        String log = submit(
                        "failing", "-Djssp.slurm.java=no-such-java", "-Djssp.slurm.tasks=1", "-Djssp.slurm.retries=1")
                .ends(1);
        assertThat(Path.of(Pattern.compile("attempt 2 of 2.* log (.*\\.log)")
                        .matcher(log)
                        .results()
                        .findFirst()
                        .orElseThrow()
                        .group(1)))
                .content()
                .contains("no-such-java");
    }

    @Test
    void aRefusedJobGetsSlurmsOwnMessage() throws Exception {
        assertThat(submit("refused", "-Djssp.slurm.partition=nowhere").ends(1))
                .containsIgnoringCase("invalid partition");
    }
}
