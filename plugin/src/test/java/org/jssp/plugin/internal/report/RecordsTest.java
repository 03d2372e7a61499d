package org.jssp.plugin.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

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
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecordsTest {
    private static final Path KEPT = Path.of("../it/bench/records");

    private static Path publicInstances() {
        String data = System.getenv("JSSP_TEST_DATA");
        assumeTrue(data != null, "JSSP_TEST_DATA does not name a folder of public benchmark files");
        return Path.of(data, "jsplib").toAbsolutePath();
    }

    /** Returns the makespan of a feasible schedule that is below the listed bound. */
    private static int checked(Path file, CatalogueEntry entry, Project project) {
        InstanceRepository repository = new InstanceRepository(
                publicInstances().toString(),
                project.folder,
                project.folder.resolve("cache"),
                NetworkSettings.direct(true),
                project);
        CheckedSchedule checked = ScheduleFiles.check(file, repository.load(entry));
        assertThat(checked.fault()).as("%s", file).isEmpty();
        int makespan = checked.schedule().orElseThrow().makespan();
        assertThat(makespan).as("%s", file).isBetween(entry.lower(), entry.upper() - 1);
        return makespan;
    }

    @Test
    void eachKeptRecordIsFeasibleBelowItsBoundAndInTheManual(@TempDir Path folder) {
        List<String> rows = new ArrayList<>();
        for (Path file : Globs.find(KEPT, "*/*.json")) {
            CatalogueEntry entry = Catalogue.byName(
                            file.getFileName().toString().replace(".json", ""))
                    .orElseThrow();
            Path spec = file.getParent().getFileName();
            assertThat(KEPT.resolveSibling("src/jssp/" + spec + ".yaml")).exists();
            rows.add("| " + entry.name() + " | " + entry.upper() + " | " + checked(file, entry, new Project(folder))
                    + " | `" + spec + "` |");
        }
        assertThat(ShortTexts.read(Path.of("../docs/records.md")).lines().filter(line -> line.endsWith("` |")))
                .isNotEmpty()
                .containsExactlyInAnyOrderElementsOf(rows);
    }

    @Test
    void aRunBelowTheBoundIsAnnouncedAndWritten(@TempDir Path folder) {
        CatalogueEntry entry = Catalogue.byName("mk13").orElseThrow();
        Project project = new Project(folder);
        project.write("s.fjs", ShortTexts.read(publicInstances().resolve(entry.path())));
        project.gate("runs: 1¶algorithms: {memetic: {iterations: 2e6, target: " + (entry.upper() - 1)
                + "}}¶benchmarks: [s.fjs]");
        String announcement = "below the " + entry.upper() + " in FJSPLib's list of August 2026";
        assertThat(project.log).anyMatch(line -> line.contains(announcement));
        assertThat(project.output("index.html")).contains(announcement, "records/s.json");
        assertThat(project.results().at("/cells/0/summary/bestGap").asDouble()).isNegative();
        assertThat(checked(folder.resolve("out/e/records/s.json"), entry, project))
                .isEqualTo(project.results().at("/cells/0/summary/best").asInt());
    }
}
