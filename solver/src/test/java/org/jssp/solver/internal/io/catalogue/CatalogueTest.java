package org.jssp.solver.internal.io.catalogue;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.jssp.solver.Instance;
import org.jssp.solver.Shops;
import org.jssp.solver.internal.io.InstanceFiles;
import org.jssp.solver.internal.io.text.ReadOptions;
import org.jssp.solver.internal.model.Digests;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ReadingNotes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private static CatalogueEntry entry(String name) {
        return Catalogue.byName(name).orElseThrow();
    }

    @Test
    void theBuiltInInstancesHaveTheDigestsOfThePublishedFiles() {
        List<CatalogueEntry> builtIn = Catalogue.entries().stream()
                .filter(entry -> Catalogue.builtIn(entry).isPresent())
                .toList();
        assertThat(builtIn)
                .hasSize(81)
                .allSatisfy(entry -> assertThat(
                                Digests.of(Shops.builtIn(entry.name()).instance()))
                        .isEqualTo(entry.digest()));
    }

    @Test
    void knowsNamesRangesAndFamilies() {
        assertThat(entry("MT10").upper()).isEqualTo(930);
        assertThat(Catalogue.range(entry("la01"), entry("LA40")).entries(2)).hasSize(40);
        assertThat(Catalogue.range(entry("la02"), entry("la01")).entries(2)).isEmpty();
        assertThat(Catalogue.range(entry("la01"), entry("ta01")).entries(2)).isEmpty();
        assertThat(Catalogue.range(entry("la01_vdata"), entry("la40_vdata")).entries(2))
                .hasSize(40);
        assertThat(Catalogue.matching("la*").entries(2)).hasSize(40);
        assertThat(Catalogue.matchingFlexible("la*_vdata")).hasSize(40);
        assertThat(entry("mt10c1").isFlexible()).isTrue();
        assertThat(Catalogue.matching("orb*").entries(2)).hasSize(10);
        assertThat(Catalogue.matching("ta*").entries(2)).hasSize(80);
        assertThat(Catalogue.matching("la0?").entries(2)).hasSize(9);
    }

    @Test
    void everyPublishedFileReadsAsItsEntry() {
        Path repository = Shops.data().resolve("jsplib");
        assertThat(Catalogue.entries()).hasSize(376 + 402).allSatisfy(entry -> {
            NamedInstance shop = InstanceFiles.read(repository.resolve(entry.path()), ReadOptions.NONE)
                    .get(0);
            Instance instance = shop.instance();
            assertThat(shop.notes()).as(entry.name()).isEqualTo(ReadingNotes.NONE);
            assertThat(Digests.of(instance)).isEqualTo(entry.digest());
            assertThat(instance.jobs()).isEqualTo(entry.jobs());
            assertThat(LowerBound.of(instance)).isLessThanOrEqualTo(entry.upper());
        });
    }

    @ParameterizedTest
    @CsvSource({
        "la01.json,1,la01,la01",
        "ft06,1,ft06,ft06",
        "tai015_15.txt,10,1,ta01",
        "tai015_15.txt,10,10,ta10",
        "orlib-jobshop1.txt,82,LA01,la01"
    })
    void otherCollectionsHoldTheSameInstances(String file, int count, String selector, String name) {
        Path path = Shops.data().resolve("formats").resolve(file);
        List<NamedInstance> all = InstanceFiles.read(path, ReadOptions.NONE);

        assertThat(all.get(0).notes()).isEqualTo(ReadingNotes.NONE);
        assertThat(all)
                .hasSize(count)
                .allSatisfy(each -> assertThat(Catalogue.byDigest(Digests.of(each.instance())))
                        .as(each.name())
                        .isPresent());
        assertThat(Digests.of(InstanceFiles.select(path, all, selector).instance()))
                .isEqualTo(entry(name).digest());
    }
}
