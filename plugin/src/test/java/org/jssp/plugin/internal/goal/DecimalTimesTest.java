package org.jssp.plugin.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.spec.Experiment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A shop whose durations have decimals. All that users read or write is in the unit of its file. */
class DecimalTimesTest {
    /** Job after job takes 8.25, and a delay of 25 makes that 8.5. The optimum is 5.5. */
    private static final String SHOP = "job;machine;duration¶A;Saw;1,5¶A;Mill;2,25¶B;Mill;3,25¶B;Saw;1,25";

    private static final String SPEC =
            "runs: 5¶algorithms: {a: {type: OWN.Delayed, delay: 25}}¶benchmarks: [{instances: hours.csv, bestKnown: 5.5}]¶";

    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("hours.csv", SHOP);
    }

    @Test
    void everyOutputIsInTheUnitOfTheFile() {
        assertThat(project.gate(SPEC + "thresholds: {mean: 8.5, median: 8.5, bestGap: 55%}"))
                .isEmpty();
        JsonNode cell = project.results().at("/cells/0");
        assertThat(cell.toString())
                .contains(
                        "\"bestKnown\":5.5",
                        "\"makespan\":8.5",
                        "\"best\":8.5",
                        "\"bestSchedule\":[[0.25,1.75],[4,7.25]]");
        assertThat(cell.at("/summary/meanGap").asDouble()).isCloseTo(54.5454, within(1e-3));
        assertThat(project.output("runs.csv")).contains(",8.5\n");
        assertThat(project.output("summary.csv")).contains("hours,a,5,8.5,8.5,8.5,8.5,0,");
        assertThat(project.output("index.html"))
                .contains("makespan 8.5", "Best known makespan: 5.5", "7.25 to 8.5", "quartiles 8.5, 8.5, 8.5");
        assertThat(String.join("", project.outputs().values()))
                .contains("B,2,Saw,7.25,8.5\n")
                .doesNotContain(">850<", "makespan 850", "known 550");
    }

    @Test
    void aThresholdIsExact() {
        assertThat(project.gate(SPEC + "thresholds: {worst: 8.499}").orElseThrow())
                .contains("worst 8.5 is above the limit 8.499");
    }

    @Test
    void aTargetEndsTheRunAtThatTime() {
        Experiment plan = project.plan(
                "algorithms: {tabu: {target: [6.259, best-known]}}¶benchmarks: [{instances: hours.csv, bestKnown: 5.5}]");
        assertThat(plan.cells()).extracting(cell -> cell.target().orElseThrow()).containsExactly(625, 550);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"550|add up to only 8.25", "5.4|its lower bound, 5.5", "5.505|must be a multiple of 0.01"})
    void aBestKnownInAnotherUnitIsRefused(String bestKnown, String message) {
        assertThatThrownBy(() -> project.plan(SPEC.replace("5.5", bestKnown))).hasMessageContaining(message);
    }

    @Test
    void aBaselineKeepsTheUnit() {
        String spec = SPEC + "baseline: true";
        project.record(spec);
        assertThat(project.read("e.baseline.json")).contains("\"decimals\": 2", "[8.5, 8.5, 8.5, 8.5, 8.5]");
        assertThat(project.gate(spec)).isEmpty();
        assertThat(project.gate(spec.replace("25", "26")).orElseThrow()).contains("mean 8.5100 against 8.5000");
        assertThat(project.gate(spec.replace("25", "225")).orElseThrow())
                .contains("the baseline's worst, 8.5, and above the limit 9.35: run 1 with 10.5");
        project.record(spec.replace("25", "26"));
        assertThat(project.read("e.baseline.json")).contains("\"best\": 8.5, \"mean\": 8.5, \"worst\": 8.5");
    }

    @Test
    void theSameDigitsInAnotherUnitAreAnotherShop() {
        String spec = SPEC.replace(", bestKnown: 5.5", "") + "baseline: true";
        project.record(spec);
        project.write("hours.csv", SHOP.replace("1,5", "150").replace(",", ""));
        assertThatThrownBy(() -> project.gate(spec)).hasMessageContaining("has changed since the baseline");
    }

    @Test
    void importedSchedulesAreHeldAgainstABaselineInTheUnit() {
        String spec = "algorithms: {made: {schedules: '{instance}.txt'}}¶benchmarks: [hours.csv]¶baseline: true";
        project.write("hours.txt", "0 3.25¶0 3.25");
        project.record(spec);
        assertThat(project.read("e.baseline.json")).contains("\"makespans\": [5.5]");
        project.strict = true;
        assertThat(project.gate(spec)).isEmpty();
        project.write("hours.txt", "job;step;start¶A;1;0¶A;2;3,26¶B;1;0¶B;2;3,25");
        assertThat(project.gate(spec).orElseThrow()).contains("mean 5.5100 against 5.5000");
        project.write("hours.txt", "0 3.255¶0 3.25");
        assertThatThrownBy(() -> project.gate(spec)).hasMessageContaining("3.255 is not a multiple of 0.01");
    }

    @Test
    void aTuningReportsInTheUnitAndItsWinnerBeatsTheBaseline() {
        project.write("minutes.csv", "job,machine,duration¶A,Saw,0.5¶B,Mill,1");
        project.write("whole.csv", "job,machine,duration¶A,Saw,5¶B,Mill,11");
        String spec = SPEC + "baseline: true¶tune: {runs: 60, space: {delay: [25, 5]}, test: [minutes.csv, whole.csv]}";
        project.record(spec);
        JsonNode tuned = project.tune(spec);
        assertThat(project.tuningOutputs().get("trials.csv")).contains(",8.5,,25\n", ",8.3,,5\n");
        assertThat(project.tuningOutputs().get("test.csv")).contains(",4,2\n", ",41,21\n");
        assertThat(tuned.at("/test/gain").asDouble()).isCloseTo((50 + 100.0 * 20 / 41) / 2, within(0.01));
        assertThat(project.gate(spec.replace(
                        "{type: OWN.Delayed, delay: 25}", tuned.get("settings").toString())))
                .isEmpty();
        assertThat(project.log).anyMatch(line -> line.contains("better than the baseline: mean 8.3000 against 8.5000"));
    }
}
