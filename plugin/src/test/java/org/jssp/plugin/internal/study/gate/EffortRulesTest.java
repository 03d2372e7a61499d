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

/** Rules across instances, and on what a result has cost. */
class EffortRulesTest {
    private Project project;

    /** One job on one machine, so that a delay of 10 is a gap of 10% on the first shop and of 1% on the second. */
    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("a.txt", "1 1¶0 100");
        project.write("b.txt", "1 1¶0 1000");
    }

    private Optional<String> gate(String algorithms, String rest) {
        return project.gate("runs: 4¶algorithms: " + algorithms
                + "¶benchmarks: [{instances: a.txt, bestKnown: 100}, {instances: b.txt, bestKnown: 1000}]¶" + rest);
    }

    @Test
    void anOverallRuleIsOnTheMeanOfEachAlgorithm() {
        String algorithms = "{x: {type: OWN.Delayed, delay: [10, 11]}}";
        assertThat(gate(algorithms, "thresholds: {overall: true, meanGap: 5.5%}")
                        .orElseThrow())
                .contains(
                        "1 check missed",
                        "all instances / x[delay=11]: over the 2 instances from a to b, meanGap 6.05% is above the limit 5.5%");
        assertThat(project.results().get("checks"))
                .extracting(check -> check.get("instance").asText() + " " + check.get("passed"))
                .containsExactly("* true", "* false");
        assertThat(project.output("junit.xml")).contains("all instances / x[delay=10]: meanGap", "failures=\"1\"");
        assertThat(project.output("summary.md")).contains("meanGap 5.5% is within", "meanGap 6.05% is above");
    }

    @Test
    void anOverallComparisonWeighsAllInstancesTogether() {
        String algorithms = "{x: {type: OWN.Delayed, delay: 10}, y: {type: OWN.Delayed}}";
        assertThat(gate(algorithms, "thresholds: {algorithm: x, notWorseThan: y, overall: true, margin: 5.5%}"))
                .isEmpty();
        assertThat(gate(algorithms, "thresholds: {algorithm: x, notWorseThan: y, overall: true, margin: 5.4%}"))
                .isPresent();
    }

    @Test
    void theSuccessRateHasALowerLimit() {
        String algorithms = "{x: {type: OWN.Delayed, delay: 10, target: 110}}";
        assertThat(gate(algorithms, "thresholds: {overall: true, successRate: 50%}"))
                .isEmpty();
        assertThat(gate(algorithms, "thresholds: {successRate: 90}").orElseThrow())
                .contains("1 check missed", "b / x: successRate 0% is below the limit 90%");
    }

    @Test
    void secondsAndEvaluationsHaveUpperLimits() {
        assertThat(gate("{x: {type: OWN.Slow, time: 20ms}}", "thresholds: [{meanSeconds: 10ms}, {meanSeconds: 600}]")
                        .orElseThrow())
                .contains("2 checks missed", "is above the limit 0.01");
        assertThat(project.results().get("notes").toString()).contains("depends on the machine");
        assertThat(gate(
                                "{x: {type: OWN.Counting, gains: 999, most: 50}}",
                                "thresholds: [{meanEvaluations: 50}, {meanEvaluations: 49}]")
                        .orElseThrow())
                .contains("2 checks missed", "meanEvaluations 50 is above the limit 49");
        assertThatThrownBy(() -> gate("{x: {type: OWN.Delayed}}", "thresholds: {meanEvaluations: 50}"))
                .hasMessageContaining("reports no evaluations");
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "10, 1", "10, 20"})
    void theBaselineNoticesMoreEvaluationsForTheSameMakespans(int runs, int noise) {
        String spec = "runs: " + runs + "¶algorithms: {x: {type: OWN.Counting, noise: " + noise
                + ", most: %d}}¶benchmarks: [ft10]¶baseline: {evaluations: 10%%}";
        project.record(spec.formatted(1000));
        assertThat(project.gate(spec.formatted(1090))).isEmpty();
        assertThat(project.gate(spec.formatted(1200)).orElseThrow())
                .contains("1 check missed", "more evaluations than the baseline", "To accept the change");
        assertThat(project.output("junit.xml")).contains("ft10 / x: baselineEvaluations");
        project.record(spec.formatted(1200));
        assertThat(project.warnings()).singleElement().asString().contains("the evaluations rise");
    }

    @Test
    void aBaselineWithoutEvaluationsIsAnErrorAndNoPass() {
        String spec =
                "runs: 2¶algorithms: {x: {type: OWN.Counting, most: 5}}¶benchmarks: [ft10]¶baseline: {evaluations: 10%}";
        project.record(spec);
        assertThatThrownBy(() -> project.gate(spec.replace("most: 5", "most: 0")))
                .hasMessageContaining("reports no evaluations");
        String recorded = project.read("e.baseline.json");
        assertThatThrownBy(() -> project.record(spec.replace("most: 5", "most: 0")))
                .hasMessageContainingAll("the gate would refuse", "no evaluations of ft10 / x");
        assertThat(project.read("e.baseline.json")).isEqualTo(recorded);
        project.record(spec.replace("most: 5", "most: 0").replace("{evaluations: 10%}", "true"));
        assertThatThrownBy(() -> project.gate(spec))
                .hasMessageContainingAll("nothing was run", "has no evaluations of ft10 / x");
    }
}
