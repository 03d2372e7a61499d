package org.jssp.plugin.internal.study.gate;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.Json;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to a baseline when cells are renamed, dropped and merged, and when they get another effort. */
class RecordingTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        project.write("delay", "0");
    }

    private String impure(String label, String instance, String more) {
        return "baseline: true¶runs: 2¶benchmarks: [{instances: one.txt, name: " + instance + "}]¶algorithms: {" + label
                + ": {type: OWN.Impure, file: '" + project.folder.resolve("delay") + "'" + more + "}}";
    }

    private static String delayed(String algorithms) {
        return "baseline: true¶runs: 2¶benchmarks: [one.txt]¶algorithms: {"
                + algorithms.replace("{", "{type: OWN.Delayed, ") + "}";
    }

    @ParameterizedTest
    @CsvSource({"a, two", "b, one", "b, two"})
    void aNewNameDoesNotHideALoss(String label, String instance) {
        project.record(impure("a", "one", ""));
        project.write("delay", "50");
        project.onlyNew = true;
        project.record(impure(label, instance, ""));
        assertThat(project.gate(impure(label, instance, "")).orElseThrow())
                .contains(instance + " / " + label + ": worse than the baseline");
        assertThat(project.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aNewLabelIsComparedWithTheOneThatHasVanished(boolean onlyNew) {
        project.record(delayed("a: {delay: 0}"));
        project.onlyNew = onlyNew;
        project.record(delayed("b: {delay: 50}"));
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .startsWith("one / b is worse than a, which the spec no longer has")
                .contains("+5.00%");
    }

    @Test
    void aGridThatGainsAnAxisKeepsItsCells() {
        project.record(delayed("a: {delay: [0, 5]}").replace("runs: 2", "runs: 8"));
        String wider = delayed("a: {delay: [0, 5], noise: [1, 9]}").replace("runs: 2", "runs: 8");
        project.onlyNew = true;
        project.record(wider);
        assertThat(project.log).contains("New in the baseline: one / a[delay=0,noise=9], one / a[delay=5,noise=9].");
        project.strict = true;
        assertThat(project.gate(wider)).isEmpty();
    }

    @Test
    void pruningDropsACellAndAcceptsNoLoss() {
        project.record(delayed("a: {delay: 0}, b: {delay: 7}"));
        project.prune = true;
        project.record(delayed("a: {delay: 50}"));
        assertThat(project.log).noneMatch(line -> line.contains("to run"));
        assertThat(project.gate(delayed("a: {delay: 50}"))).isPresent();
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void oneAlgorithmCanBeRecordedAlone() {
        project.record(delayed("a: {delay: 0}, b: {delay: 1}"));
        String worse = delayed("a: {delay: 50}, b: {delay: 60}");
        project.only = "*/b";
        project.record(worse);
        assertThat(project.log).contains("e: 2 runs, 0 reused, 2 to run");
        project.only = "*/b/1";
        assertThatThrownBy(() -> project.record(worse)).hasMessageContaining("needs all runs of a cell");
        project.only = "*/c";
        assertThatThrownBy(() -> project.record(worse)).hasMessageContaining("matches no run");
        project.only = null;
        assertThat(project.gate(worse).orElseThrow()).contains("one / a: worse").doesNotContain("one / b");
    }

    private int git(String... arguments) throws Exception {
        List<String> command = new ArrayList<>(
                List.of("git", "-c", "user.name=t", "-c", "user.email=t@example.org", "-c", "commit.gpgsign=false"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command)
                .directory(project.folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor();
    }

    private void recordAndCommit(String algorithms) throws Exception {
        project.record(delayed(algorithms).replace("one.txt", "one.txt, ft10"));
        git("add", "e.baseline.json", ".gitattributes");
        assertThat(git("commit", "-m", "Record")).isZero();
    }

    /** Each row has the cells of one branch, of the other, and of the merge. Both began with c and m. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c1 m0|c0 m1|c1 m1",
                "c0 m0 x2|c0 m0 y3|c0 m0 x2 y3",
                "a2 c0 m0|b2 c0 m0|a2 b2 c0 m0",
                "c1 m1|c0 d2 m0|c1 d2 m1",
                "a1 b1 c0 m2 x1|c3 d1 m0 y1 z1|a1 b1 c3 d1 m2 x1 y1 z1",
                "a1 c0 d1 m0|a1 b1 c0 m0|a1 b1 c0 d1 m0",
                "c1 m0|c2 m0|"
            })
    void branchesThatRecordDifferentCellsMergeCleanly(String one, String other, String both) throws Exception {
        try {
            git("init");
        } catch (IOException noGit) {
            Assumptions.abort("git is not installed");
        }
        UnaryOperator<String> algorithms = cells -> cells.replaceAll("(\\w)(\\d)", "$1: {delay: $2},");
        recordAndCommit(algorithms.apply("c0 m0"));
        git("branch", "other");
        recordAndCommit(algorithms.apply(one));
        git("checkout", "other");
        recordAndCommit(algorithms.apply(other));
        assertThat(git("merge", "--no-edit", "@{-1}")).isZero();
        assertThat(project.read(".gitattributes")).isEqualTo("*.baseline.json merge=union\n");

        String merged = delayed(algorithms.apply(requireNonNullElse(both, one))).replace("one.txt", "one.txt, ft10");
        project.strict = true;
        if (both == null) {
            assertThatThrownBy(() -> project.gate(merged))
                    .hasMessageContainingAll("merge conflict", "Take one branch's file");
        } else {
            assertThat(project.gate(merged)).isEmpty();
            assertThat(project.results().get("checks").findValuesAsText("message"))
                    .noneMatch(message -> message.contains("better"));
        }
    }

    @Test
    void aBaselineThatIsALinkIsWrittenThroughIt() throws IOException {
        Path link = Files.createSymbolicLink(project.folder.resolve("e.baseline.json"), Path.of("kept/real.json"));
        assertThatThrownBy(() -> project.gate(delayed("a: {delay: 0}")))
                .hasMessageContainingAll("a link to", "real.json");
        project.record(delayed("a: {delay: 0}"));
        project.record(delayed("a: {delay: 7}"));
        assertThat(link).isSymbolicLink();
        assertThat(project.read("kept/real.json")).contains("[1007, 1007]");
    }

    @Test
    void theNextBuildRemovesWhatAKilledRecordingHasLeft() {
        project.record(delayed("a: {delay: 0}"));
        Path leftover = project.write("." + UUID.randomUUID() + ".tmp", "{");
        Path foreign = project.write(".mine.tmp", "");
        project.gate(delayed("a: {delay: 0}"));
        assertThat(leftover).doesNotExist();
        assertThat(foreign).exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{tabu: {}}¶budget: {evaluations: 50}|{tabu: {}}¶budget: {evaluations: 1000}|the budget of evaluations was 50 and is now 1000",
                "{tabu: {iterations: 50}}|{tabu: {iterations: 60}}|iterations' was 50 and is now 60",
                "{tabu: {iterations: 50, timeLimit: 900ms}}|{tabu: {iterations: 50}}¶budget: {time: 20s}|the time limit was 900ms and is now 20s",
                "{tabu: {iterations: 50, timeLimit: 9s}}|{tabu: {iterations: 50}}|the time limit was 9s and is gone",
                "{sga: {populationSize: 10, generations: 4}}|{sga: {populationSize: 10, generations: 5}}|generations' was 4 and is now 5",
                "{sga: {populationSize: 10, generations: 4}}|{sga: {populationSize: 40, generations: 4}}|its evaluations rose",
                "{tabu: {iterations: 50}}|{tabu: {iterations: 49}}|",
                "{tabu: {iterations: 50, timeLimit: 9s}}|{tabu: {iterations: 50}}¶budget: {time: 9s}|"
            })
    void moreWorkThanInTheBaselineIsAWarning(String before, String now, String warning) {
        String spec = "baseline: true¶runs: 3¶benchmarks: [ft10]¶algorithms: ";
        project.record(spec + before);
        project.gate(spec + now);
        assertThat(project.warnings())
                .filteredOn(line -> !line.contains("the pace"))
                .hasSize(warning == null ? 0 : 1)
                .allMatch(line -> line.contains(warning));
    }

    @ParameterizedTest
    @CsvSource({"20, slower", "0.05, faster"})
    void aClearlyOtherPaceIsAWarning(double factor, String word) throws IOException {
        String spec = delayed("a: {delay: 0, timeLimit: 1m}");
        project.record(spec);
        long pace = Json.MAPPER
                .readTree(project.read("e.baseline.json"))
                .at("/cells/0/pace")
                .asLong();
        project.write(
                "e.baseline.json",
                project.read("e.baseline.json").replace("\"pace\": " + pace, "\"pace\": " + Math.round(factor * pace)));
        project.gate(spec);
        assertThat(project.warnings())
                .as("runs that end long before their limit")
                .isEmpty();
        project.gate(spec.replace("delay: 0", "delay: 1"));
        assertThat(project.warnings()).singleElement().asString().contains("on a " + word + " machine");
    }

    @Test
    void theHistoryShowsEachRecordingsMeanAndChanges() {
        IntStream.of(0, 20, 5).forEach(delay -> project.record(delayed("a: {delay: " + delay + "}")));
        project.gate(delayed("a: {delay: 5}"));
        assertThat(project.output("index.html"))
                .contains("1020.00", "+2.00%", "delay: 0 -&gt; 20", "delay: 20 -&gt; 5");
        assertThat(project.results().at("/history/0/recordings/1/changes/0").asText())
                .isEqualTo("delay: 0 -> 20");
    }

    @Test
    void aLongHistoryGivesAReportOfBoundedSize() {
        project.record(delayed("a: {delay: 0}"));
        String history = String.join(
                ", ", Collections.nCopies(30_000, "{\"runs\": 2, \"best\": 990, \"mean\": 990, \"worst\": 990}"));
        project.write(
                "e.baseline.json",
                project.read("e.baseline.json").replace("\"digest\"", "\"history\": [" + history + "], \"digest\""));
        project.gate(delayed("a: {delay: 0}"));
        assertThat(project.results().at("/history/0/recordings")).hasSize(30_001);
        assertThat(project.output("index.html")).hasSizeLessThan(400_000);
    }
}
