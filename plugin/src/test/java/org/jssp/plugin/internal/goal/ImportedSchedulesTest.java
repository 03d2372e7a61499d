package org.jssp.plugin.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportedSchedulesTest {
    private static final String SPEC = "algorithms: {net: {schedules: 'made/{instance}/*'}}¶benchmarks: [s.txt]¶";

    private Project project;

    @BeforeEach
    void writeShop(@TempDir Path folder) {
        project = new Project(folder);
        project.write("s.txt", "2 2¶0 3 1 2¶1 4 0 1");
    }

    @Test
    void eachFileIsARunInTheOrderOfItsNumber() {
        project.write("made/s/run10.json", "{\"starts\": [[0, 3], [5, 9]]}");
        project.write("made/s/run2.csv", "job,step,start¶1,1,0¶1,2,5¶2,1,0¶2,2,4");
        project.write("made/s/.DS_Store", "x");
        assertThat(project.gate(SPEC + "thresholds: {mean: 8}").orElseThrow()).contains("mean 8.5");
        assertThat(project.results().at("/cells/0/runs"))
                .extracting(run -> run.get("file").asText() + " " + run.get("makespan"))
                .containsExactly("made/s/run2.csv 7", "made/s/run10.json 10");
        assertThat(project.output("timings.csv")).contains("s,net,1,,");
    }

    @Test
    void aSingleFileIsHeldToItsBaselineExactly() {
        project.write("made/s/greedy", "0 4¶0 4");
        project.record(SPEC + "baseline: true");
        assertThat(project.gate(SPEC + "baseline: true")).isEmpty();
        project.write("made/s/greedy", "0 5¶0 4");
        assertThat(project.gate(SPEC + "baseline: true").orElseThrow()).contains("worse than the baseline");
    }

    @Test
    void missingAndInfeasibleFilesFailBeforeAnyRun() {
        assertThatThrownBy(() -> project.gate(SPEC))
                .hasMessageContainingAll("e.yaml:1:", "net on s has no schedule", "made/s/*");
        project.write("made/s/a.json", "{\"starts\": [[0, 3], [0, 4]]}");
        project.write("made/s/b.json", "");
        assertThatThrownBy(() -> project.gate(SPEC))
                .hasMessageContainingAll("2 errors", "made/s/a.json", "overlap", "b.json");
        assertThatThrownBy(() -> project.gate(SPEC.replace("*'", "*', runs: 3")))
                .hasMessageContaining("must have 3 runs");
    }

    @Test
    void anInstanceWithFewerFilesThanAnotherGetsAWarning() {
        project.write("t[1].txt", "2 2¶0 3 1 1¶1 4 0 1");
        List.of("made/s/1", "made/s/2", "made/t[1]/1").forEach(file -> project.write(file, "0 5¶0 4"));
        project.gate(SPEC.replace("[s.txt]", "[{instances: [s.txt, 't[1].txt']}]"));
        assertThat(project.warnings()).singleElement().asString().contains("2 schedules for s, but 1 for t[1]");
    }

    @Test
    void aScheduleMayHaveTheNumbersOfTheExportedShop() {
        project.write("s.txt", "job,step,machine,duration¶A,1,Saw,5¶A,1,Drill,7¶B,1,Saw,6");
        new ExportGoal(project.repository(), project.folder).run(List.of(project.write("e.yaml", SPEC)), null);
        assertThat(project.read("e-instances/s.fjs")).isEqualTo("2 2 1.5\n1 2 1 5 2 7\n1 1 1 6\n");
        project.write("made/s/1.json", "{\"starts\": [[0], [0]], \"machines\": [[2], [1]]}");
        project.gate(SPEC);
        assertThat(project.results().at("/cells/0/bestMachines")).hasToString("[[\"Drill\"],[\"Saw\"]]");
    }
}
