package org.jssp.plugin.internal.study.baseline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.JsspException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DamagedBaselinesTest {
    private static final String SPEC =
            "baseline: true¶runs: 2¶algorithms: {a: {type: OWN.Delayed}}¶benchmarks: [shop.txt]";

    private Project project;

    @BeforeEach
    void record(@TempDir Path folder) {
        project = new Project(folder);
        project.write("shop.txt", "1 1¶0 1000");
        project.record(SPEC);
    }

    private void edit(String pattern, String replacement) {
        project.write(
                "e.baseline.json",
                project.read("e.baseline.json").replaceFirst(pattern, replacement.replace('`', '"')));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "\"cells\"|<<<<<<< HEAD|:4:",
                "\\{|{{|:1:2",
                "\"format\": 1|`format`: 2|Upgrade",
                "\"format\": 1|`format`: 0|damaged",
                "\\[1000, 1000\\]|[]|damaged",
                "\\[1000|[-1|damaged",
                "\\[1000|[null|damaged",
                "\\[1000|[2147483648|damaged",
                "\"digest\"|`hash`|a cell has no",
                "\"digest\"|`decimals`: 7, $0|damaged",
                "\"digest\"|`evaluations`: [5], $0|a count of evaluations for each makespan",
                "\"digest\"|`evaluations`: [5, -1], $0|a count of evaluations for each makespan",
                "\"digest\"|`history`: [{`runs`: 2}], $0|an entry of a history has no",
                "(?s).+|''|damaged",
                "(?s).+|null|damaged",
                "\"cells\"|¶=======¶$0|markers of a merge conflict. Take one branch",
                "\"digest\"|`makespans`: [9, 9], $0|stands twice",
                "\\[1000|[NaN|Non-standard token",
                "\\[1000|[1000.5|no more decimals",
                "\\[1000|[`x`|has a value of the wrong kind",
                "\\[1000, 1000\\]|1000|has a value of the wrong kind",
                "\"digest\"|// mine¶$0|not valid JSON",
                "\"digest\"|`secondRun`: -1, $0|that is no makespan",
                "\"digest\"|`pace`: 0, $0|must be above 0",
                "\"digest\"|`history`: [{`runs`: 2, `best`: 1, `mean`: 1e999999, `worst`: 1}], $0|in its history",
                "(?s)\\]\\s*}\\s*$|''|end-of-input",
                "(?s).+|$0 {}|more text after its end"
            })
    void aDamagedBaselineIsAnError(String pattern, String replacement, String message) {
        edit(pattern, replacement);
        assertThatThrownBy(() -> project.gate(SPEC))
                .isInstanceOf(JsspException.class)
                .hasMessageContaining(message)
                .message()
                .doesNotContain("`", "Feature", "jackson", "Source:");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\\[1000, 1000|[2147483647, 2147483647", "\"digest\"|`evaluations`: [0, 0], $0"})
    void valuesAtTheirLimitsAreNoDamage(String pattern, String replacement) {
        edit(pattern, replacement);
        assertThat(project.gate(SPEC)).isEmpty();
    }

    @Test
    void theMostDecimalsAreNoDamage() {
        project.write("shop.txt", "job,machine,duration¶A,Saw,0.000125");
        String spec = SPEC.replace("shop.txt", "{instances: shop.txt, decimals: 6}");
        project.record(spec);
        assertThat(project.read("e.baseline.json")).contains("\"decimals\": 6");
        assertThat(project.gate(spec)).isEmpty();
    }

    @Test
    void aDamagedBaselineIsReplacedOnlyIfNoCellIsToBeKept() {
        String sound = project.read("e.baseline.json");
        edit("\"cells\"", "<<<<<<< HEAD");
        project.onlyNew = true;
        assertThatThrownBy(() -> project.record(SPEC)).hasMessageContaining("So its cells cannot be kept");
        project.onlyNew = false;
        project.record(SPEC);
        assertThat(project.warnings()).singleElement().asString().contains("It is recorded anew");
        assertThat(project.read("e.baseline.json")).isEqualTo(sound);
    }
}
