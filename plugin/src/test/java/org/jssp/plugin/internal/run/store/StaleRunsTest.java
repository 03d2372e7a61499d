package org.jssp.plugin.internal.run.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change that an algorithm can see must be judged, whatever the store holds. */
class StaleRunsTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
        project.write("one.txt", "1 1¶0 1000");
    }

    private Optional<String> gate(String settings) {
        return project.gate(
                "runs: 3¶benchmarks: [one.txt]¶thresholds: {worst: 1005}¶algorithms: {a: {type: " + settings + "}}");
    }

    private String reading(String file) {
        return "OWN.Impure, file: '" + project.folder.resolve(file) + "'";
    }

    @Test
    void theSpotCheckCatchesWhatNoKeyCanSee() {
        project.write("delay", "5");
        assertThat(gate(reading("delay"))).isEmpty();
        assertThat(gate(reading("delay"))).isEmpty();
        assertThat(project.log).contains("e: 3 runs, 3 reused, 0 to run");
        project.write("delay", "6");
        assertThat(gate(reading("delay"))).isPresent();
        assertThat(project.log).contains("e: 3 runs, 0 reused, 3 to run").anyMatch(line -> line.contains("are stale"));
        assertThat(project.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"model/a/delay", "model", "model/**", "'**/del*'"})
    void inputsGuardRunsThatAreNotSpotChecked(String inputs) {
        String settings = reading("model/a/delay") + ", timeLimit: 1m, inputs: " + inputs;
        project.write("model/a/delay", "5");
        gate(settings);
        assertThat(gate(settings)).isEmpty();
        assertThat(project.log)
                .contains("e: 3 runs, 3 reused, 0 to run")
                .anyMatch(line -> line.contains("not spot-checked, because they have a time limit"));
        project.write("model/a/delay", "6");
        assertThat(gate(settings)).isPresent();
    }

    @Test
    void inputsThatMatchNothingAreAnError() {
        assertThatThrownBy(() -> gate("OWN.Delayed, inputs: [modle/*]"))
                .hasMessageContainingAll("e.yaml:4:", "'modle/*' under inputs matches no file");
    }

    @Test
    void aJarOnAManifestsClassPathIsPartOfTheKey() throws IOException {
        project.classpath.add(jar("outer.jar", "middle%20one.jar", "other.txt", ""));
        jar("middle one.jar", "inner.jar outer.jar", "another.txt", "");
        jar("inner.jar", "", "delay.txt", "5");
        assertThat(gate("OWN.Impure, timeLimit: 1m")).isEmpty();
        jar("inner.jar", "", "delay.txt", "6");
        assertThat(gate("OWN.Impure, timeLimit: 1m")).isPresent();
    }

    private Path jar(String name, String classPath, String member, String content) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
        Path file = project.folder.resolve(name);
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file), manifest)) {
            out.putNextEntry(new JarEntry(member));
            out.write(content.getBytes(UTF_8));
        }
        return file;
    }

    @Test
    void anAlgorithmThatIsNotRepeatableGetsAWarning() {
        gate("OWN.Forgetful");
        assertThat(project.warnings()).isEmpty();
        gate("OWN.Forgetful");
        assertThat(project.warnings()).singleElement().asString().startsWith("a is not repeatable");
        assertThat(project.output("index.html")).contains("a is not repeatable");
    }

    @Test
    void recordingAndAStrictBuildSayAtOnceThatRunsDoNotRepeat() {
        String spec = "runs: 3¶benchmarks: [one.txt]¶algorithms: {a: {type: OWN.Forgetful}}¶";
        project.record(spec + "baseline: true");
        assertThat(project.warnings()).singleElement().asString().startsWith("a is not repeatable");

        Folders.delete(project.folder.resolve("store"));
        project.folder.resolve("e.baseline.json").toFile().delete();
        project.strict = true;
        assertThatThrownBy(() -> project.gate(spec + "thresholds: {mean: 1e9}"))
                .hasMessageStartingWith("1 warning in a strict build:")
                .hasMessageContaining("a is not repeatable");
        assertThat(project.log)
                .contains("Error: 1 warning in a strict build")
                .noneMatch(line -> line.contains("missed"));
    }
}
