package org.jssp.plugin.internal.study.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.Project;
import org.jssp.solver.Algorithm;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        IntStream.range(0, 12).forEach(i -> project.write("shop" + i + ".txt", "1 1¶0 " + (1000 + i)));
    }

    private static String spec(int runs, int delay, int noise) {
        return "baseline: true¶runs: " + runs + "¶algorithms: {a: {type: OWN.Delayed, delay: " + delay + ", noise: "
                + noise + "}}¶benchmarks: [shop0.txt]";
    }

    @Test
    void aLossFailsUntilItIsAccepted() {
        project.record(spec(30, 50, 20));
        assertThat(project.log).noneMatch(line -> line.startsWith("WARN"));
        assertThat(project.gate(spec(30, 50, 20))).isEmpty();
        assertThat(project.output("summary.md")).doesNotContain("To accept", "better");
        assertThat(project.gate(spec(30, 80, 20)).orElseThrow())
                .matches(
                        "(?s).*shop0 / a: worse than the baseline: mean 10\\d\\d\\.\\d\\d against 10.* \\(\\+2\\.8\\d%\\), p < 0.0001, effect size A = 1.00\nTo accept the change, run: mvn jssp:baseline");
        assertThat(project.output("index.html")).contains("Changed settings of a: delay: 50 -&gt; 80.");
        assertThat(project.output("summary.md")).contains("To accept");
        assertThat(project.results().at("/checks/0/p").asDouble()).isLessThan(1e-9);
        project.record(spec(30, 80, 20));
        assertThat(project.gate(spec(30, 80, 20))).isEmpty();
        assertThat(project.gate(spec(30, 0, 20))).isEmpty();
        assertThat(project.log).anyMatch(line -> line.matches(".*better than the baseline.*\\(-7.*p < 0.0001.*"));
    }

    @Test
    void aLossMustBeBothSignificantAndAboveTheTolerance() {
        project.record(spec(30, 0, 20));
        assertThat(project.gate(spec(30, 1, 20))).isEmpty();
        assertThat(project.gate(spec(30, 15, 20).replace("true", "{tolerance: 2%}")))
                .isEmpty();
        assertThat(project.gate(spec(30, 25, 20).replace("true", "{tolerance: 2%}")))
                .isPresent();
    }

    @Test
    void aSmallLossOnAllInstancesIsCaught() {
        project.record(spec(30, 0, 100).replace("shop0", "shop*"));
        assertThat(project.gate(spec(30, 9, 100).replace("shop0", "shop*")).orElseThrow())
                .startsWith("1 check missed")
                .contains("all instances / a: worse than the baseline", "(+0.85%)");
        assertThat(project.results().get("checks"))
                .filteredOn(check -> check.get("metric").asText().equals("baseline"))
                .hasSize(13);
    }

    @Test
    void aSmallGainOnAllInstancesIsAnnounced() {
        project.record(spec(30, 9, 100).replace("shop0", "shop*"));
        assertThat(project.gate(spec(30, 0, 100).replace("shop0", "shop*"))).isEmpty();
        assertThat(project.log)
                .filteredOn(line -> line.contains("better than"))
                .singleElement()
                .asString()
                .startsWith("all instances / a");
    }

    @Test
    void eachAlgorithmIsTestedAcrossItsOwnUncertainCells() {
        String spec =
                "baseline: {outliers: false}¶algorithms: {sure: {type: OWN.Delayed}, a: {type: OWN.Delayed, noise: 50}, b: {type: OWN.Delayed, noise: 60}}¶benchmarks: [shop0.txt, shop1.txt]";
        project.record(spec);
        assertThat(project.gate(spec)).isEmpty();
        JsonNode checks = project.results().get("checks");
        assertThat(checks)
                .extracting(check -> check.get("instance").asText() + " "
                        + check.get("algorithm").asText() + " " + check.has("p"))
                .containsExactly(
                        "shop0 sure false",
                        "shop0 a true",
                        "shop0 b true",
                        "shop1 sure false",
                        "shop1 a true",
                        "shop1 b true",
                        "* a true",
                        "* b true");
        assertThat(checks.at("/1/message").asText()).endsWith("unchanged, seed for seed");
    }

    @Test
    void changedNamesAndNewSettingsAreShownAsWritten() {
        project.write("idle.txt", "1 2¶0 0 1 0");
        String spec = "baseline: true¶benchmarks: [{instances: idle.txt, format: pairs}]¶algorithms: {sga: {QUICK%s}}";
        project.record(spec.formatted(""));
        assertThat(project.gate(spec.formatted(", selection: roulette, target: 5")))
                .isEmpty();
        assertThat(project.output("index.html")).contains("selection: sus -&gt; roulette; target: unset -&gt; 5");
    }

    @Test
    void withNoVarianceTheValueDecides() {
        project.record(spec(2, 5, 1));
        assertThat(project.gate(spec(2, 5, 1))).isEmpty();
        assertThat(project.log).noneMatch(line -> line.contains("better"));
        assertThat(project.gate(spec(2, 6, 1)).orElseThrow()).contains("(+0.1%), with no variance");
    }

    @Test
    void tooFewRunsAreRefusedWhenRecordingAndBeforeAnyRun() {
        for (int runs : new int[] {1, 2}) {
            assertThatThrownBy(() -> project.record(spec(runs, 0, 1000)))
                    .hasMessageContainingAll(
                            "the gate would refuse the new one: too few runs", "Raise 'runs' to at least 3");
            assertThat(project.folder.resolve("e.baseline.json")).doesNotExist();
        }
        project.record(spec(3, 0, 1000));
        assertThatThrownBy(() -> project.gate(spec(2, 0, 1000)))
                .hasMessageContainingAll("nothing was run", "too few runs");
        assertThat(project.gate(spec(3, 2000, 1000)))
                .as("p can just reach 0.05")
                .isPresent();
        project.record(spec(3, 2000, 1000));
        project.gate(spec(3, 0, 1000));
        assertThat(project.log).anyMatch(line -> line.contains("better than the baseline"));
    }

    @Test
    void oneRunOfADeterministicAlgorithmIsJudgedByItsValue() {
        project.record(spec(1, 5, 1));
        assertThat(project.warnings()).isEmpty();
        assertThat(project.gate(spec(1, 5, 1))).isEmpty();
        assertThat(project.gate(spec(1, 4, 1))).isEmpty();
        assertThat(project.gate(spec(1, 6, 1)).orElseThrow()).contains("(+0.1%), with no variance");
    }

    @Test
    void aNewCellCannotHideALossInAnother() {
        project.record(spec(30, 0, 20));
        String worseAndWider = spec(30, 40, 20).replace("shop0.txt", "shop0.txt, shop1.txt");
        assertThatThrownBy(() -> project.gate(worseAndWider))
                .hasMessageContainingAll(
                        "shop0 / a: worse than the baseline", "shop1 / a: this cell is missing from the baseline")
                .hasMessageEndingWith("mvn jssp:baseline -Djssp.onlyNew")
                .hasMessageNotContaining("To accept");
        project.onlyNew = true;
        project.record(worseAndWider);
        assertThat(project.gate(worseAndWider).orElseThrow())
                .contains("shop0 / a: worse than the baseline")
                .doesNotContain("shop1");
        String recorded = project.read("e.baseline.json");
        project.record(worseAndWider);
        assertThat(project.read("e.baseline.json")).isEqualTo(recorded);
    }

    @Test
    void recordingShowsOldBesideNewAndWarnsOfALoss() {
        project.record(spec(5, 0, 1));
        project.record(spec(5, 10, 1));
        assertThat(project.log).anyMatch(line -> line.matches("shop0 +a +1000.00 +1010.00 +\\+1.00% +1000 +1010"));
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .contains("shop0 / a is worse than in the old baseline: the mean rises from 1000.00 to 1010.00");
        String recorded = project.read("e.baseline.json");
        project.strict = true;
        assertThatThrownBy(() -> project.record(spec(5, 20, 1)))
                .hasMessageContaining("is worse than in the old baseline");
        assertThat(project.read("e.baseline.json")).isEqualTo(recorded);
    }

    @Test
    void theHistoryShowsTheDriftOfManyAcceptedLosses() {
        for (int delay : new int[] {10, 0, 5, 5, 10, 15}) {
            project.record(spec(5, delay, 1));
        }
        assertThat(project.gate(spec(5, 15, 1))).isEmpty();
        assertThat(project.log)
                .contains(
                        "shop0 / a has drifted by +1.50% from the best of its 5 recordings: mean 1015.00 against 1000.00.");
        assertThat(project.output("index.html")).contains("History of the baseline", "+1.50%");
        assertThat(project.outputs()).containsKey("e/figures/history.svg");
    }

    @Test
    void aChangeOfThePluginsAlgorithmIsNotBlamedOnTheUser() {
        String spec = "baseline: true¶algorithms: {tabu: {iterations: 50}}¶benchmarks: [ft10]";
        project.record(spec);
        int revision =
                BuiltIns.revisionOf(BuiltIns.named(Algorithm.class, "tabu").orElseThrow());
        assertThat(project.results().at("/cells/0/revision").asInt()).isEqualTo(revision);
        project.write(
                "e.baseline.json",
                project.read("e.baseline.json").replace("\"revision\": " + revision, "\"revision\": 0"));
        project.gate(spec);
        String change = "the plugin's tabu changed from revision 0 to " + revision;
        assertThat(project.results().at("/checks/0/message").asText()).endsWith("; " + change);
        assertThat(project.log).anyMatch(line -> line.startsWith("Since the baseline, " + change));
        assertThat(project.output("index.html")).contains("tabu changed from revision 0 to " + revision);

        project.gate(spec.replace("{iterations", "{type: memetic, iterations"));
        assertThat(project.log).noneMatch(line -> line.contains("changed from revision"));
        project.record(spec.replace("50", "1"));
        assertThat(project.warnings()).singleElement().asString().contains("; " + change + ". Recording accepts");
    }

    @Test
    void aSettingThatANewRevisionBringsIsAChangeOnlyIfTheSpecGivesIt() {
        String spec = "baseline: true¶algorithms: {memetic: {iterations: 50%s}}¶benchmarks: [ft10]";
        project.record(spec.formatted(""));
        String recorded = project.read("e.baseline.json");
        String earlier =
                recorded.replaceFirst("\"revision\": \\d+", "\"revision\": 1").replaceFirst(",\\s*\"workers\": 1", "");
        assertThat(recorded).contains("workers");
        assertThat(earlier).doesNotContain("workers");
        project.write("e.baseline.json", earlier);
        project.gate(spec.formatted(""));
        assertThat(project.output("index.html"))
                .contains("memetic changed from revision 1")
                .doesNotContain("workers: unset");
        project.gate(spec.formatted(", workers: 2"));
        assertThat(project.output("index.html")).contains("workers: unset");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 40})
    void rareDisastersAreAMissOfTheirOwn(int noise) {
        String spec = "baseline: true¶runs: 30¶algorithms: {a: {type: OWN.Unlucky, noise: " + noise
                + ", percent: %d}}¶benchmarks: [shop0.txt]";
        project.record(spec.formatted(0));
        assertThat(project.gate(spec.formatted(0))).isEmpty();
        assertThat(project.gate(spec.formatted(7)).orElseThrow())
                .startsWith("1 check missed")
                .containsPattern(
                        "[1-4] outliers? in 30 runs, far beyond the baseline's worst, 10\\d\\d, .*: run \\d+ with 40\\d\\d");
        assertThat(project.gate(spec.formatted(7).replace("true", "{outliers: false}")))
                .isEmpty();
    }

    @Test
    void whatCannotBeComparedIsAnErrorBeforeAnyRun() {
        assertThatThrownBy(() -> project.gate(spec(5, 0, 9)))
                .hasMessageContaining("there is none")
                .hasMessageEndingWith("mvn jssp:baseline");
        project.record(spec(5, 0, 9));
        assertThatThrownBy(() -> project.gate(spec(5, 0, 9).replace("shop0", "shop1")))
                .hasMessageContaining("shop1 / a is missing from the baseline");
        project.write("shop0.txt", "1 1¶0 1");
        assertThatThrownBy(() -> project.gate(spec(5, 0, 9))).hasMessageContaining("shop0 has changed");
        assertThat(project.log).noneMatch(line -> line.contains(" to run"));
    }

    @Test
    void aDroppedCellIsAWarning() {
        project.record(spec(9, 0, 9).replace("shop0.txt", "shop0.txt, shop1.txt"));
        assertThat(project.gate(spec(9, 0, 9))).isEmpty();
        assertThat(project.log)
                .filteredOn(line -> line.startsWith("WARN"))
                .containsExactly(
                        "WARN shop1 / a is in the baseline, but no longer in the spec. To drop it and leave the other cells as they are, run: mvn jssp:baseline -Djssp.prune");
    }

    @Test
    void aFailedExperimentLeavesTheOldFileWhole() throws IOException {
        project.record(spec(5, 0, 9));
        Path file = project.folder.resolve("e.baseline.json");
        String before = Files.readString(file);
        assertThatThrownBy(() -> project.record(spec(5, 0, 0))).hasMessageContaining("threw");
        assertThat(project.record(spec(5, 7, 9) + "¶thresholds: {mean: 1}")).isPresent();
        assertThatThrownBy(() -> project.record(spec(5, 7, 9).replace("true", "false")))
                .hasMessageContaining("No spec asks");
        assertThat(file).hasContent(before);
    }

    @Test
    void recordingWarnsOfANewDisasterUnlessOutliersAreLetThrough() {
        String spec =
                "baseline: %s¶runs: 30¶algorithms: {a: {type: OWN.Unlucky, noise: 1, percent: %d}}¶benchmarks: [shop0.txt]";
        for (String rule : List.of("true", "{outliers: false}")) {
            project.record(spec.formatted(rule, 0));
            project.record(spec.formatted(rule, 7));
            assertThat(project.warnings().toString().contains("the worst run rises from 1000 to 4000"))
                    .isEqualTo(rule.equals("true"));
        }
    }

    @Test
    void equalResultsAreNoLossAndABestRecordingIsNoDrift() {
        project.record(spec(5, 10, 1));
        project.record(spec(5, 10, 1));
        assertThat(project.warnings()).isEmpty();
        project.gate(spec(5, 10, 1));
        assertThat(project.output("index.html")).doesNotContain("History of the baseline");
        project.record(spec(5, 0, 1));
        project.gate(spec(5, 0, 1));
        assertThat(project.log).noneMatch(line -> line.contains("drifted") || line.contains("No check covers"));
    }

    @Test
    void theSameDigitsInAnotherUnitAreAnotherInstance() {
        project.write("shop0.txt", "job,machine,duration¶A,Saw,1.5");
        project.record(spec(2, 0, 1));
        project.write("shop0.txt", "job,machine,duration¶A,Saw,15");
        assertThatThrownBy(() -> project.gate(spec(2, 0, 1))).hasMessageContaining("shop0 has changed");
    }

    @Test
    void aLossIsShownInTheShopsDecimalsAndWithAnInterval() {
        project.write("shop0.txt", "job,machine,duration¶A,Saw,1.25");
        project.record(spec(2, 0, 1));
        assertThat(project.gate(spec(2, 5, 1)).orElseThrow()).contains("mean 1.3000 against 1.2500 (+4%)");
        assertThat(project.results().at("/checks/0/interval").toString()).isEqualTo("[4,4]");
    }

    @Test
    void outliersAreNamedByTheirRunsFromOne() {
        project.record(spec(2, 0, 1));
        assertThat(project.gate(spec(2, 101, 1)).orElseThrow())
                .contains("above the limit 1100: run 1 with 1101, run 2 with 1101");
    }

    @Test
    void aRunAtTheLimitOfOutliersIsNone() {
        project.record(spec(2, 0, 1));
        assertThat(project.gate(spec(2, 100, 1)).orElseThrow()).doesNotContain("outlier");
        project.record(spec(2, 100, 1));
        assertThat(project.warnings()).singleElement().asString().doesNotContain("the worst run");
    }
}
