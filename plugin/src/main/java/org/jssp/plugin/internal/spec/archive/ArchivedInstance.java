package org.jssp.plugin.internal.spec.archive;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.spec.benchmark.BenchmarkInstance;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.io.catalogue.KnownMakespan;
import org.jssp.solver.internal.model.InstanceLimits;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.ReadingNotes;
import org.jssp.solver.internal.model.TimeScale;

/**
 * An instance of an archive, but for its numbers. Its bounds are those that the study had, whatever is known today.
 *
 * @param file has its numbers
 * @param bestKnown in the unit of that file
 * @param mayDifferFromFile whether the user's file may have held another shop than was read
 * @param generated present for a random shop of Taillard's generator
 * @param published absent for a shop that the catalogue does not have
 */
@JsonInclude(JsonInclude.Include.NON_NULL)
public record ArchivedInstance(
        String name,
        String file,
        String digest,
        int operations,
        int decimals,
        @Nullable BigDecimal bestKnown,
        boolean mayDifferFromFile,
        @Nullable Boolean generated,
        @Nullable Published published) {
    private static final int MOST_DECIMALS = 18;

    /**
     * The catalogue's entry. The path is that in JSPLib's repository. Without the last two, the list of August 2026
     * counts.
     */
    public record Published(
            String name,
            String authors,
            String path,
            int jobs,
            int machines,
            int lower,
            int upper,
            @Nullable String asOf,
            @Nullable KnownMakespan toBeat) {
        CatalogueEntry toEntry(String digest, boolean isFlexible) {
            String month = requireNonNullElse(asOf, CatalogueEntry.FIRST_LIST);
            KnownMakespan listed = KnownMakespan.listed(upper, CatalogueEntry.collectionOf(path), month);
            return new CatalogueEntry(
                    name,
                    jobs,
                    machines,
                    lower,
                    upper,
                    path,
                    digest,
                    authors,
                    isFlexible,
                    month,
                    requireNonNullElse(toBeat, listed));
        }
    }

    public ArchivedInstance {
        requireNonNull(name);
        requireNonNull(file);
        requireNonNull(digest);
        Objects.checkIndex(decimals, MOST_DECIMALS);
        Objects.checkIndex(operations, InstanceLimits.OPERATIONS + 1);
    }

    static ArchivedInstance of(BenchmarkInstance benchmark, String file) {
        TimeScale scale = benchmark.scale();
        return new ArchivedInstance(
                benchmark.name(),
                file,
                benchmark.digest(),
                benchmark.instance().operations(),
                scale.decimals(),
                benchmark.bestKnown().map(best -> scale.toTime((long) best)).orElse(null),
                benchmark.shop().notes().mayDifferFromFile(),
                benchmark.isGenerated() ? true : null,
                benchmark
                        .entry()
                        .map(entry -> new Published(
                                entry.name(),
                                entry.authors(),
                                entry.path(),
                                entry.jobs(),
                                entry.machines(),
                                entry.lower(),
                                entry.upper(),
                                entry.asOf(),
                                entry.toBeat()))
                        .orElse(null));
    }

    TimeScale scale() {
        return new TimeScale(decimals);
    }

    Optional<Integer> scaledBestKnown() {
        return Optional.ofNullable(bestKnown).map(scale()::toScaledAtMost);
    }

    /** Returns whom the instance is due to, in a sentence. */
    public String credit() {
        return published == null
                ? "An instance of this study's own."
                : published.name + " is by " + published.authors + ". Its numbers and bounds are from ScheduleOpt's "
                        + CatalogueEntry.collectionOf(published.path) + ".";
    }

    /** Reads its numbers. They need not have the stated digest. */
    public BenchmarkInstance load(ArchiveFile archive) {
        NamedInstance shop = archive.interpret(
                        file, () -> archive.read(file, in -> ShopJson.read(in, scale(), operations)))
                .withName(name)
                .withNotes(new ReadingNotes(List.of(), mayDifferFromFile));
        CatalogueEntry entry = published == null
                ? null
                : published.toEntry(digest, shop.instance().isFlexible());
        BenchmarkInstance benchmark =
                BenchmarkInstance.of(shop, scaledBestKnown().orElse(null), entry);
        return requireNonNullElse(generated, false) ? benchmark.asGenerated() : benchmark;
    }
}
