package org.jssp.plugin.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.jssp.plugin.internal.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that say how a file is read, and the warnings that ask for them. */
class DoubtfulFilesTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("data/lots.csv", "Job,Machine,Time,Setup,Qty¶A,Saw,2,1,3¶A,Mill,4,0,3");
    }

    private static String spec(String keys) {
        return "runs: 1¶algorithms: {a: {type: OWN.Delayed}}¶thresholds: {mean: 99}¶benchmarks:¶- {instances: data/lots.csv"
                + keys + "}";
    }

    @Test
    void aColumnThatIsLeftOutIsToldInTheLogAndTheReport() {
        assertThat(project.gate(spec(""))).isEmpty();
        assertThat(project.warnings())
                .hasSize(2)
                .first()
                .asString()
                .contains("e.yaml:5:", "data/lots.csv:2: the column 'Setup'", "'columns: {setup: Setup}'");
        assertThat(project.results().path("warnings").toString())
                .contains("data/lots.csv:2")
                .doesNotContain(project.folder.toString());
        project.strict = true;
        assertThatThrownBy(() -> project.gate(spec(""))).hasMessageContaining("'Qty' seems to hold a quantity");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"{setup: Setup, quantity: qty}|19", "{setup: Setup, ignore: Qty}|7", "{ignore: [Setup, Qty]}|6"})
    void namingTheColumnsSettlesIt(String columns, int makespan) {
        project.gate(spec(", columns: " + columns));
        assertThat(project.warnings()).isEmpty();
        assertThat(project.results().at("/cells/0/summary/best").asInt()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "columns: {durration: Time}|Did you mean 'duration'?",
                "columns: {duration: Zeit}|has no column 'Zeit'",
                "columns: {job: Job, step: job}|is named both for the job and for the step",
                "columns: Time|columns must be a map",
                "encoding: klingon|unknown encoding 'klingon'",
                "decimals: 9|must be at most 6"
            })
    void aFaultyKeyIsNamedWithItsLine(String keys, String message) {
        assertThatThrownBy(() -> project.plan(spec(", " + keys)))
                .hasMessageContaining("e.yaml:5:")
                .hasMessageContaining(message);
    }
}
