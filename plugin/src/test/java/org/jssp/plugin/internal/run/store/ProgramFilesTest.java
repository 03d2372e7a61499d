package org.jssp.plugin.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.AtomicFiles;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.plugin.internal.support.Globs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A program's runs are made again when a file changes that it may load, also one that its inputs lack. */
class ProgramFilesTest {
    private static final String PRINT = "¶echo \"{\\\"starts\\\": [[$delay]]}\"¶";

    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
    }

    /** The time limit keeps the spot check from seeing anything. */
    private static String spec(String inputs) {
        return "runs: 2¶benchmarks: [one.txt]¶thresholds: {worst: 1005}¶algorithms: {a: {command: 'sh run.sh {name}', timeLimit: 1m, inputs: "
                + inputs + "}}";
    }

    private Optional<String> gate() {
        return project.gate(spec("run.sh"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                ". ./helper.sh|helper.sh|delay=%d",
                ". \"$(dirname \"$0\")/lib/helper.sh\"|lib/helper.sh|delay=%d",
                "delay=$(cat weights.json)|weights.json|%d",
                "delay=$(cat tables/$1)|tables/one|%d",
                "delay=$(cat table_$1)|table_one|%d",
                "delay=$(cat $1.dat)|one.dat|%d"
            })
    void aFileThatTheScriptMentionsCounts(String line, String file, String content) {
        project.write("run.sh", line + PRINT);
        project.write(file, content.formatted(5));
        assertThat(gate()).isEmpty();
        project.write("notes.md", "unrelated");
        project.write("plot.sh", "unrelated");
        assertThat(gate()).isEmpty();
        assertThat(project.log).contains("e: 2 runs, 2 reused, 0 to run");
        project.write(file, content.formatted(6));
        assertThat(gate()).isPresent();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "import helper|helper.py deeper.py",
                "from agent.net import Net|agent/net.py",
                "importlib.import_module(x)|agent/net.py helper.py deeper.py plot.py",
                "print(1)|"
            })
    void pythonsImportsAreFollowed(String line, String files) {
        project.write("solve.py", line);
        project.write("helper.py", "import deeper");
        Stream.of("deeper.py", "plot.py", "agent/net.py", ".venv/helper.py").forEach(file -> project.write(file, ""));
        assertThat(new ProgramFiles(project.folder, project.folder.resolve("store"), List.of("python3", "solve.py"))
                        .scripts())
                .map(file -> Folders.pathFrom(project.folder, file))
                .containsExactlyInAnyOrder(("solve.py " + requireNonNullElse(files, "")).split(" "));
    }

    @Test
    void whatTheProgramWritesItselfDoesNotCount() {
        project.write("run.sh", "delay=1; echo run >> calls.txt; mkdir -p traces; echo $$ > traces/$$" + PRINT);
        project.strict = true;
        gate();
        gate();
        assertThat(project.log).contains("e: 2 runs, 2 reused, 0 to run");
        project.force = true;
        assertThat(gate()).isEmpty();
    }

    private void build(int delay, Instant when) throws IOException {
        Path binary = project.write("solver", "delay=" + delay);
        binary.toFile().setExecutable(true);
        Files.setLastModifiedTime(binary, FileTime.from(when));
    }

    @Test
    void aBinaryOlderThanItsSourcesIsAWarningAndANewOneIsRun() throws IOException {
        project.write("run.sh", ". ./solver" + PRINT);
        project.write("solver.c", "spoiled");
        build(5, Instant.now().minusSeconds(60));
        assertThat(project.gate(spec("[run.sh, solver.c]"))).isEmpty();
        assertThat(project.warnings()).singleElement().asString().startsWith("solver is older than solver.c");
        build(6, Instant.now());
        assertThat(project.gate(spec("[run.sh, solver.c]"))).isPresent();
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void theSpotCheckCoversSeveralInstances(@TempDir Path elsewhere) {
        Path hidden = new Project(elsewhere).write("s003", "0");
        project.write("run.sh", "delay=$(cat " + elsewhere + "/$1 || echo 0)" + PRINT);
        String spec = project.numberedShops(5)
                + "runs: 2¶thresholds: {worst: 9}¶algorithms: {a: {command: 'sh run.sh {name}', inputs: run.sh}}";
        assertThat(project.gate(spec)).isEmpty();
        AtomicFiles.write(hidden, "50".getBytes(UTF_8));
        assertThat(project.gate(spec)).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {", inputs: run.sh", ""})
    void anEditDuringARecordingRecordsNothing(String inputs) {
        project.write("run.sh", "delay=1; cp run.sh .copy$$; mv .copy$$ run.sh" + PRINT);
        assertThatThrownBy(() -> project.record(
                        "baseline: true¶runs: 2¶benchmarks: [one.txt]¶algorithms: {a: {command: sh run.sh" + inputs
                                + "}}"))
                .hasMessageContaining("left as it was, because run.sh changed during the build");
        assertThat(project.folder.resolve("e.baseline.json")).doesNotExist();
        assertThat(Globs.find(project.folder, "store/**.gz")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"\"evaluations\":-5", "\"seconds\":-1", "\"pace\":0"})
    void aStoredRunWithAnImpossibleFigureIsMadeAgain(String figure) throws IOException {
        project.write("run.sh", "delay=1" + PRINT);
        gate();
        Path entry = Globs.find(project.folder, "store/**.gz").get(0);
        String json;
        try (InputStream in = new GZIPInputStream(Files.newInputStream(entry))) {
            json = new String(in.readAllBytes(), UTF_8);
        }
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(entry))) {
            out.write(json.replaceFirst(figure.replaceFirst(":.*", ":[^,}]*"), figure)
                    .getBytes(UTF_8));
        }
        gate();
        assertThat(project.log).contains("e: 2 runs, 1 reused, 1 to run");
    }

    @Test
    void anEditThatAllRunsMeetIsAWarningAndNoneIsStored(@TempDir Path elsewhere) {
        project.write("table.dat", "5");
        new Project(elsewhere)
                .write(
                        "editor",
                        "sleep 0.3; [ ! -e " + elsewhere + "/once ] || exit; touch " + elsewhere
                                + "/once; echo 9 > table.dat");
        project.write("run.sh", "delay=$(cat table.dat); sh " + elsewhere + "/editor; sleep 0.1" + PRINT);
        assertThat(gate()).isEmpty();
        assertThat(project.warnings()).singleElement().asString().startsWith("table.dat changed while a was running");
        assertThat(gate()).isPresent();
    }

    @ParameterizedTest
    @ValueSource(strings = {"echo $$ > trace_$$.csv", "[ $(cat best.txt) = 0 ] || echo 0 > best.txt"})
    void filesOfSomeRunsGetNoWarningAndStopNoReuse(String line) {
        project.write("best.txt", "9");
        project.write("run.sh", "delay=1; " + line + PRINT);
        project.strict = true;
        project.threads = 1;
        gate();
        gate();
        assertThat(project.log).contains("e: 2 runs, 2 reused, 0 to run");
    }

    @Test
    void aLauncherIsNoOutdatedBinary() throws IOException {
        Path launcher = project.write("launch", "#!/bin/sh¶delay=1" + PRINT);
        launcher.toFile().setExecutable(true);
        Files.setLastModifiedTime(launcher, FileTime.fromMillis(0));
        project.write("solver.go", "");
        project.gate(spec("solver.go").replace("sh run.sh", "./launch"));
        assertThat(project.warnings()).isEmpty();
    }
}
