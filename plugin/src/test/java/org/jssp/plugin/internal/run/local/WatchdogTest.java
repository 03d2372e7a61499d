package org.jssp.plugin.internal.run.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.Globs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The watchdog on runs that have several workers. */
class WatchdogTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private static List<Thread> searchThreads() {
        return Thread.getAllStackTraces().keySet().stream()
                .filter(thread -> thread.getName().equals("jssp-search"))
                .toList();
    }

    /** The memetic search takes another course on each of these. */
    @ParameterizedTest
    @ValueSource(strings = {"ta41", "{generate: {jobs: 200, machines: 100}}"})
    void itEndsARunWithAllItsWorkers(String benchmark) throws InterruptedException {
        project.watchdog = "1s";
        assertThatThrownBy(
                        () -> project.gate("runs: 1¶algorithms: {memetic: {workers: 2, iterations: 1e12}}¶benchmarks: ["
                                + benchmark + "]"))
                .hasMessageContainingAll("memetic on ", "still ran after 1s");
        for (Thread worker : searchThreads()) {
            worker.join(60_000);
        }
        assertThat(searchThreads()).isEmpty();
        assertThat(Globs.find(project.folder, "store/**.gz")).isEmpty();
    }

    @Test
    void aRunThatWaitsForThreadsIsNotChargedForIt() {
        project.watchdog = "3s";
        project.gate("runs: 5¶algorithms: {memetic: {workers: 2, timeLimit: 700ms}}¶benchmarks: [ta41]");
        assertThat(project.results().at("/cells/0/runs")).hasSize(5);
    }

    @Test
    void inATuningItFailsTheBuildAndEndsTheWorkerJvm() {
        project.fork = true;
        project.watchdog = "3s";
        assertThatThrownBy(
                        () -> project.tune(
                                "algorithms: {a: {type: OWN.Slow, time: 1ms}}¶benchmarks: [ft10]¶tune: {runs: 30, space: {time: [1ms, 1h]}}"))
                .hasMessageContainingAll("a[time=3600s] on ft10", "still ran after 3s", "Own$Slow.solve");
        assertThat(ProcessHandle.current().children())
                .allSatisfy(worker -> assertThat(worker.onExit()).succeedsWithin(Duration.ofSeconds(30)));
    }
}
