package org.jssp.plugin.internal.study.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparisonTest {
    @TempDir
    Path folder;

    @Test
    void comparesEachPairAndRanksAcrossInstances() {
        Project project = new Project(folder);
        project.gate(
                "runs: 5¶algorithms: {far: {type: OWN.Delayed, delay: 90, noise: 9}, best: {type: OWN.Delayed, noise: 50}, near: {type: OWN.Delayed, delay: 1, noise: 50}}¶benchmarks: [ft10, ta01]");
        JsonNode results = project.results();
        assertThat(results.get("comparisons"))
                .hasSize(6)
                .extracting(pair -> pair.get("algorithm").asText() + " "
                        + pair.get("rival").asText() + " " + (pair.get("p").asDouble() < 0.05))
                .startsWith("best near false", "best far true", "near far true");
        assertThat(results.at("/comparisons/1/p").asDouble()).isCloseTo(3 * 2 / 252.0, within(1e-6));
        assertThat(results.at("/comparisons/1/effect").asDouble()).isOne();
        assertThat(Json.compact(results.at("/ranking/meanRanks"))).isEqualTo("{\"far\":3,\"best\":1,\"near\":2}");
        assertThat(project.output("summary.md"))
                .containsPattern("\\| far \\| 5 \\| \\d+ \\| †")
                .containsPattern("\\| best \\| 5 \\| \\d+ \\| \\*\\*")
                .containsPattern("\\| near \\| 5 \\| \\d+ \\| \\d")
                .contains("best has the best mean rank", "2 instances are too few to show a lead");
    }

    @Test
    void onlyAlgorithmsThatMeetOnEveryInstanceAreRanked() {
        Project project = new Project(folder);
        String spec =
                "runs: 2¶algorithms: {a: {type: OWN.Delayed}, %s c: {type: OWN.Delayed, delay: 9}}¶benchmarks: [ft10, {instances: ta01, algorithms: {c: {delay: [7]}}}]";
        project.gate(spec.formatted("b: {type: OWN.Delayed, delay: 1},"));
        assertThat(Json.compact(project.results().at("/ranking/meanRanks"))).isEqualTo("{\"a\":1,\"b\":2}");
        project.gate(spec.formatted(""));
        assertThat(project.results().has("ranking")).isFalse();
    }

    @Test
    void aDifferenceIsSignificantOnlyIfTheRanksAgreeWithTheMeans() {
        assertThat(Stream.of(
                                new InstanceResults.Pair(null, null, 0.05, 0.51),
                                new InstanceResults.Pair(null, null, 0.051, 1),
                                new InstanceResults.Pair(null, null, 0.01, 0.5))
                        .map(InstanceResults.Pair::isSignificant))
                .containsExactly(true, false, false);
    }

    @Test
    void ofManyAlgorithmsOnlyTheBestMeetsEachOther() {
        Project project = new Project(folder);
        for (int count : new int[] {12, 13}) {
            project.gate("runs: 2¶benchmarks: [ft10]¶algorithms: {a: {type: OWN.Delayed, delay: "
                    + IntStream.range(0, count).boxed().toList() + "}}");
            assertThat(project.results().get("comparisons")).hasSize(count == 12 ? 66 : 12);
            assertThat(project.results().has("ranking")).isFalse();
        }
    }
}
