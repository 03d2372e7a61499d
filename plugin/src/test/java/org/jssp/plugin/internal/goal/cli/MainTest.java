package org.jssp.plugin.internal.goal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.Own;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.goal.ForwardingConsole;
import org.jssp.plugin.internal.report.SolutionReport;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.plugin.internal.support.Folders;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.table.Workbook;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    private Project project;

    @BeforeEach
    void makeProject(@TempDir Path folder) {
        project = new Project(folder);
    }

    private int run(String command, Object... arguments) {
        List<Object> all =
                new ArrayList<>(List.of(command, "--offline", "--instance-cache", project.folder.resolve("cache")));
        all.addAll(
                command.matches("check|fetch")
                        ? List.of()
                        : List.of("--output-directory", project.folder.resolve("out")));
        all.addAll(
                command.matches("experiment|baseline")
                        ? List.of("--run-store", project.folder.resolve("store"))
                        : List.of());
        all.addAll(List.of(arguments));
        return new Main(project).execute(all.stream().map(String::valueOf).toArray(String[]::new));
    }

    @ParameterizedTest
    @CsvSource({"9000, 0", "1, 1", "high, 2"})
    void theExitCodeTellsAPassAMissAndAnError(String limit, int code) {
        Path spec = project.write(
                "e.yaml", "algorithms: {a: {type: OWN.Delayed}}¶benchmarks: [ft10]¶thresholds: {mean: " + limit + "}");
        assertThat(run("experiment", spec, "--classpath", project.classpath.get(0)))
                .isEqualTo(code);
    }

    @Test
    void aSolvedScheduleKeepsItsNamesAndPassesTheCheck() throws IOException {
        Path shop = project.write("plant.csv", "Job;Machine;Duration¶Tür;Säge;3¶Tür;Mill;2¶=Bett;Mill;4¶=Bett;Säge;1");
        assertThat(run("solve", shop)).isZero();
        assertThat(project.log).contains("plant: makespan 6, which is optimal");
        Path schedule = project.folder.resolve("out/plant-solution/schedule.csv");
        assertThat(schedule).content(UTF_8).startsWith("job,step,machine,start,end\nTür,1,Säge,0,3\nTür,2,Mill,4,6\n");
        assertThat(run("check", shop, schedule)).isZero();
        assertThat(run(
                        "check",
                        shop,
                        project.write("bad.csv", Files.readString(schedule).replace("4,6", "3,5"))))
                .isOne();
        assertThat(project.log).anyMatch(line -> line.endsWith("overlap on machine Mill."));
        assertThat(run("check", shop, project.write("short.csv", "job,step,start¶Tür,1,0")))
                .isEqualTo(2);
    }

    @Test
    void solveTakesAnyAlgorithmAndOneInstance() {
        assertThat(run("solve", "ft10", "--algorithm", "{type: tabu, iterations: 500}"))
                .isZero();
        assertThat(project.log)
                .anyMatch(line -> line.matches("ft10: makespan \\d+, gap [\\d.]+% to the best known 930"));
        assertThat(run("solve", "ta01..ta02")).isEqualTo(2);
        assertThat(run("solve", "ft10", "--time-limit", "soon")).isEqualTo(2);
    }

    @Test
    void solveLetsWorkersShareARunOnALargeShop() {
        Random random = new Random(1);
        String job = IntStream.range(0, 50).mapToObj(machine -> machine + " %d").collect(joining(" ", "", "¶"));
        String jobs = Stream.generate(
                        () -> job.formatted(random.ints(50, 1, 99).boxed().toArray()))
                .limit(50)
                .collect(joining());
        Path shop = project.write("large.txt", "50 50¶" + jobs);
        for (String algorithm : List.of("memetic", "{workers: 1}", "{iterations: 50}")) {
            project.log.clear();
            assertThat(run("solve", shop, "--threads=2", "--time-limit=100ms", "--algorithm", algorithm))
                    .isZero();
            assertThat(project.log)
                    .anyMatch(line -> line.matches(
                            algorithm.equals("memetic") ? ".* in 1 run: .*\"workers\":2.*" : ".* in 2 runs: .*"));
        }
    }

    @Test
    void solveCallsNothingOptimalForAnotherShop() {
        Path shop = project.write("lots.csv", "Job,Machine,Time,Set-up (min)¶A,Saw,2,1¶A,Mill,4,0");
        assertThat(run("solve", shop)).isZero();
        assertThat(project.warnings())
                .singleElement()
                .asString()
                .contains("lots.csv:2:", "\"--columns={setup: Set-up (min)}\"");
        assertThat(run("solve", shop, "--columns={ignore: [Set-up (min)]}", "--strict"))
                .isZero();
        assertThat(run("solve", shop, "--strict")).isEqualTo(2);
        assertThat(project.log).noneMatch(line -> line.contains("optimal"));
        assertThat(run("solve", shop, "--columns", "job=Job,setup=Set-up (min)"))
                .isZero();
        assertThat(project.log).contains("lots: makespan 7, which is optimal");
    }

    @Test
    void aBestKnownMakespanMakesNothingOptimalForAnotherShop() {
        Path file = project.write("lots.csv", "Job,Machine,Time,Set-up (min)¶A,Saw,2,1¶A,Mill,4,0");
        NamedInstance shop = InstanceFiles.read(file, ReadOptions.NONE).get(0);
        assertThat(SolutionReport.headline(BenchmarkInstance.of(shop, 6, null), 6))
                .isEqualTo(
                        "lots: makespan 6, gap 0.00% to the best known 6, the lower bound of the shop as it was read");
    }

    @Test
    void aPublishedProofMakesAScheduleOptimal() {
        BenchmarkInstance ft10 = BenchmarkInstance.of(
                Catalogue.byName("ft10").flatMap(Catalogue::builtIn).orElseThrow());
        assertThat(SolutionReport.headline(ft10, 930)).endsWith("which is optimal");
        assertThat(SolutionReport.headline(ft10, 931)).endsWith("to the best known 930");
    }

    @Test
    void solveSaysWhyAScheduleBelowTheListIsNoRecord() {
        Path shop = Project.publicInstances()
                .resolve(Catalogue.byName("behnke15").orElseThrow().path());
        Path kept = Path.of("../it/bench/records/flexible-open/behnke15.json").toAbsolutePath();

        assertThat(run("solve", shop, "--start", kept, "--algorithm", "{type: tabu, iterations: 1}"))
                .isZero();

        assertThat(project.log).anyMatch(line -> line.matches("That is no record, .* own search has found."));
    }

    @Test
    void checkSaysWhatItTookTheFileFor() {
        Path shop = project.write("shop.txt", "3 1¶0 1¶0 1¶0 1");
        Path schedule = project.write("s.txt", "1 2 0");
        assertThat(run("check", shop, schedule)).isEqualTo(2);
        assertThat(project.log).last().asString().contains("--layout=orders or", "--layout=starts");
        assertThat(run("check", shop, schedule, "--layout", "starts")).isZero();
        assertThat(project.log)
                .endsWith(
                        "Feasible. shop: makespan 3, which is optimal",
                        "The file was taken for start times, job by job.");
    }

    @Test
    void checkPrintsEveryFault() {
        Path shop = project.write("plant.csv", "Job,Machine,Duration¶A,Saw,3¶A,Mill,2¶B,Saw,4¶B,Mill,1");
        Path schedule = project.write("s.csv", "job,step,start¶A,1,0¶A,2,7¶B,1,2¶B,2,8");
        assertThat(run("check", shop, schedule)).isOne();
        assertThat(project.log)
                .filteredOn(line -> line.startsWith("Infeasible: "))
                .satisfiesExactlyInAnyOrder(
                        fault -> assertThat(fault).endsWith("overlap on machine Saw."),
                        fault -> assertThat(fault).endsWith("overlap on machine Mill."));
    }

    /** Solves ft10, and returns the file of a schedule that is far better than a first one. */
    private Path goodStart() {
        assertThat(run("solve", "ft10", "--threads=1", "--algorithm={type: tabu, iterations: 2000}"))
                .isZero();
        Path start = project.write("start.csv", project.read("out/ft10-solution/schedule.csv"));
        Folders.delete(project.folder.resolve("out"));
        return start;
    }

    private int lastMakespan() {
        String headline = project.log.stream()
                .filter(line -> line.startsWith("ft10: makespan "))
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return Integer.parseInt(headline.split("[ ,]", -1)[2]);
    }

    /** The last is a user's class, which runs in a worker JVM and ignores the start. */
    @ParameterizedTest
    @ValueSource(strings = {"{type: tabu, iterations: 1}", "dispatch", "{type: org.jssp.plugin.internal.Own.Delayed}"})
    void solveIsNeverWorseThanItsStart(String algorithm) {
        Path start = goodStart();
        int makespan = lastMakespan();
        project.log.clear();
        assertThat(run(
                        "solve",
                        "ft10",
                        "--threads=1",
                        "--start",
                        start,
                        "--algorithm",
                        algorithm,
                        "-cp",
                        project.classpath.get(0)))
                .isZero();
        assertThat(project.log).contains("Starting from " + start + ", with makespan " + makespan + ".");
        assertThat(lastMakespan()).isLessThanOrEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            overlap.csv | tabu              | overlap.csv: the schedule to start from is infeasible: | overlap on machine Saw
            prose.csv   | tabu              | prose.csv: has 0 rows | Give a row of start times
            missing.csv | tabu              | missing.csv: | there is no such file
            sound.csv   | {command: [java]} | A command cannot be given a schedule | Leave out --start
            """)
    void solveRefusesAStartThatItCannotUse(String file, String algorithm, String error, String detail) {
        Path shop = project.write("plant.csv", "Job,Machine,Duration¶A,Saw,3¶B,Saw,4");
        project.write("sound.csv", "job,step,start¶A,1,0¶B,1,3");
        project.write("overlap.csv", "job,step,start¶A,1,0¶B,1,2");
        project.write("prose.csv", "not a schedule");
        assertThat(run("solve", shop, "--start", project.folder.resolve(file), "--algorithm", algorithm))
                .isEqualTo(2);
        assertThat(project.log)
                .singleElement()
                .asString()
                .contains(error, detail)
                .doesNotContain("Exception");
        assertThat(project.folder.resolve("out")).doesNotExist();
    }

    @Test
    void fetchTakesAnInstanceInPlaceOfSpecs() {
        assertThat(run(
                        "fetch",
                        "--instance",
                        "la01",
                        "--instance-repository",
                        Project.publicInstances().toString()))
                .isZero();
        assertThat(project.log).last().asString().startsWith("1 instance ready for offline use");
        assertThat(project.folder.resolve("cache").toFile().list()).containsExactly("la01.txt");
    }

    @Test
    void fetchSaysWhyItFetchedNoInstance() {
        String repository = "--instance-repository=" + project.folder;
        assertThat(run("fetch", "--instance=ft10", repository)).isZero();
        assertThat(project.log).containsExactly("ft10 needs no fetching.");
        assertThat(run("fetch", "--instance=la1", repository)).isEqualTo(2);
        assertThat(project.log).last().asString().contains("Did you mean 'la01'?");
        assertThat(run("fetch", "--instance=la01", repository)).isEqualTo(2);
        assertThat(project.log).last().asString().contains("Cannot fetch la01", "there is no such file");
    }

    @Test
    void theReportOfADeletedSpecIsRemovedUnlessTheRunIsDry() throws IOException {
        Path spec = project.write("e.yaml", "algorithms: [dispatch]¶benchmarks: [ft10]");
        assertThat(run("experiment", spec)).isZero();
        Files.delete(spec);
        assertThat(run("experiment", spec, "--dry-run")).isEqualTo(2);
        assertThat(project.folder.resolve("out/e/index.html")).exists();
        assertThat(run("experiment", spec)).isEqualTo(2);
        assertThat(project.log).last().asString().contains("There is no spec at");
        assertThat(project.folder.resolve("out/e")).doesNotExist();
    }

    private int solveWithDelay(int delay) {
        return run(
                "solve",
                "ft10",
                "--no-fork",
                "-cp",
                project.classpath.get(0),
                "--algorithm",
                "{type: " + Own.Delayed.class.getName() + ", delay: " + delay + "}");
    }

    @Test
    void solveKeepsTheBetterSchedule() {
        solveWithDelay(5);
        String better = project.read("out/ft10-solution/schedule.csv");
        assertThat(solveWithDelay(6)).isZero();
        assertThat(project.log).contains("An earlier schedule with makespan 5114 is better, so that one is kept.");
        assertThat(project.read("out/ft10-solution/schedule.csv")).isEqualTo(better);
        solveWithDelay(4);
        assertThat(project.read("out/ft10-solution/index.html")).contains("makespan 5113");
    }

    @Test
    void solveSaysBeforeTheSearchThatItCannotWrite() {
        project.write("out", "a file in the way");
        assertThat(run("solve", "ft10", "--time-limit", "1h")).isEqualTo(2);
        assertThat(project.log).singleElement().asString().contains("Cannot write");
    }

    @Test
    void solveWarnsOfADoubtfulSettingAsASpecDoes() {
        Object[] arguments = {
            "ft10",
            "--no-fork",
            "-cp",
            project.classpath.get(0),
            "--algorithm",
            "{type: " + Own.Unlucky.class.getName() + ", noise: 5}",
            "--strict=false"
        };
        assertThat(run("solve", arguments)).isZero();
        assertThat(project.warnings()).singleElement().asString().contains("gives no 'percent', so it is 0");
        assertThat(project.read("out/ft10-solution/index.html")).contains("so it is 0");
        arguments[arguments.length - 1] = "--strict";
        assertThat(run("solve", arguments)).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "benchmarks: [ft10]¶baseline: true|baseline --offline",
                "benchmarks: [la01]|fetch",
                "benchmarks: [ft10]¶algorithms: {a: {type: not.Compiled}}|--classpath",
                "benchmarks: [ft10]¶algorithms: {sga: {QUICK, mutation: {type: OWN.StrayMutation, allele: 100}}}|--only="
            })
    void anErrorAdvisesTheCommandLineAndNotMaven(String spec, String advice) {
        assertThat(run("experiment", project.write("e.yaml", spec), "--no-fork", "-cp", project.classpath.get(0)))
                .isEqualTo(2);
        assertThat(String.join("\n", project.log))
                .contains(advice)
                .doesNotContain("mvn ", "-Djssp.", " jssp.", "MAVEN_OPTS");
    }

    @Test
    void theLastLineAgreesWithTheExitCode() {
        Path spec = project.write(
                "e.yaml", "algorithms: {a: {type: OWN.Forgetful}}¶benchmarks: [ft10]¶thresholds: {mean: 1e9}");
        assertThat(run("experiment", spec, "--classpath", project.classpath.get(0), "--no-fork", "--strict"))
                .isEqualTo(2);
        assertThat(project.log).last().asString().startsWith("WARN Error: 1 warning in a strict build");
    }

    @Test
    void aSpecThatIsALinkToNothingIsAnError() throws IOException {
        project.write("specs/sound.yaml", "algorithms: [dispatch]¶benchmarks: [ft10]");
        Files.createSymbolicLink(project.folder.resolve("specs/moved.yaml"), Path.of("gone.yaml"));
        assertThat(run("experiment", project.folder.resolve("specs"))).isEqualTo(2);
        assertThat(project.log)
                .singleElement()
                .asString()
                .contains("moved.yaml: this is a link to", "gone.yaml, which does not exist");
    }

    @Test
    void aSpecWithAMergeConflictIsToldSo() {
        Path spec = project.write("e.yaml", "benchmarks: [ft10]¶<<<<<<< HEAD¶runs: 1¶=======¶runs: 2¶>>>>>>> other¶");
        assertThat(run("experiment", spec)).isEqualTo(2);
        assertThat(project.log).singleElement().asString().contains("e.yaml:2:1: this line marks a merge conflict");
    }

    @ParameterizedTest
    @ValueSource(strings = {"[[[0, NaN]]]", "[[[0, 1]] // mine", "{\"jobs\": [[[0, 1]]", "{\"jobs\": [[[0, +1]]]}"})
    void noMessageShowsTheAdviceOfTheJsonParser(String json) {
        assertThat(run("solve", project.write("shop.json", json), "--format", "json"))
                .isEqualTo(2);
        assertThat(project.log).singleElement().asString().doesNotContain("Feature", "Source:", "`");
    }

    @Test
    void aGapToTheLowerBoundMayBeMoreThanTheTrueOne() {
        Path shop = project.write("tight.txt", "6 3" + "¶0 1 1 9 2 1¶0 9 1 1 2 1".repeat(3));
        assertThat(run("solve", shop, "--algorithm", "{type: dispatch, rule: lpt}"))
                .isZero();
        assertThat(project.log).anyMatch(line -> line.matches(".*to the lower bound .* .the optimum may be higher."));
        assertThat(project.read("out/tight-solution/index.html"))
                .contains("to the lower bound", "the true gap may be less");
    }

    @Test
    void aTinyShopIsProvedOptimalThoughNoBoundReachesIt() {
        Path shop = project.write("tight.txt", "3 3¶0 4 1 1 2 1¶1 4 0 1 2 1¶2 1 0 2 1 3");
        assertThat(run("solve", shop, "--time-limit", "10m")).isZero();
        assertThat(project.read("out/tight-solution/index.html"))
                .contains("which is optimal")
                .doesNotContain("the true gap");
        assertThat(run("check", shop, shop.resolveSibling("out/tight-solution/schedule.csv")))
                .isZero();
        assertThat(project.log).anyMatch(line -> line.matches("Feasible.*which is optimal"));
    }

    private int solveQuickly(Path shop) {
        return run("solve", shop, "--algorithm", "{type: tabu, iterations: 10}");
    }

    @Test
    void solveNeverOverwritesTheScheduleOfAnotherShop() {
        Path january = project.write("jan/plan.csv", "job,machine,duration¶Door,Saw,5");
        solveQuickly(january);
        solveQuickly(project.write("feb/plan.csv", "job,machine,duration¶Bed,Saw,7"));
        solveQuickly(project.write("jan/plan.csv", "job,machine,duration¶Door,Saw,6"));

        assertThat(project.read("out/plan-2-solution/schedule.csv")).contains("Bed,1,Saw,0,7");
        assertThat(project.read("out/plan-solution/schedule.csv")).contains("Door,1,Saw,0,6");
        assertThat(project.read("out/plan-solution/earlier/schedule-1.csv")).contains("Door,1,Saw,0,5");
    }

    @Test
    void solveWritesAWorkbookInWhichNamesStayText() {
        Path shop = project.write("names.csv", "job,machine,duration¶=1+1,Säge,1.5¶007,_x0041_,2¶a\u001b[31m<b>,цех,3");
        solveQuickly(shop);
        Path book = project.folder.resolve("out/names-solution/schedule.xlsx");

        assertThat(new Workbook(TextFile.of(book).bytes()).chosen(null).get(0).firstRows())
                .extracting(row -> row.cells() + " " + row.numericCells())
                .containsExactly(
                        "[job, step, machine, start, end] {}",
                        "[=1+1, 1, Säge, 0, 1.5] {1, 3, 4}",
                        "[007, 1, _x0041_, 0, 2] {1, 3, 4}",
                        "[a\u001b[31m<b>, 1, цех, 0, 3] {1, 3, 4}");
        assertThat(run("check", shop, book)).isZero();
    }

    @Test
    void checkReadsTheResultsOfAnExperimentAndRefusesAFolder() {
        Path spec = project.write(
                "two.yaml",
                "runs: 1¶algorithms: {spt: {type: dispatch, rule: spt}, long: {type: tabu, iterations: 2000}}¶benchmarks: [ta01, ft10]");
        assertThat(run("experiment", spec)).isZero();
        Path results = project.folder.resolve("out/two/results.json");

        assertThat(run("check", "ft10", results)).isZero();
        assertThat(project.log).last().asString().contains("the best schedule of 'long'");
        assertThat(run("check", "ta02", results)).isEqualTo(2);
        assertThat(project.log).last().asString().contains("none for ta02");
        assertThat(run("check", "ft10", results.getParent())).isEqualTo(2);
        assertThat(project.log).last().asString().contains("this is a folder");
    }

    @Test
    void noEscapeCharacterReachesTheTerminal() {
        List<String> shown = new ArrayList<>();
        new ForwardingConsole(shown::add, shown::add, false).info("job \u001b[2Jx\nnext");

        assertThat(shown).containsExactly("job ?[2Jx\nnext");
    }
}
