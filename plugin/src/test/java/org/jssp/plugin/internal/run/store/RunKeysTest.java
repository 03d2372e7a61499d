package org.jssp.plugin.internal.run.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.jssp.solver.Instances;
import org.jssp.solver.Solver;
import org.jssp.solver.internal.algorithm.BuiltIns;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.tabu.TabuSearch;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.export.ExportFormat;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.jssp.solver.internal.io.shop.InstanceReader;
import org.jssp.solver.internal.io.text.TextFile;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.run.Budget;
import org.jssp.solver.internal.run.RunRandom;
import org.jssp.solver.internal.settings.SettingsBinder;
import org.junit.jupiter.api.Test;

/** The patterns name packages, so a move of these must not leave them empty. */
class RunKeysTest {
    private static List<String> partsThatCover(Class<?> type) {
        String file = type.getName().replace("org.jssp.solver.", "").replace('.', '/') + ".class";
        return Stream.of(RunKeys.OF_EVERY_RUN, RunKeys.ALGORITHMS, RunKeys.SCHEDULE_READERS)
                .filter(file::matches)
                .toList();
    }

    @Test
    void aKeyCoversTheCodeThatARunPassesThrough() {
        assertThat(List.of(Solver.class, Budget.class, RunRandom.class, LowerBound.class, SettingsBinder.class))
                .allSatisfy(type -> assertThat(partsThatCover(type)).containsExactly(RunKeys.OF_EVERY_RUN));
        assertThat(List.of(TabuSearch.class, FlatInstance.class, BuiltIns.class))
                .allSatisfy(type -> assertThat(partsThatCover(type)).containsExactly(RunKeys.ALGORITHMS));
        assertThat(List.of(ScheduleFiles.class, ExportFormat.class, TextFile.class))
                .allSatisfy(type -> assertThat(partsThatCover(type)).containsExactly(RunKeys.SCHEDULE_READERS));
    }

    @Test
    void noKeyCoversTheReadersOfShopsOrTheCatalogue() {
        assertThat(List.of(InstanceFiles.class, InstanceReader.class, Catalogue.class, Instances.class))
                .allSatisfy(type -> assertThat(partsThatCover(type)).isEmpty());
    }

    @Test
    void ofTheRelocatedLibrariesOnlyTheGeneratorIsInEveryKey() {
        assertThat("internal/libraries/commons/rng/core/source64/XoShiRo256PlusPlus.class")
                .matches(RunKeys.OF_EVERY_RUN);
        assertThat("internal/libraries/commons/csv/CSVFormat.class").doesNotMatch(RunKeys.OF_EVERY_RUN);
    }
}
