package org.jssp.plugin.internal.goal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.support.Platform;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportedSchedulesTest {
    private static final String SPEC = "algorithms: {net: {schedules: 'made/{instance}/*'}}¶benchmarks: [s.txt]¶";
    private static final String TIMED = SPEC.replace("*'", "*', timings: t.csv");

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

    private void writeTwoRuns() {
        project.write("made/s/run2.txt", "0 4¶0 4");
        project.write("made/s/run10.txt", "0 5¶0 4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        instance,seconds¶s,1.5¶other,oops¶s,2                                         | 1.500000,     | 2.000000,
        instance,seconds,evaluations¶s.txt,0,3000000000                               | 0.000000,3000000000 | 0.000000,3000000000
        Times¶¶Instance;Time (s);Evaluations¶s;1,5;1.200¶s;2 s;30                     | 1.500000,1200 | 2.000000,30
        instance,file,seconds¶s,run10.txt,2¶s,./made/s/run2.txt,1¶s,b/s/run2.txt,9    | 1.000000,     | 2.000000,
        instance,file,seconds¶s,C:\\out\\s\\run10.txt,2¶s,/gpu/made/s/run2.txt,1e-3   | 0.001000,     | 2.000000,
        """)
    void timingsGiveEachRunItsEffort(String table, String first, String second) {
        writeTwoRuns();
        project.write("t.csv", table);
        assertThat(project.gate(TIMED)).isEmpty();
        assertThat(project.output("timings.csv").lines())
                .endsWith("s,net,1," + first + ",,", "s,net,2," + second + ",,");
        assertThat(project.output("index.html")).contains("The times of net were measured elsewhere");
        assertThat(project.output("environment.html")).contains("Seconds per run", "measured elsewhere");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
        instance,time¶s,1                                        | t.csv:1: the header 'instance,time' has no column 'seconds'
        instance,seconds¶t,1                                     | t.csv: has no row for the instance 's'
        instance,seconds¶s,1¶s,2¶s,3                             | t.csv:4: the row 's,3' is one too many
        instance,seconds¶s,1¶,2                                  | t.csv:3: the row ',2' has no instance
        instance,seconds¶s,-1                                    | t.csv:2: '-1' is no number of seconds
        instance,seconds¶s,5 min                                 | t.csv:2: '5 min' is no number of seconds
        instance,seconds¶s,1,5                                   | t.csv:2: the row 's,1,5' has more cells
        instance,seconds,evaluations¶s,1,2.5                     | t.csv:2: '2.5' is no count of evaluations
        instance,seconds,evaluations¶s,1,2¶s,1,                  | t.csv:3: the row 's,1,' has no evaluations
        instance,file,seconds¶s,run2.txt,1                       | do not name made/s/run10.txt
        instance,file,seconds¶s,run2.txt,1¶s,made/s/run2.txt,1   | t.csv:3: the row 's,made/s/run2.txt,1' is for made/s/run2.txt, as line 2
        """)
    void faultyTimingsAreOneErrorBeforeAnyRun(String table, String message) {
        writeTwoRuns();
        project.write("t.csv", table);
        assertThatThrownBy(() -> project.plan(TIMED + "thresholds: {meanSeconds: 1}"))
                .hasMessageContainingAll("1 error", message);
    }

    @Test
    void eachScheduleNeedsARowOfItsOwnOrOneForAll() {
        List.of("a", "b", "c").forEach(seed -> project.write("made/s/" + seed + "/best", "0 4¶0 4"));
        String spec = TIMED.replace("/*", "/*/best").replace("t.csv", "'{instance}.csv'");
        assertThatThrownBy(() -> project.plan(spec)).hasMessageContaining("'s.csv' is no file");
        project.write("s.csv", "instance,seconds¶s,1¶s,2");
        assertThatThrownBy(() -> project.plan(spec)).hasMessageContaining("so made/s/c/best has none");
        project.write("s.csv", "instance,file,seconds¶s,best,1");
        assertThatThrownBy(() -> project.plan(spec)).hasMessageContaining("fits both made/s/a/best and made/s/b/best");
    }

    @Test
    void rulesAndBaselinesJudgeImportedEffort() {
        project.write("made/s/1", "0 4¶0 4");
        project.write("t.csv", "instance,seconds¶s,3");
        assertThatThrownBy(() -> project.plan(TIMED + "thresholds: {meanEvaluations: 1}"))
                .hasMessageContaining("Give it 'timings:' with evaluations");
        project.write("t.csv", "instance,seconds,evaluations¶s,3,100");
        assertThat(project.gate(TIMED + "thresholds: {meanSeconds: 2, meanEvaluations: 99}")
                        .orElseThrow())
                .contains("meanSeconds 3", "meanEvaluations 100");
        project.record(TIMED + "baseline: {evaluations: 10%}");
        assertThat(project.gate(TIMED + "baseline: {evaluations: 10%}")).isEmpty();
        project.write("t.csv", "instance,seconds,evaluations¶s,3,200");
        assertThat(project.gate(TIMED + "baseline: {evaluations: 10%}").orElseThrow())
                .contains("evaluations");
    }

    @Test
    void aMakespanThatIsGivenTooHighGetsAWarning() {
        project.write("made/s/1", "9¶0 4¶0 4");
        assertThat(project.gate(SPEC + "thresholds: {mean: 6}")).isEmpty();
        assertThat(project.warnings()).singleElement().asString().contains("made/s/1", "makespan as 9", "ends at 6");
    }

    @ParameterizedTest
    @CsvSource({"a-b/a-b-2/x/n-1/c-d, name", "a b/a-b/車間/n#1/c-d, instance"})
    void resultsGoByTheExportedNameOrTheInstancesOwn(String names, String placeholder) {
        String benchmarks = Stream.of("a b", "a-b", "車間", "n#1", "c/d")
                .map(name -> "{instances: s.txt, name: '" + name + "'}")
                .collect(Collectors.joining(", "));
        String spec = TIMED.replace("s.txt", benchmarks).replace("{instance}", "{" + placeholder + "}");
        new ExportGoal(project.repository(), project.folder).run(List.of(project.write("e.yaml", spec)), "taillard");
        assertThat(project.folder.resolve("e-instances").toFile().list())
                .containsExactlyInAnyOrder(
                        "a-b.txt", "a-b-2.txt", Platform.canPass("車間") ? "車間.txt" : "x.txt", "n-1.txt", "c-d.txt");

        StringBuilder table = new StringBuilder("instance,seconds");
        int start = 4;
        for (String name : names.split("/", -1)) {
            // Not every system can name a folder in another script.
            project.write("made/" + name.replace("車間", "x") + "/1", "0 " + start + "¶0 4");
            table.append("¶").append(name).append(',').append(start++);
        }
        project.write("t.csv", table.toString());
        project.gate(spec);
        assertThat(project.results().get("cells"))
                .extracting(cell -> cell.at("/summary/best").asInt())
                .containsExactly(6, 7, 8, 9, 10);
        assertThat(project.output("timings.csv"))
                .contains("a b,net,1,4.", "a-b,net,1,5.", "車間,net,1,6.", "n#1,net,1,7.", "c/d,net,1,8.");
    }

    @Test
    void aColumnOfSeedsPutsTheRowsInTheOrderOfTheFiles() {
        List.of("seed2", "seed10").forEach(file -> project.write("made/s/" + file, "0 5¶0 4"));
        project.write("t.csv", "instance,seed,seconds¶s,10,7¶s,2,3");

        project.gate(TIMED);

        assertThat(project.output("timings.csv")).contains("s,net,1,3.0", "s,net,2,7.0");
    }
}
