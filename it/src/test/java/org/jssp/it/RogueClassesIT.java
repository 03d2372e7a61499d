package org.jssp.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jssp.plugin.internal.support.Resources;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a user's class does to its JVM, the build fails and names the run. */
@Tag("slow")
class RogueClassesIT {
    private static final String SPEC = "runs: 1\nalgorithms: {mine: {type: com.example.Rogue%s}}\nbenchmarks: [ft10]\n";

    private static Consumer project;

    @BeforeAll
    static void compile(@TempDir Path folder) throws Exception {
        project = Consumer.example("own-algorithm", folder);
        project.write("src/main/java/com/example/Rogue.java", Resources.text(RogueClassesIT.class, "Rogue.java.txt"));
        project.mvn("compile").ends(0);
    }

    @BeforeEach
    void reset() throws IOException {
        project.write("src/jssp/dispatch.yaml", SPEC.formatted(""));
        project.environment.clear();
        Files.deleteIfExists(project.folder.resolve("running"));
    }

    private static Consumer.Running build(String... options) throws IOException {
        return project.mvn(Stream.concat(Stream.of("jssp:experiment-no-fork", "-Djssp.force"), Stream.of(options))
                .toArray(String[]::new));
    }

    /** Waits until the class is at work, and returns its process. */
    private static ProcessHandle workerOf(Consumer.Running build) throws Exception {
        build.await(() -> Files.exists(project.folder.resolve("running"))
                && !project.read("running").isEmpty());
        return ProcessHandle.of(Long.parseLong(project.read("running"))).orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exit-in-constructor|com.example.Rogue|called System.exit|Rogue.<init>",
                "exit|mine on ft10, run 1|called System.exit|Rogue.misbehave",
                "exit-on-a-thread|mine on ft10, run 1|called System.exit|Rogue.lambda",
                "halt|mine on ft10, run 1|ended its JVM with exit code 0|Runtime.halt",
                "crash|mine on ft10, run 1|crashed its JVM|Rogue.misbehave",
                "fill-the-heap|mine on ft10, run 1|The heap is full|Rogue.misbehave"
            })
    void anEndOfTheWorkerFailsTheBuild(String deed, String culprit, String cause, String place) throws Exception {
        String log = build("-Ddeed=" + deed, "-Djssp.jvmArgs=-Xmx48m", "-Djssp.haltOnFailure=false")
                .ends(1);
        assertThat(log.substring(log.indexOf("BUILD FAILURE"))).contains(culprit, cause, place);
    }

    @ParameterizedTest
    @ValueSource(strings = {"exit-in-constructor", "exit-on-a-thread"})
    void withoutWorkersAnExitIsStillNoPass(String deed) throws Exception {
        assertThat(build("-Ddeed=" + deed, "-Djssp.fork=false").ends(2))
                .contains("called System.exit", "com.example.Rogue");
    }

    @Test
    void theWatchdogEndsAHangAndShowsWhereItIs() throws Exception {
        Consumer.Running build = build("-Ddeed=hang", "-Djssp.watchdog=2s");
        ProcessHandle worker = workerOf(build);
        assertThat(build.ends(1)).contains("mine on ft10, run 1", "still ran after 2s", "Rogue.misbehave");
        awaitEnd(worker);
    }

    @Test
    void noWorkerOutlivesAKilledMaven() throws Exception {
        Consumer.Running build = build("-Ddeed=hang");
        ProcessHandle worker = workerOf(build);
        assertThat(worker.pid()).isNotEqualTo(build.process().pid());
        build.process().destroyForcibly().waitFor();
        awaitEnd(worker);
    }

    /** In a container that reaps no orphans, a dead process stays listed, but has no command. */
    private static void awaitEnd(ProcessHandle worker) throws InterruptedException {
        try {
            for (int polls = 0; worker.isAlive() && worker.info().command().isPresent(); polls++) {
                assertThat(polls).as("the worker ends").isLessThan(1500);
                Thread.sleep(20);
            }
        } finally {
            worker.destroyForcibly();
        }
    }

    @Test
    void aTimedRunIsMadeAgainAfterASleep() throws Exception {
        Path kill = Consumer.program("kill");
        project.write("src/jssp/dispatch.yaml", SPEC.formatted(", timeLimit: 1s"));
        Consumer.Running build = build("-Ddeed=use-the-time");
        String worker = Long.toString(workerOf(build).pid());
        String maven = Long.toString(build.process().pid());
        project.start(Stream.of(kill.toString(), "-STOP", worker, maven)).ends(0);
        Thread.sleep(3500);
        project.start(Stream.of(kill.toString(), "-CONT", worker, maven)).ends(0);
        assertThat(build.ends(0))
                .contains("The machine slept during mine on ft10, run 1")
                .doesNotContain("[WARNING]");
    }

    @Test
    void anInterruptedSolveWritesItsBestScheduleSoFar() throws Exception {
        Consumer.Running solve = project.cli(
                "solve",
                "ft10",
                "-cp",
                "target/classes",
                "--algorithm",
                "com.example.Rogue",
                "--time-limit",
                "1h",
                "--threads",
                "1",
                "--jvm-args=-Ddeed=use-the-time");
        // A terminal sends Ctrl-C to the workers too.
        workerOf(solve).destroy();
        solve.process().destroy();
        assertThat(solve.ends(143)).contains("The search was interrupted", "ft10: makespan 5109");
        assertThat(project.read("target/jssp/ft10-solution/schedule.csv")).hasLineCount(101);
    }

    @Test
    void workersGetMavensHeapLimitAndTheJdkOfTheToolchain() throws Exception {
        String home = System.getenv("JSSP_TEST_OTHER_JDK");
        assumeTrue(home != null && !home.isEmpty(), "JSSP_TEST_OTHER_JDK does not name a second JDK");
        String version = Files.readString(Path.of(home, "release")).replaceFirst("(?s).*JAVA_VERSION=\"(\\d+).*", "$1");
        project.write(
                "toolchains.xml",
                "<toolchains><toolchain><type>jdk</type><provides><version>" + version
                        + "</version></provides><configuration><jdkHome>" + home
                        + "</jdkHome></configuration></toolchain></toolchains>");
        project.environment.put("MAVEN_OPTS", "-Xmx160m");
        String select = "org.apache.maven.plugins:maven-toolchains-plugin:3.2.0:toolchain";
        project.write(
                "toolchain-pom.xml",
                project.read("pom.xml")
                        .replace(
                                "<plugins>",
                                "<plugins><plugin><artifactId>maven-toolchains-plugin</artifactId><version>3.2.0</version><configuration><toolchains><jdk/></toolchains></configuration></plugin>"));
        assertThat(project.mvn(
                                "-f",
                                "toolchain-pom.xml",
                                "-t",
                                "toolchains.xml",
                                select,
                                "jssp:experiment-no-fork",
                                "-Djssp.force")
                        .ends(0))
                .contains("Java " + version + " with a small heap");
    }
}
