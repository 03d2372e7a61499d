package org.jssp.plugin.internal.study.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Optional;
import org.jssp.plugin.internal.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Baselines and comparisons with few runs on each instance. */
class ManyInstancesTest {
    private static final String OVERALL = "{overall: true}";

    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private String spec(String baseline, int instances, int runs, String makespans) {
        return project.numberedShops(instances) + "baseline: " + baseline + "¶runs: " + runs
                + "¶algorithms: {a: {type: OWN.Scripted, byInstance: '" + makespans + "'}}";
    }

    private Optional<String> change(String baseline, int instances, int runs, String before, String now) {
        project.record(spec(baseline, instances, runs, before));
        return project.gate(spec(baseline, instances, runs, now));
    }

    @Test
    void anOverallBuildThatPassesTellsItsMeanChangeAndTheDriftOfTheMean() {
        project.record(spec(OVERALL, 10, 1, "1000; 1000"));
        assertThat(change(OVERALL, 10, 1, "1050; 970", "1040; 990")).isEmpty();
        assertThat(project.log)
                .anyMatch(line -> line.contains("(+0.55%): 5 lost and 5 gained, p = "))
                .filteredOn(line -> line.contains("drifted"))
                .containsExactly(
                        "a has drifted by +1.50% from the best of its 2 recordings, on average over 10 instances.");
    }

    @Test
    void theDriftOfTheMeanCountsTheInstancesThatNoRecordingChanged() {
        project.record(spec(OVERALL, 4, 1, "1000; 1000"));
        assertThat(change(OVERALL, 4, 1, "1040; 1000", "1040; 1000")).isEmpty();
        assertThat(project.log)
                .contains("a has drifted by +2.00% from the best of its 2 recordings, on average over 4 instances.");
    }

