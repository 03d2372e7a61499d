package org.jssp.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class NothingLostIT {
    private static final String SPEC = "runs: 2\nalgorithms: {tabu: {iterations: 20}}\nbenchmarks: [ta01..ta20]\n";

    private Consumer project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Consumer(folder);
    }

    @Test
    void buildsThatShareAnOutputFolderLeaveItWhole() throws Exception {
        project.write("a.yaml", SPEC);
        project.write("b.yaml", SPEC);
        List<Consumer.Running> builds = List.of(
                project.cli("experiment", "a.yaml"),
                project.cli("experiment", "a.yaml"),
                project.cli("experiment", "b.yaml"));
        for (Consumer.Running build : builds) {
            build.ends(0);
        }
        Map<String, String> together = project.report();
        project.cli("experiment", "a.yaml", "b.yaml").ends(0);
        assertThat(project.report())
                .containsKeys("a/results.json", "b/results.json")
                .isEqualTo(together);
    }

    @Test
    void aSpecWhoseNameTheLocaleCannotWriteWorksOrNamesTheSetting() throws Exception {
        project.write("src/jssp/e", SPEC);
        // The shell names the file, so that the test does not depend on its own locale.
        project.start(Stream.of(
                        Consumer.program("sh").toString(),
                        "-c",
                        "mv src/jssp/e \"src/jssp/$(printf 'gr\\303\\266\\303\\237e').yaml\""))
                .ends(0);
        project.environment.put("LC_ALL", "C");
        Consumer.Running build = project.cli("experiment");
        int code = build.process().waitFor();
        assertThat(build.log())
                .contains(code == 0 ? "Passed" : "Set LC_ALL=C.UTF-8")
                .doesNotContain("Exception");
        project.environment.put("LC_ALL", "C.UTF-8");
        project.cli("experiment").ends(0);
    }
}
