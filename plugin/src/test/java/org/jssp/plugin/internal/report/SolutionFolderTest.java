package org.jssp.plugin.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.Platform;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolutionFolderTest {
    private static final NamedInstance SHOP = NamedInstance.numbered("цех", new int[][] {{0}}, new int[][] {{5}});

    @Test
    void aFailedWriteLeavesAllFilesAsTheyWere(@TempDir Path parent) {
        Project log = new Project(parent);
        SolutionFolder folder = SolutionFolder.claim(parent, SHOP, "a.csv");
        folder.replaceUnlessWorse(
                5, files -> Stream.of("index.html", "record.json").forEach(file -> files.write(file, "old")), log);

        assertThatThrownBy(() -> folder.replaceUnlessWorse(
                        5,
                        files -> {
                            files.write("index.html", "new");
                            files.write("schedule.csv", out -> {
                                throw new IOException("No space left on device");
                            });
                        },
                        log))
                .hasMessageContaining("No space left");
        assertThat(folder.root().resolve("index.html")).hasContent("old");
        assertThat(folder.root().resolve("schedule.csv")).doesNotExist();

        folder.replaceUnlessWorse(5, files -> files.write("index.html", "new"), log);
        assertThat(folder.root().resolve("index.html")).hasContent("new");
        assertThat(folder.root().resolve("record.json")).doesNotExist();
    }

    @Test
    void aNameWithNoLatinLetterIsKeptWhereTheSystemAllows(@TempDir Path parent) {
        assertThat(SolutionFolder.claim(parent, SHOP, "a.csv").root())
                .hasFileName(Platform.canPass("цех") ? "цех-solution" : "x-solution");
    }
}
