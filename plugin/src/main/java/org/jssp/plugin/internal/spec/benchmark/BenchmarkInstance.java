package org.jssp.plugin.internal.spec.benchmark;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.io.catalogue.Catalogue;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.model.Digests;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.NamedInstance;
import org.jssp.solver.internal.model.TimeScale;

/** An instance of an experiment. The numbers of a catalogue instance are fetched only when they are first needed. */
public final class BenchmarkInstance {
    private final String name;
    private final String digest;
    private final @Nullable Integer givenBestKnown;
    private final @Nullable CatalogueEntry entry;
    private final Supplier<NamedInstance> loader;
    private @Nullable NamedInstance shop;
    private @Nullable Integer lowerBound;
    private boolean isGenerated;

    private BenchmarkInstance(
            String name,
            String digest,
            @Nullable Integer givenBestKnown,
            @Nullable CatalogueEntry entry,
            Supplier<NamedInstance> loader) {
        this.name = name;
        this.digest = digest;
        this.givenBestKnown = givenBestKnown;
        this.loader = loader;
        this.entry = entry;
    }

    public static BenchmarkInstance of(NamedInstance shop) {
        String digest = Digests.of(shop.instance());
        BenchmarkInstance benchmark = new BenchmarkInstance(
                shop.name(), digest, null, Catalogue.byDigest(digest).orElse(null), () -> shop);
        benchmark.shop = shop;
        return benchmark;
    }

    /** Takes the bounds as they are given, and does not ask the catalogue. */
    public static BenchmarkInstance of(
            NamedInstance shop, @Nullable Integer bestKnown, @Nullable CatalogueEntry entry) {
        BenchmarkInstance benchmark =
                new BenchmarkInstance(shop.name(), Digests.of(shop.instance()), bestKnown, entry, () -> shop);
        benchmark.shop = shop;
        return benchmark;
    }

    static BenchmarkInstance of(CatalogueEntry entry, Function<CatalogueEntry, NamedInstance> fetcher) {
        return Catalogue.builtIn(entry)
                .map(BenchmarkInstance::of)
                .orElseGet(() ->
                        new BenchmarkInstance(entry.name(), entry.digest(), null, entry, () -> fetcher.apply(entry)));
    }

    /** Returns this with the bounds of an edition of the catalogue. */
    public BenchmarkInstance inEdition(int edition) {
        return copy(name, givenBestKnown, entry == null ? null : Catalogue.inEdition(entry, edition));
    }

    public BenchmarkInstance with(String newName, @Nullable Integer bestKnown) {
        return copy(newName, bestKnown, entry);
    }

    private BenchmarkInstance copy(String newName, @Nullable Integer bestKnown, @Nullable CatalogueEntry newEntry) {
        BenchmarkInstance changed = new BenchmarkInstance(newName, digest, bestKnown, newEntry, loader);
        changed.shop = shop == null ? null : shop.withName(newName);
        changed.isGenerated = isGenerated;
        return changed;
    }

    /** Returns this as a random shop of Taillard's generator. */
    public BenchmarkInstance asGenerated() {
        BenchmarkInstance generated = with(name, givenBestKnown);
        generated.isGenerated = true;
        return generated;
    }

    public boolean isGenerated() {
        return isGenerated;
    }

    public String name() {
        return name;
    }

    public String digest() {
        return digest;
    }

    /** Returns the catalogue's entry for these numbers, whatever the instance is called. */
    public Optional<CatalogueEntry> entry() {
        return Optional.ofNullable(entry);
    }

    /** Returns the best known makespan, as algorithms see it. */
    public Optional<Integer> bestKnown() {
        return Optional.ofNullable(givenBestKnown).or(() -> entry().map(CatalogueEntry::upper));
    }

    /** Returns a makespan that no schedule can beat, as algorithms see it. */
    public synchronized int lowerBound() {
        if (lowerBound == null) {
            lowerBound = Math.max(LowerBound.of(instance()), entry == null ? 0 : entry.lower());
        }
        return lowerBound;
    }

    /** Tells whether the numbers are in memory, and need no fetch. */
    public synchronized boolean isLoaded() {
        return shop != null;
    }

    /** Needs no fetch, as all durations in the catalogue are whole numbers. */
    public synchronized TimeScale scale() {
        return shop == null ? TimeScale.WHOLE : shop.scale();
    }

    /** Needs no fetch, as the catalogue's entry tells. */
    public synchronized boolean isFlexible() {
        return shop == null
                ? requireNonNull(entry).isFlexible()
                : shop.instance().isFlexible();
    }

    /** Tells whether a makespan is shorter than any that this plugin knows for this very shop. */
    public boolean isRecord(int makespan) {
        return entry != null
                && makespan < entry.toBeat().makespan()
                && !shop().notes().mayDifferFromFile();
    }

    public synchronized NamedInstance shop() {
        if (shop == null) {
            shop = loader.get().withName(name);
        }
        return shop;
    }

    public Instance instance() {
        return shop().instance();
    }
}
