package org.jssp.plugin.internal.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.goal.ExportGoal;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.solver.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GeneratedShopsTest {
    private Project project;

    @BeforeEach
    void setUp(@TempDir Path folder) {
        project = new Project(folder);
    }

    private List<BenchmarkInstance> generate(String keys) {
        return project.plan("benchmarks: [{generate: {" + keys + "}}]").benchmarks();
    }

    private void export(String format) {
        new ExportGoal(project.repository(), project.folder).run(List.of(project.folder.resolve("e.yaml")), format);
    }

    /** The numbers come from a separate program that follows the manual. They can never change. */
    @Test
    void aSeedStandsForItsShops() {
        assertThat(generate("jobs: 2, machines: 3, count: 2, seed: 7"))
                .extracting(BenchmarkInstance::name)
                .containsExactly("gen-2x3-7-001", "gen-2x3-7-002");
        export(null);
        assertThat(project.read("e-instances/gen-2x3-7-002.txt")).isEqualTo("2 3\n0 72 2 44 1 68\n1 30 2 28 0 43\n");
    }

    @Test
    void moreShopsLeaveTheFirstAsTheyAreAndAnotherSeedSharesNone() {
        List<String> many = generate("jobs: 4, machines: 4, count: 1001").stream()
                .map(BenchmarkInstance::digest)
                .toList();
        assertThat(many)
                .doesNotHaveDuplicates()
                .startsWith(generate("jobs: 4, machines: 4").get(0).digest());
        assertThat(generate("jobs: 4, machines: 4, count: 100, seed: 2"))
                .extracting(BenchmarkInstance::digest)
                .doesNotContainAnyElementsOf(many);
    }

    @Test
    void durationsFillTheirRange() {
        Instance shop =
                generate("jobs: 100, machines: 1, durations: 3..5").get(0).instance();
        assertThat(IntStream.range(0, 100).map(job -> shop.duration(job, 0))).containsOnly(3, 4, 5);
    }

    @Test
    void anExportReplacesTheLastOneAndLeavesTheUsersFiles() {
        generate("jobs: 2, machines: 3, count: 2");
        export(null);
        project.write("e-instances/notes.txt", "mine");
        generate("jobs: 2, machines: 3");
        export("NPY");
        assertThat(project.folder.resolve("e-instances").toFile().list())
                .containsOnly("gen-2x3-1-001.npy", "notes.txt");
        assertThatThrownBy(() -> export("csv")).hasMessageContaining("unknown format 'csv'");
        project.write("s.csv", "job,machine,duration¶A,Saw|Drill,5");
        project.write("e.yaml", "benchmarks: [s.csv]");
        assertThatThrownBy(() -> export("pairs")).hasMessageContainingAll("s is a flexible shop", "-Djssp.format=fjs");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            jobs: 3 => needs 'jobs' and 'machines'
            jobs: 0, machines: 3 => at least 1
            jobs: 3, machines: 3, cont: 2 => Did you mean 'count'?
            jobs: 3, machines: 3, durations: 9..1 => a rising range
            jobs: 3, machines: 3, durations: [1, 9] => such as 1..99
            jobs: 2000, machines: 2000 => 2,000,000 operations
            jobs: 100, machines: 100, durations: 1..999999 => 2^31
            jobs: 1000, machines: 1000, count: 1e6 => half of the heap
            """)
    void anErrorHasItsLineAndItsFix(String keys, String message) {
        assertThatThrownBy(() -> generate(keys)).hasMessageContainingAll("e.yaml:1:", message);
    }
}
