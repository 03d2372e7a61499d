package org.jssp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InstancesTest {
    @TempDir
    Path folder;

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("plant.csv"), text);
    }

    @Test
    void aShopKeepsItsNamesAndDecimals() throws IOException {
        Instance shop = Instances.read(file("job,machine,duration\nDoor,Saw,1.5\nDoor,Mill,2\nFrame,Mill,0.25"));
        assertThat(List.of(shop.name(), shop.jobName(1), shop.machineName(1)))
                .containsExactly("plant", "Frame", "Mill");
        assertThat(shop.decimals()).isEqualTo(2);
        assertThat(shop.warnings()).isEmpty();
        Schedule best = Solver.of("tabu").solve(shop);
        assertThat(best.makespan()).isEqualTo(350);
        assertThat(best.instance().toTime(best.makespan())).isEqualTo("3.5");
        assertThat(shop).isEqualTo(Instance.of(new int[][] {{0, 1}, {1}}, new int[][] {{150, 200}, {25}}));
    }

    @Test
    void whatIsLeftOutIsAWarning() throws IOException {
        assertThat(Instances.read(file("job,machine,duration,setup\nA,M1,3,5\nB,M1,4,9"))
                        .warnings())
                .singleElement()
                .asString()
                .contains("setup");
    }

    @Test
    void optionsSayWhatTheContentDoesNot() throws IOException {
        Path file = file("job,machine,Xa,Xb\nA,M1,3,30\nB,M1,4,40");
        Map<String, Object> columns = Map.of("duration", "Xb", "ignore", List.of("Xa"));
        assertThat(Instances.read(file, Map.of("columns", columns)).duration(1, 0))
                .isEqualTo(40);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.read(file, Map.of("colums", columns)))
                .withMessage("unknown key 'colums' in the options. Did you mean 'columns'?");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.read(file, Map.of("encoding", "klingon")))
                .withMessageStartingWith("unknown encoding 'klingon'");
    }

    @Test
    void aBadFileIsNamedWithItsLine() throws IOException {
        Path file = file("job,machine,duration\nA,M1,3\nB,M1,-4");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.read(file))
                .withMessageStartingWith(file + ":3");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.read(folder.resolve("none.csv")))
                .withMessageContaining("none.csv");
    }

    @Test
    void aFileOfSeveralShopsIsReadWhole() throws IOException {
        Path file = file("instance a\n2 2\n0 3 1 2\n1 4 0 1\ninstance b\n2 2\n0 5 1 2\n1 4 0 1\n");
        assertThat(Instances.readAll(file, Map.of())).extracting(Instance::name).containsExactly("a", "b");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.read(file))
                .withMessageContaining("2 instances");
    }

    @Test
    void aBenchmarkComesFromTheCacheOrNamesTheCommandThatFetchesIt() throws IOException {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instances.named("la1"))
                .withMessageEndingWith("Did you mean 'la01'?");
        System.setProperty("jssp.instanceCache", folder.toString());
        try {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Instances.named("la01"))
                    .withMessageContainingAll(
                            "is not in the cache", ":fetch -Djssp.instance=la01 -Djssp.instanceCache=" + folder);
            CatalogueEntry entry = Catalogue.byName("la01").orElseThrow();
            Path cached = Files.writeString(folder.resolve(entry.fileName()), "1 1\n0 5");
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Instances.named("la01"))
                    .withMessageContaining("damaged");
            Files.write(
                    cached, Files.readAllBytes(Shops.data().resolve("jsplib").resolve(entry.path())));
            assertThat(Instances.named("LA01").operations()).isEqualTo(50);
        } finally {
            System.clearProperty("jssp.instanceCache");
        }
    }

    @Test
    void aBuilderNamesJobsAndMachines() {
        Instance shop = Instance.builder()
                .job("Door")
                .step("Saw", 30)
                .step("Mill", 20)
                .or("Laser", 45)
                .job("Frame")
                .step("Mill", 15)
                .build();
        assertThat(IntStream.range(0, 2)
                        .mapToObj(option -> shop.machineName(shop.machine(0, 1, option)) + shop.duration(0, 1, option)))
                .containsExactlyInAnyOrder("Mill20", "Laser45");
        assertThat(shop.machineName(shop.machine(1, 0))).isEqualTo("Mill");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instance.builder().job("A").step("M", 1).or("M", 2))
                .withMessageContaining("'M' twice");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Instance.builder().job("A").build())
                .withMessageContaining("'A' has no step");
    }

    @Test
    void aShopFromArraysKeepsItsMachinesNumbersAsNames() {
        Instance shop = Instance.of(new int[][] {{7, 2}, {7}}, new int[][] {{3, 2}, {4}});
        assertThat(shop.machineName(shop.machine(0, 1))).isEqualTo("2");
        assertThat(shop.machineNumber("2")).isEqualTo(1);
        assertThat(Schedule.of(shop, new int[][] {{0, 3}, {0}}).violations())
                .singleElement()
                .asString()
                .endsWith("machine 7");
    }
}
