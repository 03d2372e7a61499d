package org.jssp.plugin.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.run.RunRecord;
import org.jssp.plugin.internal.run.RunStore;
import org.jssp.plugin.internal.run.RunTask;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users stored with version 0.1.0 must open in every later one. Never change the files under fixtures/0.1.0. */
class StoredFormatsTest {
    private static final Path FIXTURES =
            Path.of("src/test/resources/fixtures/0.1.0").toAbsolutePath();

    @TempDir
    Path folder;

    private static JsonNode storedResults() throws IOException {
        return Json.MAPPER.readTree(FIXTURES.resolve("results.json").toFile());
    }

    @Test
    void theSpecPassesItsBaselineAndGivesEveryFieldOfItsResults() throws IOException {
        Project project = new Project(folder);
        assertThat(project.gate(List.of(FIXTURES.resolve("e.yaml")))).isEmpty();
        assertHasAllFields(project.results(), storedResults());
    }

    private static void assertHasAllFields(JsonNode now, JsonNode then) {
        assertThat(now.getNodeType()).isEqualTo(then.getNodeType());
        then.properties().forEach(field -> assertHasAllFields(now.path(field.getKey()), field.getValue()));
        IntStream.range(0, then.isArray() ? then.size() : 0).forEach(i -> assertHasAllFields(now.path(i), then.get(i)));
    }

    /** Keys hold a fingerprint of the code, so the entries are read under the keys that they were written with. */
    @Test
    void theRunStoreOpensWhole() throws IOException {
        RunStore store = new RunStore(FIXTURES.resolve("store"));
        List<String> keys = Globs.find(store.folder(), "**.gz").stream()
                .map(file -> file.getParent().getFileName().toString())
                .distinct()
                .toList();
        List<Integer> makespans = new Project(folder)
                .plan(FIXTURES.resolve("e.yaml")).cells().stream()
                        .filter(cell -> cell.label().equals("tabu"))
                        .flatMap(cell -> keys.stream()
                                .flatMap(key -> IntStream.rangeClosed(1, cell.runs())
                                        .mapToObj(run -> new RunTask(cell, key, run, 0))))
                        .flatMap(task -> store.read(task).stream())
                        .map(RunRecord::makespan)
                        .toList();
        assertThat(makespans)
                .containsExactlyInAnyOrderElementsOf(storedResults().findValues("makespan").stream()
                        .map(JsonNode::asInt)
                        .toList());
    }
}
