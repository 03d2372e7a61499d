package org.jssp.solver.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jssp.solver.Schedule;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.algorithm.memetic.MemeticSearch;
import org.jssp.solver.internal.io.schedule.CheckedSchedule;
import org.jssp.solver.internal.io.schedule.ScheduleFiles;
import org.jssp.solver.internal.io.text.CodePage;
import org.jssp.solver.internal.io.text.InputException;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.NamedInstance;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample files, against the outcomes in their EXPECTED.tsv. Its optima were found by exhaustive search. */
class SampleFilesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/samples");

    static Stream<Arguments> samples() throws IOException {
        return Files.readAllLines(SAMPLES.resolve("EXPECTED.tsv")).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .map(cells -> arguments(cells[0], cells[1], cells[2]));
    }

    private static NamedInstance read(String file) {
        return InstanceFiles.read(SAMPLES.resolve(file), ReadOptions.NONE).get(0);
    }

    @ParameterizedTest
    @MethodSource("samples")
    void hasItsOutcome(String file, String against, String expected) {

        if (!against.isEmpty()) {
            CheckedSchedule checked = ScheduleFiles.check(SAMPLES.resolve(file), read(against));
            assertThat(expected.split(" or ", -1))
                    .contains(
                            checked.fault().isPresent()
                                    ? "infeasible"
                                    : "feasible "
                                            + checked.schedule().orElseThrow().makespan());
            return;
        }
        if (expected.contains("error ")) {
            assertThatThrownBy(() -> read(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(expected.replaceFirst(".*error ", ""));
            return;
        }
        NamedInstance shop = read(file);
        if (shop.notes().warnings().isEmpty()) {
            Schedule best = new MemeticSearch(20_000L, 1).solve(shop.instance(), Shops.context(shop.instance(), 1));
            assertThat(expected.replace("quiet", "makespan").split(" or ", -1))
                    .contains("makespan " + shop.scale().format(best.makespan()));
        } else {
            assertThat(expected).contains("doubt ");
            assertThat(shop.notes().warnings().toString()).containsIgnoringCase(expected.replaceFirst(".*doubt ", ""));
        }
    }

    @ParameterizedTest
    @CsvSource({"cp932.csv,cp932,sjis", "cp949.csv,cp949,EUC-KR", "cp1251.csv,1251,Windows-1251", "gbk.csv,gb2312,GBK"})
    void aNamedEncodingLeavesNoDoubt(String file, String name, String otherName) throws IOException {
        Charset encoding = CodePage.named(name).orElseThrow();
        NamedInstance shop = InstanceFiles.read(
                        SAMPLES.resolve(file), new ReadOptions(null, Map.of(), List.of(), encoding, null, null))
                .get(0);
        assertThat(CodePage.named(otherName)).contains(encoding);
        assertThat(shop.notes().warnings()).isEmpty();
        assertThat(Files.readString(SAMPLES.resolve(file), encoding))
                .contains(shop.jobNames())
                .contains(shop.machineNames());
    }
}
