package org.jssp.plugin.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.jssp.plugin.internal.Project;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FlexibleShopsTest {
    private Project project;

    @BeforeEach
    void writeShop(@TempDir Path folder) {
        project = new Project(folder);
        project.write("s.csv", "job,step,machine,duration¶A,1,Saw,5¶A,1,Drill,7¶B,1,Saw,6");
    }

    @Test
    void everyAlgorithmChoosesMachinesAndItsRunsAreReused() {
        String spec =
                "runs: 2¶algorithms: {hamilton: {QUICK}, sga: {QUICK}, tabu: {iterations: 99}, memetic: {iterations: 99}}¶benchmarks: [s.csv]";
        project.gate(spec);
        Map<String, String> first = project.repeatableOutputs();
        assertThat(project.results().get("cells"))
                .hasSize(4)
                .allSatisfy(cell -> assertThat(cell.at("/summary/best") + " " + cell.get("bestMachines"))
                        .isEqualTo("7 [[\"Drill\"],[\"Saw\"]]"));
        project.gate(spec);
        assertThat(project.log).anyMatch(line -> line.contains("8 reused"));
        assertThat(project.repeatableOutputs()).isEqualTo(first);
    }

    @Test
    void aBaselineNoticesAWorseChoiceOfMachines() {
        String spec = "runs: 3¶baseline: true¶algorithms: {a: {type: OWN.OnOption, option: %d}}¶benchmarks: [s.csv]";
        project.record(spec.formatted(0));
        assertThat(project.gate(spec.formatted(0))).isEmpty();
        assertThat(project.gate(spec.formatted(1)).orElseThrow()).contains("worse than the baseline");
    }

    @Test
    void aClassThatPicksAnUnableMachineFailsTheBuild() {
        assertThatThrownBy(() -> project.gate("runs: 1¶algorithms: {a: {type: OWN.OnOneMachine}}¶benchmarks: [s.csv]"))
                .hasMessageContaining("machines[1][0] is 1, which cannot do that step");
    }

    @Test
    void aUsersDecoderIsGivenTheMachinesThatTheGenesPick() {
        project.gate("runs: 2¶algorithms: {hamilton: {QUICK, decoder: OWN.JobByJob}}¶benchmarks: [s.csv]");
        assertThat(project.results().at("/cells/0/summary/best").asInt()).isEqualTo(5 + 6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"s.csv", "mk01", "la0?_vdata"})
    void aClassThatHasNotOptedInIsAnErrorInTheSpec(String instances) {
        assertThatThrownBy(() -> project.plan("algorithms: {a: {type: OWN.Delayed}}¶benchmarks: ['" + instances + "']"))
                .hasMessageContainingAll("e.yaml:2:", "handlesFlexibleShops()");
    }
}
