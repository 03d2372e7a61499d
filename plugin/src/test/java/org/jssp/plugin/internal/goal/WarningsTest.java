package org.jssp.plugin.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.spec.SkippedFiles;
import org.jssp.plugin.internal.support.JsspException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing is skipped in silence. */
class WarningsTest {
    private static final String SPEC = "runs: 5¶algorithms: {sga: {QUICK}}¶benchmarks: [ft10]¶";
    private static final String RULE = "thresholds: {mean: 9000}";

    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private void assertWarnsAndFailsWhenStrict(String spec, String warning) {
        assertThat(project.gate(spec)).isEmpty();
        assertThat(project.warnings()).singleElement().asString().contains(warning);
        assertThat(project.output("index.html")).contains(warning);
        assertThat(project.output("summary.md")).contains("Warning");
        assertThat(project.results().get("warnings")).hasSize(1);
        project.strict = true;
        assertThatThrownBy(() -> project.gate(spec))
                .isInstanceOf(JsspException.class)
                .hasMessageContainingAll("strict", warning);
    }

    @ParameterizedTest
    @ValueSource(strings = {"{}", "[]", ""})
    void emptyThresholds(String nothing) {
        assertWarnsAndFailsWhenStrict(SPEC + "thresholds: " + nothing, "has an empty rule");
    }

    @Test
    void aBaselineWhoseSpecLostItsKey() {
        project.record(SPEC + "baseline: true");
        assertWarnsAndFailsWhenStrict(SPEC + RULE, "e.baseline.json");
    }

    @Test
    void progressThatNoScheduleBearsOut() {
        assertWarnsAndFailsWhenStrict(
                "algorithms: {a: {type: OWN.Boastful, series: x}}¶benchmarks: [ft10]¶" + RULE,
                "reported the makespan 1 as progress");
        assertThat(project.results().get("passed").asBoolean()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "specs/more/b.yaml, lies in a subfolder",
        "specs/b.yaml.txt, does not end in .yaml",
        "specs/old.baseline.json, has no spec of its name"
    })
    void filesThatABuildPassesBy(String file, String reason) {
        project.write("specs/a.yaml", SPEC);
        project.write("specs/a.baseline.json", "{}");
        project.write("specs/data/settings.yaml", "depth: 3");
        project.write(file, SPEC);
        assertThat(SkippedFiles.warnings(project.folder, List.of("specs"), spec -> false))
                .singleElement()
                .asString()
                .startsWith(file)
                .contains(reason);
    }

    @Test
    void aStrictBuildRefusesACellThatNoCheckCoversBeforeAnyRun() {
        project.strict = true;
        String spec =
                "algorithms: {sga: {QUICK}, tabu: {timeLimit: 20ms}}¶benchmarks: [ft10]¶runs: 1¶thresholds: {mean: 9000%s}";
        assertThatThrownBy(() -> project.gate(spec.formatted(", algorithm: sga")))
                .hasMessageContaining("no check covers ft10 / tabu");
        assertThat(project.folder.resolve("store")).doesNotExist();
        assertThat(project.gate(spec.formatted("").replace("timeLimit: 20ms", "iterations: 9, timeLimit: 1m")))
                .as("a note is no warning")
                .isEmpty();
    }

    @Test
    void aClassWhoseCountOfEvaluationsFalls() {
        assertWarnsAndFailsWhenStrict(
                "algorithms: {a: {type: OWN.Restarting}}¶benchmarks: [ft10]¶" + RULE,
                "reported 5 evaluations after 90");
    }
}
