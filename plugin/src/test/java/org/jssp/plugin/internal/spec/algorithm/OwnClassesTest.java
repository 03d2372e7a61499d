package org.jssp.plugin.internal.spec.algorithm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.jssp.plugin.internal.Own;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.spec.classes.UserClasses;
import org.jssp.solver.Algorithm;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    @Test
    void aClassAlsoGetsTheTimeLimitAndTheTargetOfItsRun() {
        Project project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        project.gate("algorithms: {a: {type: OWN.OwnLimits, timeLimit: 20s, target: 3000}}¶benchmarks: [one.txt]");
        assertThat(project.results().at("/cells/0/summary/best").asInt()).isEqualTo(4020);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "OWN.Clashing, timeLimit: 5s|Make the setting a Duration, or rename it",
                "OWN.Clashing, target: 900|Make the setting an int, or rename it",
                "OWN.OwnLimits, timeLimit: 1s, target: best-known|read context.target()",
                "OWN.Typed|has a setting named 'type', but in a spec that key names the class"
            })
    void aSettingThatCannotBeBoundSaysWhy(String settings, String reason) {
        assertThatThrownBy(
                        () -> new Project(folder).plan("benchmarks: [ft10]¶algorithms: {a: {type: " + settings + "}}"))
                .hasMessageContainingAll("e.yaml:2:", reason);
    }

    private static String specOf(Class<?> type, String settings) {
        return "benchmarks: [one.txt]¶algorithms: {a: {type: " + type.getCanonicalName() + ", " + settings + "}}";
    }

    @Test
    void onlySettersAreSettings() {
        Project project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        project.gate(specOf(Own.Awkward.class, "xValue: 010"));
        assertThat(project.results().at("/cells/0/summary/best").asInt()).isEqualTo(1010);
        assertThatThrownBy(() -> project.plan(specOf(Own.Awkward.class, "open: 1, seen: [1], tle: 1")))
                .hasMessageContainingAll("3 errors", "unknown key 'open'", "unknown key 'seen'", "unknown key 'tle'");
    }

    @Test
    void aSettersOwnMessageIsKeptAndNoLibraryIsShown() {
        Project project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        assertThatThrownBy(() -> project.plan(specOf(Own.Awkward.class, "depth: deep")))
                .hasMessageContainingAll(
                        "depth counts levels", "Caused by: java.lang.NumberFormatException", "setDepth")
                .hasMessageNotContaining("jackson");
    }

    @Test
    void aRecordsPlainConstructorGivesItsDefaultsAndASetKeepsItsOrder() {
        Project project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        project.gate(specOf(Own.Defaults.class, "order: [c, b, a]"));
        assertThat(project.results().at("/cells/0/summary/best").asInt()).isEqualTo(1000 + 5 + 2 + 1);
        assertThat(project.results().at("/cells/0/parameters/delay").asInt()).isEqualTo(5);
    }

    @Test
    void aClassThatExtendsAListOrAMapGetsItsSettingsToo() {
        Project project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
        project.gate(specOf(Own.Archive.class, "table: {delay: 3}"));
        assertThat(project.results().at("/cells/0/summary/best").asInt()).isEqualTo(1003);
    }
}
