package org.jssp.plugin.internal.run.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicLong;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.run.Computer;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.spec.cell.ExperimentCell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimedRunsTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.threads = 1;
        project.write("one.txt", "1 1¶0 1000");
    }

    @Test
    void runsThatSharedCoresAreNotReusedByABuildThatHasThem() {
        int runs = Computer.CORES + 1;
        String spec = "runs: " + runs + "¶algorithms: {a: {type: OWN.Delayed, timeLimit: 1m}}¶benchmarks: [one.txt]";
        project.threads = runs;
        for (int build = 1; build <= 2; build++) {
            project.gate(spec);
            assertThat(project.warnings()).singleElement().asString().contains("more threads than cores");
        }
        assertThat(project.log).anyMatch(line -> line.endsWith(" 0 to run"));
        project.threads = Computer.CORES;
        project.gate(spec);
        assertThat(project.log).anyMatch(line -> line.contains(" 0 reused"));
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void labelsWithEqualSettingsAndATimeLimitHaveTheirOwnRuns() {
        String spec =
                "runs: 2¶x-a: &a {type: OWN.Forgetful, timeLimit: 1m}¶algorithms: {a: *a, b: *a}¶benchmarks: [one.txt]";
        project.gate(spec);
        JsonNode first = project.results();
        project.gate(spec);
        assertThat(project.log).contains("e: 4 runs, 4 reused, 0 to run");
        assertThat(project.results()).isEqualTo(first);
        assertThat(first.at("/cells/0/summary")).isNotEqualTo(first.at("/cells/1/summary"));
    }

    @Test
    void theReportGivesEachOverrun() {
        project.gate(
                "runs: 2¶algorithms: {late: {type: OWN.Slow, time: 400ms, timeLimit: 50ms}, a: {type: OWN.Delayed, delay: 9}}¶benchmarks: [one.txt]");
        assertThat(project.warnings()).singleElement().asString().startsWith("late overran its time limit in 2 runs");
        assertThat(project.output("index.html")).contains("2 runs went on past the time limit");
        assertThat(project.results().findValue("overruns")).hasSize(2);
    }

    @Test
    void theWatchdogEndsARunWithNoTimeLimit() {
        project.watchdog = "100ms";
        assertThatThrownBy(
                        () -> project.gate("algorithms: {a: {type: OWN.Faulty, fault: hangs}}¶benchmarks: [one.txt]"))
                .hasMessageContainingAll(
                        "a on one, run 1",
                        "still ran after 100ms, the most that jssp.watchdog allows",
                        "Own$Faulty.solve");
        project.watchdog = "10";
        assertThatThrownBy(() -> project.gate("benchmarks: [one.txt]"))
                .hasMessageContainingAll("jssp.watchdog", "with its unit");
    }

    @Test
    void aRunThatTakesFarLongerThanItsLikeIsNamedOnce() {
        ExperimentCell cell = project.plan("algorithms: {a: {type: OWN.Delayed}}¶benchmarks: [one.txt]")
                .cells()
                .get(0);
        SlowRunMonitor slowRuns = new SlowRunMonitor(project);
        slowRuns.finished(RunTask.unstored(cell, 1), 2);
        slowRuns.underWay(RunTask.unstored(cell, 2), 9);
        assertThat(project.log).isEmpty();
        slowRuns.underWay(RunTask.unstored(cell, 2), 11);
        slowRuns.underWay(RunTask.unstored(cell, 2), 12);
        assertThat(project.log)
                .singleElement()
                .asString()
                .contains("a on one, run 2", "the slowest run like it took 2.0 s", "-Djssp.watchdog");
    }

    /** The columns are the seconds that pass on the steady clock, in the calendar, and on the processor. */
    @ParameterizedTest
    @CsvSource({"60, 60, 0, 0, 1", "0, 60, 0, 0, 1", "5, 5, 5, 5, 0", "0.5, 0.5, 0, 0.5, 0"})
    void theClockTellsASleepFromWork(double steady, double calendar, double processor, double awake, int sleeps) {
        AtomicLong passed = new AtomicLong();
        try (AwakeClock clock =
                new AwakeClock(() -> (long) (passed.get() * steady), () -> (long) (passed.get() * calendar), () ->
                        (long) (passed.get() * processor))) {
            AwakeClock.Reading before = clock.read();
            passed.set(1_000_000_000);
            AwakeClock.Reading after = clock.read();
            assertThat(after.secondsSince(before)).isEqualTo(awake);
            assertThat(after.sleeps()).isEqualTo(sleeps);
        }
    }
}
