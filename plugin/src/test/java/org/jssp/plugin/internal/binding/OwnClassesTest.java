package org.jssp.plugin.internal.binding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.Project;
import org.jssp.solver.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnClassesTest {
    @TempDir
    Path folder;

    @Test
    void bindsSettersOfManyTypesAndMakesAnObjectForEachRun() {
        Project project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        project.gate(
                "algorithms: {a: {type: OWN.Bean, weights: [[1], [1, 2.5]], extra: {a: 100}, pause: 20s, inner: {delay: 300}}}¶benchmarks: [one.txt]");
        assertThat(project.results().get("cells"))
                .extracting(cell -> cell.get("algorithm").asText() + " " + cell.at("/summary/worst") + " "
                        + cell.at("/parameters/depth"))
                .containsExactly("a[weights=(1)] 1428 7", "a[weights=(1 2.5)] 1429 7");
    }

    @Test
    void anOperatorTakesAClassAndItsFaultIsNamed() {
        Project project = new Project(folder);
        String spec =
                "runs: 1¶benchmarks: [ft10]¶algorithms: {sga: {QUICK, mutation: {type: OWN.StrayMutation, allele: %d}}}";
        assertThat(project.gate(spec.formatted(99))).isEmpty();
        assertThatThrownBy(() -> project.gate(spec.formatted(100))).hasMessageContaining("the allele 100 at locus 0");
    }

    @Test
    void usersClassesShareTheSolverAndNoLibraryWithThePlugin() throws ClassNotFoundException {
        try (UserClasses classes = new UserClasses(List.of())) {
            assertThat(classes.loadClass(Algorithm.class.getName())).isSameAs(Algorithm.class);
            assertThat(classes.find("java.sql.Date")).isPresent();
            assertThat(classes.find(JsonNode.class.getName())).isEmpty();
        }
    }
}
