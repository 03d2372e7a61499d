package org.jssp.plugin.internal.study.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jssp.plugin.internal.Own;
import org.jssp.plugin.internal.Project;
import org.jssp.solver.Algorithm;
import org.jssp.solver.Instance;
import org.jssp.solver.RunContext;
import org.jssp.solver.Schedule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** When the gate lets the values decide, when it tests them, and when it has too few runs to do either. */
class CertaintyTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("a.txt", "1 1¶0 1000");
    }

    private static String delayed(int runs, int noise) {
        return "baseline: true¶runs: " + runs + "¶algorithms: {x: {type: OWN.Delayed, noise: " + noise
                + "}}¶benchmarks: [a.txt]";
    }

    private static String counting(int runs, int noise) {
        return "baseline: {evaluations: 50%, outliers: false}¶runs: " + runs
                + "¶algorithms: {x: {type: OWN.Counting, most: 1000, noise: " + noise + "}}¶benchmarks: [ft10]";
    }

    private String finding(int check) {
        return project.results().at("/checks/" + check + "/message").asText();
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "2, 1", "1, 2"})
    void aConstantThatComesAgainHolds(int runsBefore, int runsNow) {
        project.record(delayed(runsBefore, 1));
        assertThat(project.gate(delayed(runsNow, 1))).isEmpty();
        assertThat(finding(0))
                .startsWith("holds against the baseline")
                .endsWith(runsBefore == runsNow ? "seed for seed" : "with no variance");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aConstantThatBeginsToVaryNeedsMoreRuns(int runs) {
        project.record(delayed(runs, 1));
        assertThatThrownBy(() -> project.gate(delayed(runs, 50)))
                .hasMessageContaining(
                        "too few runs to ever reach significance: " + runs + " now and " + runs + " in the baseline");
    }

    @Test
    void oneRecordedRunIsNoProofOfAConstant() {
        project.record(delayed(1, 1));
        project.write("e.baseline.json", project.read("e.baseline.json").replaceFirst(",\\s*\"secondRun\": \\d+", ""));
        assertThatThrownBy(() -> project.gate(delayed(1, 50))).hasMessageContaining("1 now and 1 in the baseline");
    }

    @ParameterizedTest
    @CsvSource({"6, 1, 1, unchanged", "1, 1, 1, unchanged", "6, 1, 50, effect size", "6, 50, 1, effect size"})
    void evaluationsAreTestedIfEitherSideVaries(int runs, int noiseBefore, int noiseNow, String grounds) {
        project.record(counting(runs, noiseBefore));
        assertThat(project.gate(counting(runs, noiseNow))).isEmpty();
        assertThat(finding(1)).contains("evaluations", grounds);
    }

    @Test
    void evaluationsThatHoldSaySoAndAreRecordedWithNoWarning() {
        project.record(counting(2, 1));
        project.gate(counting(2, 1));
        assertThat(finding(1)).startsWith("its evaluations hold against the baseline");
        project.record(counting(2, 1).replace("1000", "1500"));
        assertThat(project.warnings()).isEmpty();
    }

    @Test
    void oneRunWithOtherEvaluationsIsTriedWithASecondSeed() {
        project.record(counting(1, 1));
        assertThatThrownBy(() -> project.gate(counting(1, 50))).hasMessageContaining("too few runs");
    }

    /** The lowest p of 1, 2 and 3 runs on an instance is 1/2, 1/6 and 1/20. Evaluations double the tests, and the cells take half of the significance. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true|ft10|3",
                "true|ft10, ta01|3",
                "{overall: true}|ft10, ta01|2",
                "true|ta01..ta05|2",
                "{evaluations: 5%}|ft10|4"
            })
    void theRunsThatAreAskedForSufficeForTheWholeFamilyOfTests(String baseline, String shops, int runs) {
        String spec = "baseline: " + baseline
                + "¶algorithms: {x: {type: OWN.Counting, gains: 5000, most: 9, noise: 1000}}¶benchmarks: [" + shops
                + "]¶runs: ";
        project.record(spec + runs);
        assertThat(project.gate(spec + runs)).isEmpty();
        assertThatThrownBy(() -> project.record(spec + (runs - 1)))
                .hasMessageContaining("Raise 'runs' to at least " + runs + ",");
    }

    @ParameterizedTest
    @CsvSource({"0, with identical results", "5, with no variance"})
    void aComparisonWithoutChanceSaysWhy(int delay, String grounds) {
        project.gate(
                "runs: 2¶algorithms: {x: {type: OWN.Delayed, delay: " + delay
                        + "}, y: {type: OWN.Delayed}}¶benchmarks: [a.txt]¶thresholds: {algorithm: x, notWorseThan: y, margin: 1%}");
        assertThat(project.results().at("/checks/0/instance").asText()).isEqualTo("a");
        assertThat(finding(0)).startsWith("not worse than y").endsWith(grounds);
    }

    @Test
    void threeRunsThatAllLieWithinTheMarginAreJustEnough() {
        assertThat(
                        project.gate(
                                "runs: 3¶algorithms: {x: {type: OWN.Delayed, noise: 50}, y: {type: OWN.Delayed, noise: 51}}¶benchmarks: [a.txt]¶thresholds: {algorithm: x, notWorseThan: y, margin: 10%}"))
                .isEmpty();
        assertThat(finding(0)).endsWith("p = 0.05");
    }

    @Test
    void runsJustAtTheMarginShowNothingAndThoseBelowItDecide() {
        assertThat(
                        project.gate(
                                "runs: 12¶algorithms: {x: {type: OWN.Delayed, delay: 9, noise: 2}, y: {type: OWN.Delayed}}¶benchmarks: [a.txt]¶thresholds: {algorithm: x, notWorseThan: y, margin: 1%}"))
                .isEmpty();
        assertThat(finding(0)).endsWith("p = 0.0466");
    }

    /** Gives one makespan, and names an entry of the folder after the first number that its seed draws. */
    public record SeedWitness(String folder, long evaluations) implements Algorithm {
        @Override
        public Schedule solve(Instance instance, RunContext context) {
            try {
                Files.createDirectories(
                        Path.of(folder, "draw" + context.random().nextLong()));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            Schedule schedule = new Own.Delayed(0, 1).solve(instance, context);
            context.progress(evaluations, schedule.makespan());
            return schedule;
        }
    }

    @ParameterizedTest
    @CsvSource({"true, 5, 1", "true, 6, 1", "{evaluations: 50%}, 5, 1", "{evaluations: 50%}, 6, 6"})
    void furtherSeedsAreRunOnlyIfTheVerdictRestsOnIt(String baseline, int evaluations, int seeds) {
        String spec = "baseline: " + baseline.replace("%", "%%") + "¶runs: 1¶benchmarks: [ft10]¶algorithms: {x: {type: "
                + SeedWitness.class.getName() + ", folder: '%s', evaluations: %d}}";
        project.record(spec.formatted(project.folder.resolve("before"), 5));
        Path draws = project.folder.resolve("now");
        assertThat(project.gate(spec.formatted(draws, evaluations))).isEmpty();
        assertThat(draws.toFile().list()).hasSize(seeds);
    }
}
