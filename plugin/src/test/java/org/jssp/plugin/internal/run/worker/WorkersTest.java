package org.jssp.plugin.internal.run.worker;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import org.jssp.plugin.internal.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Exits, crashes and hangs are tried on real builds, in the module of integration tests. */
class WorkersTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.fork = true;
        project.write("one.txt", "1 1¶0 1000");
    }

    private static String spec(String settings) {
        return "runs: 3¶benchmarks: [one.txt]¶algorithms: {a: {type: " + settings + "}}";
    }

    private int best() {
        return project.results().at("/cells/0/summary/best").asInt();
    }

    @Test
    void forkingChangesNoByte() {
        String spec = """
   runs: 4
   algorithms:
     a: {type: OWN.Bean, weights: [[0.1], [1e-7, 2.50]], pause: 1500ms, inner: {delay: 3}}
     b: {type: OWN.Boastful, series: größe}
     sga: {QUICK, mutationRate: 0.00330, mutation: {type: OWN.StrayMutation}}
   benchmarks: [ft10, one.txt]
   thresholds: {mean: 6000}
   """;
        project.gate(spec);
        Map<String, String> forked = project.repeatableOutputs();
        project.fork = false;
        project.force = true;
        project.gate(spec);
        assertThat(project.repeatableOutputs()).containsKey("e/results.json").isEqualTo(forked);
    }

    @Test
    void whatAClassPrintsOrReadsDisturbsNothing() {
        project.gate(spec("OWN.Noisy"));
        assertThat(best()).isEqualTo(1000);
    }

    @Test
    void aChangedPropertyIsJudged() {
        project.properties.put("delay", "5");
        project.gate(spec("OWN.Impure, timeLimit: 1m"));
        assertThat(best()).isEqualTo(1005);
        project.properties.put("maven.test.skip", "true");
        project.gate(spec("OWN.Impure, timeLimit: 1m"));
        assertThat(project.log).contains("e: 3 runs, 3 reused, 0 to run");
        project.jvmArgs = "-Xmx64m '-Dother=a b' -Ddelay=7";
        project.gate(spec("OWN.Impure, timeLimit: 1m"));
        assertThat(best()).isEqualTo(1007);
    }

    @Test
    void anExceptionIsShownWithItsCauseAndTheUsersFrames() {
        assertThatThrownBy(() -> project.gate(spec("OWN.Impure, file: missing.txt")))
                .hasMessageContainingAll(
                        "threw java.lang.IllegalStateException: no delay",
                        "Own$Impure.solve(Own.java:",
                        "Caused by: java.nio.file.NoSuchFileException: missing.txt",
                        "-Djssp.only=one/a/")
                .hasMessageNotContaining("ThreadHost");
    }

    @Test
    void anExitAfterTheLastRunStillFailsTheBuild() {
        assertThatThrownBy(() -> project.gate(spec("OWN.ExitsLater")))
                .hasMessageContainingAll("a on one, run", "called System.exit");
    }

    @Test
    void aRunThatIgnoresItsTimeLimitIsEndedWithItsWorker() {
        assertThatThrownBy(() -> project.gate(spec("OWN.Slow, time: 1h, timeLimit: 10ms")))
                .hasMessageContainingAll("ignored its time limit of 10ms", "Own$Slow.solve");
        for (ProcessHandle worker : ProcessHandle.current().children().toList()) {
            assertThat(worker.onExit()).succeedsWithin(Duration.ofSeconds(30));
        }
    }

    @Test
    void aWorkerThatCannotStartShowsWhatJavaSaid() {
        project.jvmArgs = "-Xmx4gigs";
        assertThatThrownBy(() -> project.gate(spec("OWN.Delayed")))
                .hasMessageContainingAll("Cannot start a worker JVM", "Invalid maximum heap size", "jssp.jvmArgs");
    }
}
