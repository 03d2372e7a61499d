package org.jssp.plugin.internal.report;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.report.summary.EffortSummary;
import org.jssp.plugin.internal.run.CellRuns;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.study.Study;
import org.jssp.plugin.internal.study.analysis.Effort;
import org.jssp.plugin.internal.study.analysis.ExperimentResults;
import org.jssp.plugin.internal.study.analysis.SharedInstances;
import org.jssp.solver.internal.run.Curve;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sentences, tables and charts must agree with each other, and with what is possible. */
class TrueStatementsTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private static String scripted(String label, String makespans) {
        return label + ": {type: OWN.Scripted, byInstance: '" + makespans + "'}, ";
    }

    private String page() {
        return project.output("index.html");
    }

    @Test
    void fewInstancesShowNoLeadAndTheSentenceStillCountsTheDaggers() {
        project.gate(project.numberedShops(4) + "runs: 5¶algorithms: {" + scripted("a", "100 101")
                + scripted("b", "200 201") + "}");
        assertThat(project.results().at("/ranking/friedmanP").asDouble()).isEqualTo(0.125);
        assertThat(page())
                .contains(
                        "4 instances are too few to show a lead on others like them (Wilcoxon",
                        "(Mann-Whitney, marked †): b on 4 of 4.");
    }

    /** Under Nemenyi's test, the three further algorithms would push the mean ranks of a and b apart, or together. */
    @ParameterizedTest
    @ValueSource(strings = {"105", "900"})
    void aPairsPDoesNotDependOnWhereTheOtherAlgorithmsLie(String others) {
        project.gate(project.numberedShops(10) + "runs: 1¶algorithms: {" + scripted("a", "100") + scripted("b", "110")
                + scripted("c", others) + scripted("d", others) + scripted("e", others) + "}");
        assertThat(project.results().at("/ranking/pairs"))
                .filteredOn(pair -> pair.get("algorithm").asText().equals("a")
                        && pair.get("rival").asText().equals("b"))
                .singleElement()
                .satisfies(pair -> assertThat(pair.get("p").asDouble()).isCloseTo(10 * 2 / 1024.0, within(1e-6)));
        assertThat(project.output("figures/critical-difference.svg")).contains("Not told apart: c, d, e");
        assertThat(page())
                .contains("a is significantly ahead of every other algorithm")
                .doesNotContain("Nemenyi");
    }

    @Test
    void aChangeAcrossInstancesIsTheSameFigureEverywhereAndStandsBesideNoMeans() {
        String spec = project.numberedShops(2)
                + "runs: 2¶baseline: {overall: true}¶thresholds: {algorithm: a, notWorseThan: b, overall: true, margin: 9%%}¶algorithms: {%s"
                + scripted("b", "100; 1000") + "}";
        project.record(spec.formatted(scripted("a", "100; 1000")));
        project.gate(spec.formatted(scripted("a", "108; 1000")));
        assertThat(Stream.of("baseline", "notWorseThan").map(metric -> project.checkOn("*", metric)))
                .allSatisfy(check -> {
                    assertThat(check.get("actual").asDouble()).isEqualTo(4);
                    assertThat(check.get("message").asText()).contains("+4%").doesNotContain("against 5");
                });
        assertThat(page().split("id=\"results\"", 2)[0]).contains("+4.00%").doesNotContain("554.00", "550.00");
    }

    @Test
    void pIsAlwaysThatOfALossAndAHighEffectSizeIsAlwaysLonger() {
        String spec =
                project.numberedShops(1) + "runs: 6¶baseline: true¶algorithms: {%s" + scripted("b", "950 951") + "}";
        project.record(spec.formatted(scripted("a", "1000 1001")));
        project.gate(spec.formatted(scripted("a", "900 901")));
        JsonNode gain = project.results().at("/checks/0");
        assertThat(List.of(gain.get("p").asDouble(), gain.get("effect").asDouble()))
                .containsExactly(1.0, 0.0);
        assertThat(page()).contains("p of a loss", "for a gain", "a run of b is the longer is A = 1.00");
    }

    @Test
    void runsThatAreThoseOfTheBaselineAreCalledUnchanged() {
        String spec =
                project.numberedShops(2) + "runs: 6¶baseline: true¶algorithms: {" + scripted("a", "1000 1100") + "}";
        project.record(spec);
        assertThat(page())
                .contains("results are for the baseline")
                .doesNotContain("demands nothing", "nothing was gated");
        project.gate(spec);
        assertThat(project.results().get("checks").findValues("interval"))
                .hasSize(3)
                .allMatch(ends -> ends.toString().equals("[0,0]"));
        assertThat(page()).contains(">unchanged<").doesNotContain("95% interval");
    }

    @Test
    void theSentenceOnEffortNamesItsKindAndItsCause() {
        project.gate("runs: 1¶benchmarks: [ft10]¶algorithms: {a: {type: dispatch}, b: {type: dispatch, rule: spt}}");
        assertThat(page())
                .contains(
                        "The counts of evaluations are alike: a run takes 1 evaluation on average. The times may still differ.");

        Experiment experiment =
                project.plan("runs: 1¶benchmarks: [ft10]¶budget: {evaluations: 9}¶algorithms: [tabu, memetic]");
        List<CellRuns> cells =
                experiment.cells().stream().map(cell -> new CellRuns(cell, 0)).toList();
        for (int i = 0; i < 2; i++) {
            cells.get(i)
                    .add(
                            1,
                            new RunRecord(
                                    1,
                                    "",
                                    1,
                                    999,
                                    9,
                                    1 + 9 * i,
                                    "",
                                    new Curve(List.of()),
                                    Map.of(),
                                    List.of(),
                                    null,
                                    null,
                                    false,
                                    null,
                                    null,
                                    null,
                                    null));
        }
        assertThat(EffortSummary.of(
                        SharedInstances.of(ExperimentResults.of(new Study(experiment, cells, List.of(), List.of()))),
                        Effort.TIME))
                .startsWith(
                        "All had the same budget, yet the times differ much, as their evaluations are not equally quick.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ", \"evaluations\": 500"})
    void aProgramThatReportsNoProgressHasNoCurveByEvaluations(String evaluations) {
        project.write("one.txt", "1 1¶0 5");
        project.write("run.sh", "echo '{\"starts\": [[3]]" + evaluations + "}'");
        project.gate("runs: 1¶benchmarks: [one.txt]¶algorithms: {mine: {command: sh run.sh}}");
        assertThat(project.outputs().keySet())
                .noneMatch(file -> file.contains("convergence") || file.contains("gaps-reached"));
    }

    @Test
    void noIntervalReachesBelowAProvenOptimum() {
        project.numberedShops(3);
        String benchmarks = IntStream.rangeClosed(1, 3)
                .mapToObj(number -> "{instances: shops/s00" + number + ".txt, bestKnown: " + number + "}")
                .collect(joining(", "));
        project.gate("runs: 3¶benchmarks: [" + benchmarks + "]¶algorithms: {" + scripted("a", "1 1 9; 2; 3") + "}");
        assertThat(page()).contains("confidence interval is 0.00 to ");
        assertThat(project.results().at("/cells/0/meanInterval/0").asDouble()).isOne();
    }

    @Test
    void aShopWithAMakespanOfZeroHasNoGap() {
        project.write("idle.txt", "1 2¶0 0 1 0");
        String spec =
                "runs: 2¶algorithms: {a: {type: dispatch, rule: [spt, mwkr]}}¶benchmarks: [{instances: idle.txt, format: pairs}%s]";
        project.gate(spec.formatted(", ft10"));
        assertThat(project.output("main-table.md"))
                .contains("mean gaps leave out 1 instance")
                .doesNotContain("-100", "-50");
        assertThat(project.output("main-table.csv")).contains("Overall,2,meanGap,15.48");
        project.gate(spec.formatted(""));
        assertThat(String.join("", project.repeatableOutputs().values())).doesNotContain("NaN", "-100.0");
    }

    @Test
    void theReadmeGivesEachHeadlineFigureWithItsCondition() throws IOException {
        assertThat(Files.readString(Path.of("../README.md")).replaceAll("\\s+", " "))
                .containsPattern("0\\.31% [^*]*that it was not tuned on")
                .containsPattern("loss of 1% [^*]*vary by 1\\.1%");
    }
}