    @Test
    void aRuleThatIsBetterOnAveragePassesOverallWhichTheFailureAdvises() {
        String spec =
                "runs: 1¶benchmarks: [{generate: {jobs: 10, machines: 10, count: 100}}]¶algorithms: {a: {type: dispatch, rule: %s}}¶baseline: %s";
        project.record(spec.formatted("spt", "true"));
        assertThat(project.gate(spec.formatted("mwkr", "true")).orElseThrow()).contains("'overall: true'");
        assertThat(project.output("summary.md")).contains("'overall: true'");

        project.strict = true;
        assertThat(project.gate(spec.formatted("mwkr", OVERALL))).isEmpty();
        assertThat(project.results().get("checks").findValuesAsText("instance")).containsOnly("*");
        assertThat(project.results().get("changes")).hasSize(100);
        assertThat(project.log)
                .anyMatch(line -> line.matches(
                        "all instances / a: better than the baseline on average over 100 instances.* for a gain"));

        project.record(spec.formatted("mwkr", OVERALL));
        assertThat(project.gate(spec.formatted("spt", OVERALL)).orElseThrow())
                .startsWith("1 check missed")
                .contains("worse than the baseline on average");
        assertThat(project.gate(spec.formatted("spt", "true")).orElseThrow()).doesNotContain("overall");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                // Gains and losses are in balance, however often a result without chance is repeated.
                "0%|10|1|1030; 980|",
                "0%|10|10|1030; 980|",
                // The losses outweigh the gain.
                "0%|10|1|1010; 1010; 1010; 1010; 1010; 1010; 1010; 1010; 1010; 999|p = 0.00195",
                "1%|10|1|1010; 1010; 1010; 1010; 1010; 1010; 1010; 1010; 1010; 999|",
                // No instance has gained.
                "0%|10|1|1010; 1000; 1000; 1000; 1000; 1000; 1000; 1000; 1000; 1000|(+0.1%): 1 lost and 0 gained, with no variance",
                "0.1%|10|1|1010; 1000; 1000; 1000; 1000; 1000; 1000; 1000; 1000; 1000|",
                // Too few instances for a test, so the mean decides.
                "0%|4|1|1030; 980|(+0.5%): 2 lost and 2 gained, with no variance",
                "0%|4|1|1020; 970|",
                // Disasters, which do not hide each other.
                "0%|10|1|1300; 950; 950; 951; 952; 950; 950; 949; 950; 950|s001 / a: this instance lost far more than the others",
                "0%|6|1|2000; 2000; 2000; 2000; 990; 995|4 checks missed",
                "0%|10|1|1200; 800; 1100; 850; 1000; 900; 1150; 820; 950; 1050|"
            })
    void withNoChanceTheMeanTheSignsAndTheSpreadDecide(
            String tolerance, int instances, int runs, String now, String miss) {
        Optional<String> missed = change("{overall: true, tolerance: " + tolerance + "}", instances, runs, "1000", now);
        assertThat(missed.isPresent()).isEqualTo(miss != null);
        missed.ifPresent(message -> assertThat(message).contains(miss));
    }

    @Test
    void theSwitchForOutliersAlsoLetsAnInstanceThrough() {
        assertThat(change("{overall: true, outliers: false}", 5, 1, "1000", "1500; 850; 850; 850; 850"))
                .isEmpty();
    }

    @Test
    void anInstanceMayLoseAsAWholeButNoRunMayBeADisaster() {
        assertThat(change(OVERALL, 6, 3, "1000 1005 1010", "1150 1155 1160; 840 845 850"))
                .isEmpty();
        assertThat(project.gate(spec(
                                OVERALL,
                                6,
                                3,
                                "1000 1005 1250; 900 905 910; 900 905 910; 900 905 910; 900 905 910; 900 905 910"))
                        .orElseThrow())
                .contains("1 check missed", "s001 / a: 1 outlier in 3 runs", "limit 1111: run 3 with 1250");
    }

    @ParameterizedTest
    @CsvSource({"40, 5, true", "100, 1, true", "100, 1, '{overall: true}'"})
    void cellsWithTooFewRunsAreJudgedTogetherAndLendTheirSpread(int instances, int runs, String baseline) {
        String spec = project.numberedShops(instances) + "baseline: " + baseline + "¶runs: " + runs
                + "¶algorithms: {a: {type: OWN.Delayed, delay: %d, noise: %d}}";
        project.strict = true;
        project.record(spec.formatted(1000, 250));
        assertThat(project.gate(spec.formatted(1000, 249))).isEmpty();
        assertThat(project.gate(spec.formatted(1060, 249)).orElseThrow())
                .contains("1 check missed", "all instances / a: worse");
    }

    /** The lowest p across six instances with one run is 1/64. */
    @Test
    void theTestAcrossInstancesHasHalfOfTheSignificanceToItself() {
        assertThat(change("true", 6, 1, "1000 1001", "1010 1011").orElseThrow())
                .contains("6 lost and 0 gained, p = 0.0313");
        assertThat(project.checkOn("s001", "baseline").get("message").asText())
                .endsWith("is judged with the other instances");
        project.gate(spec(OVERALL, 6, 1, "1010 1011"));
        assertThat(project.checkOn("*", "baseline").get("p").asDouble()).isEqualTo(1.0 / 64);
    }

    @Test
    void fourInstancesWithHeavilyTiedRunsHaveTheExactP() {
        assertThat(change(OVERALL, 4, 5, "1000", "1000 1000 1000 1000 1010")).isEmpty();
        assertThat(project.checkOn("*", "baseline").get("p").asDouble()).isEqualTo(0.0625);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.125", "4, 0.0625", "5, 0.03125"})
    void anOverallComparisonOfSingleRunsHasTheExactP(int instances, double p) {
        Optional<String> missed = project.gate(
                project.numberedShops(instances)
                        + "runs: 1¶algorithms: {a: {type: OWN.Scripted, byInstance: 990 991}, b: {type: OWN.Scripted, byInstance: 1000 1001}}¶thresholds: {algorithm: a, notWorseThan: b, overall: true}");
        assertThat(project.checkOn("*", "notWorseThan").get("p").asDouble()).isEqualTo(p);
        assertThat(missed.filter(message -> message.endsWith("so few never can"))
                        .isPresent())
                .isEqualTo(p > 0.05);
    }

    @Test
    void runsThatAreEqualByChanceAreNotTakenForAConstant() {
        assertThat(change("true", 3, 2, "1000", "1010 1010 1000; 1000; 1000")).isEmpty();
        assertThat(project.gate(spec("true", 3, 2, "1010; 1000; 1000")).orElseThrow())
                .contains("with no variance");
    }

    @Test
    void aLimitTooWideToBeOfUseIsCapped() {
        assertThat(change("true", 1, 3, "1000 1030 1060", "1000 2030 2060").orElseThrow())
                .contains("above the limit 1545: run 2 with 2030, run 3 with 2060");
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void aBaselineOfTwoRunsGetsAWarningAndStillCatchesADisaster() {
        project.record(spec("{significance: 0.2}", 1, 2, "1000 1100"));
        assertThat(project.gate(spec("{tolerance: 1%}", 1, 5, "4000 4400")).orElseThrow())
                .contains("5 outliers in 5 runs");
        assertThat(project.warnings()).singleElement().asString().startsWith("The baseline is too small to judge by");
    }

    @Test
    void manyRunsThatVaryMuchLiftTheCap() {
        assertThat(change("true", 1, 30, "1000 1500 2000", "1000 1500 2000 1000 1500 2900"))
                .isEmpty();
    }

    @Test
    void onlyTheNamedAlgorithmIsGatedEvenInAStrictBuild() {
        String spec = project.numberedShops(2)
                + "runs: 2¶baseline: {algorithm: mine}¶algorithms: {mine: {type: OWN.Delayed, delay: %d}, %s}";
        project.strict = true;
        project.record(spec.formatted(100, "rival: {type: OWN.Delayed, delay: 100}, old: {type: OWN.Delayed}"));
        String others = "rival: {type: OWN.Delayed, delay: 900}, new: {type: OWN.Delayed, delay: 7}";
        assertThat(project.gate(spec.formatted(100, others))).isEmpty();
        assertThat(project.results().get("checks").findValuesAsText("algorithm"))
                .containsOnly("mine");
        assertThat(project.output("index.html")).contains("only shown", "delay: 100 -&gt; 900");
        assertThat(project.gate(spec.formatted(101, others))).isPresent();
        assertThat(project.record(spec.formatted(100, others))).isEmpty();
        assertThatThrownBy(
                        () -> project.gate(spec.formatted(100, others).replace("algorithm: mine", "algorithm: mien")))
                .hasMessageContainingAll("e.yaml:3:", "Did you mean 'mine'?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"algorithm: a, mean: 1e6", "mean: 1e6", "algorithm: a, notWorseThan: b"})
    void anOverallRuleWarnsOfTheInstancesThatItLeavesOut(String rule) {
        project.gate(
                "runs: 1¶algorithms: {a: {type: OWN.Delayed}, b: {type: OWN.Delayed}}¶benchmarks: [ta01, ta02, {instances: ta03, only: b}]¶thresholds: {overall: true, "
                        + rule + "}");
        assertThat(project.results().at("/checks/0/message").asText()).startsWith("over the 2 instances");
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .contains("covers 2 of 3 instances", "running on ta03");
    }

    @Test
    void anOverallBaselineWarnsOfTheInstancesThatItLeavesOut() {
        String spec =
                "runs: 1¶algorithms: {a: {type: OWN.Delayed}, b: {type: OWN.Delayed}}¶benchmarks: [ta01, ta02, {instances: ta03, only: b}]¶baseline: "
                        + OVERALL;
        project.record(spec);
        project.gate(spec);
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .contains("'a', the overall baseline covers 2 of 3 instances", "running on ta03");
    }

    @Test
    void anInstanceWhoseRunsAreAllEqualTakesNoShareOfTheSignificance() {
        assertThat(change("true", 2, 3, "1000 1001 1002; 500", "1010 1011 1012; 500")
                        .orElseThrow())
                .contains("s001 / a: worse than the baseline", "p = 0.05,");
        assertThat(project.checkOn("s002", "baseline").get("p").asDouble()).isOne();
    }
}
