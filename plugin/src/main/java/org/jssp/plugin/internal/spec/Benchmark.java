package org.jssp.plugin.internal.spec;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.jssp.solver.Instance;
import org.jssp.solver.internal.catalog.Catalogue;
import org.jssp.solver.internal.catalog.CatalogueEntry;
import org.jssp.solver.internal.model.Digests;
import org.jssp.solver.internal.model.NamedInstance;

/** An instance of an experiment. The numbers of a catalogue instance are fetched only when they are first needed. */
public final class Benchmark {
    private final String name;
    private final String digest;
    private final @Nullable Integer givenBestKnown;
    private final @Nullable CatalogueEntry entry;
    private final Supplier<NamedInstance> loader;
    private @Nullable NamedInstance shop;

    private Benchmark(String name, String digest, @Nullable Integer givenBestKnown, Supplier<NamedInstance> loader) {
        this.name = name;
        this.digest = digest;
        this.givenBestKnown = givenBestKnown;
        this.loader = loader;
        entry = Catalogue.byDigest(digest).orElse(null);
    }

    public static Benchmark of(NamedInstance shop) {
        Benchmark benchmark = new Benchmark(shop.name(), Digests.of(shop.instance()), null, () -> shop);
        benchmark.shop = shop;
        return benchmark;
    }

    static Benchmark of(CatalogueEntry entry, Function<CatalogueEntry, NamedInstance> fetcher) {
        return Catalogue.builtIn(entry)
                .map(Benchmark::of)
                .orElseGet(() -> new Benchmark(entry.name(), entry.digest(), null, () -> fetcher.apply(entry)));
    }

    Benchmark with(String newName, @Nullable Integer bestKnown) {
        Benchmark changed = new Benchmark(newName, digest, bestKnown, loader);
        changed.shop = shop == null ? null : shop.withName(newName);
        return changed;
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

    public Optional<Integer> bestKnown() {
        return Optional.ofNullable(givenBestKnown).or(() -> entry().map(CatalogueEntry::upper));
    }

    /** Returns how far a makespan lies above the best known one, in percent. */
    public Optional<Double> gap(double makespan) {
        return bestKnown().map(best -> 100 * (makespan - best) / best);
    }

    public synchronized boolean isAtHand() {
        return shop != null;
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
