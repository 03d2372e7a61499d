package org.jssp.plugin.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.Project;
import org.jssp.plugin.internal.spec.benchmark.InstanceRepository;
import org.jssp.plugin.internal.support.Globs;
import org.jssp.plugin.internal.support.ShortTexts;
import org.jssp.plugin.internal.support.download.NetworkSettings;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.io.catalogue.KnownMakespan;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordsTest {
    private static final Path KEPT = Path.of("../it/bench/records");

    /** Returns the makespan of a feasible schedule that is no longer than any that the plugin knows. */
    private static int checked(Path file, CatalogueEntry entry, Project project) {
        InstanceRepository repository = new InstanceRepository(
                Project.publicInstances().toString(),
                project.folder,
                project.folder.resolve("cache"),
                NetworkSettings.direct(true),
                project);
        CheckedSchedule checked = ScheduleFiles.check(file, repository.load(entry));
        assertThat(checked.fault()).as("%s", file).isEmpty();
        int makespan = checked.schedule().orElseThrow().makespan();
        assertThat(makespan)
                .as("%s", file)
                .isBetween(entry.lower(), entry.toBeat().makespan());
        return makespan;
    }

    private static List<String> rowsOf(String file) {
        Path folder = Path.of("../solver/src/main/resources/org/jssp/solver/internal/io/catalogue");
        return ShortTexts.read(folder.resolve(file))
                .lines()
                .filter(line -> !line.startsWith("#"))
                .toList();
    }

    private static String rivalOf(CatalogueEntry entry) {
        return rowsOf("catalogue-3.tsv").stream()
                .map(row -> row.split("\t", -1))
                .filter(row -> row[0].equals(entry.name()) && row.length > 3)
                .map(row -> row[3])
                .findFirst()
                .orElse("");
    }

    @Test
    void eachKeptScheduleIsFeasibleAheadOrLevelAndInTheManual(@TempDir Path folder) {
        List<String> makespans = new ArrayList<>();
        List<String> rows = new ArrayList<>();
        for (Path file : Globs.find(KEPT, "*/*.json")) {
            CatalogueEntry entry = Catalogue.byName(
                            file.getFileName().toString().replace(".json", ""))
                    .orElseThrow();
            Path spec = file.getParent().getFileName();
            assertThat(KEPT.resolveSibling("src/jssp/" + spec + ".yaml")).exists();
            int ours = checked(file, entry, new Project(folder));
            String standing = entry.toBeat().source().contains("own search") ? "ahead" : "level";
            makespans.add(entry.name() + "\t" + ours);
            rows.add("| %s | %d | %s | %d | %s | `%s` |"
                    .formatted(
                            entry.name(),
                            Catalogue.inEdition(entry, Catalogue.LATEST_EDITION).upper(),
                            rivalOf(entry),
                            ours,
                            standing,
                            spec));
        }
        assertThat(rowsOf("own-records.tsv")).containsExactlyInAnyOrderElementsOf(makespans);
        assertThat(ShortTexts.read(Path.of("../docs/records.md")).lines().filter(line -> line.endsWith("` |")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows);
    }

    private static Project withCopyOf(CatalogueEntry entry, Path folder) throws IOException {
        Files.copy(Project.publicInstances().resolve(entry.path()), folder.resolve(entry.fileName()));
        return new Project(folder);
    }

    @Test
    void aRunBelowAllThatIsKnownIsAnnouncedAndWritten(@TempDir Path folder) throws IOException {
        CatalogueEntry entry = Catalogue.byName("dct-short-1000-100000-1").orElseThrow();
        Project project = withCopyOf(entry, folder);

        project.gate("runs: 1¶algorithms: {memetic: {iterations: 1e5}}¶benchmarks: [" + entry.fileName() + "]");

        String announcement = "below the " + entry.upper() + " in JSPLib's list of November 2026";
        String file = "records/" + entry.name() + ".json";
        assertThat(project.log).anyMatch(line -> line.contains(announcement));
        assertThat(project.output("index.html")).contains(announcement, file);
        assertThat(checked(folder.resolve("out/e/" + file), entry, project))
                .isEqualTo(project.results().at("/cells/0/summary/best").asInt());
    }

    @ParameterizedTest
    @CsvSource({"1, 390, August 2026", "2, 390, August 2026", "3, 383, November 2026"})
    void theEditionGivesTheBoundsButMakesNoRecord(int edition, int bestKnown, String month, @TempDir Path folder)
            throws IOException {
        Project project = withCopyOf(Catalogue.byName("mk13").orElseThrow(), folder);

        project.gate("catalogue: " + edition
                + "¶runs: 1¶algorithms: {memetic: {iterations: 2e6, target: 389}}¶benchmarks: [mk13.fjs]");

        double best = project.results().at("/cells/0/summary/best").asInt();
        assertThat(best).isBetween(384.0, 389.0);
        assertThat(project.results().at("/cells/0/summary/bestGap").asDouble())
                .isCloseTo(100 * (best / bestKnown - 1), within(0.01));
        assertThat(project.output("index.html")).contains("as of " + month).doesNotContain("A record");
        assertThat(project.output("paper.tex")).contains("as of " + month);
        assertThat(project.log).noneMatch(line -> line.contains("A record"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {"dmu16 | 3744 | in JSPLib's list of November 2026", "dpp07a | 2249 | that schweminOPT has found"})
    void theMakespanToBeatIsTheShortestOfAllSources(String name, int makespan, String source) {
        assertThat(Catalogue.byName(name).orElseThrow().toBeat()).isEqualTo(new KnownMakespan(makespan, source));
    }
}
