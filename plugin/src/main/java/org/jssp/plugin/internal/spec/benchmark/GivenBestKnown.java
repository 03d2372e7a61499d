package org.jssp.plugin.internal.spec.benchmark;

import java.math.BigDecimal;
import java.util.Optional;
import org.jssp.solver.internal.io.catalogue.CatalogueEntry;
import org.jssp.solver.internal.model.LowerBound;
import org.jssp.solver.internal.model.StepOptions;

/** A spec's {@code bestKnown} for an instance. Gaps and targets are measured from it, so a typo moves the gate. */
public record GivenBestKnown(BenchmarkInstance benchmark, BigDecimal makespan) {
    private static final double MOST_ABOVE_THE_CATALOGUE = 1.25;

    /** Returns the number as algorithms see it. */
    public int scaled() {
        return benchmark.scale().toScaledAtMost(makespan);
    }

    private String shown(long scaled) {
        return benchmark.scale().format(scaled);
    }

    /** Returns why the number cannot be right. */
    public Optional<String> fault() {
        String given = "bestKnown is " + makespan.toPlainString() + ", but ";
        if (makespan.signum() == 0) {
            return Optional.of(given + "must be above 0");
        }
        if (makespan.scale() > benchmark.scale().decimals()) {
            return Optional.of(given + "must be " + benchmark.scale().describeUnit() + ", as the durations of "
                    + benchmark.name() + " are");
        }
        Optional<CatalogueEntry> entry = benchmark.entry();
        String fix = entry.map(known -> ". Correct it, or remove it to use the catalogue's " + shown(known.upper()))
                .orElse(". Correct it, or remove it");
        int lowerBound = entry.map(CatalogueEntry::lower).orElseGet(() -> LowerBound.of(benchmark.instance()));
        if (scaled() < lowerBound) {
            return Optional.of(given + "no schedule of " + benchmark.name() + " can be shorter than its lower bound, "
                    + shown(lowerBound) + fix);
        }
        int total = benchmark.isLoaded() ? StepOptions.mostWork(benchmark.instance()) : Integer.MAX_VALUE;
        if (scaled() > total) {
            return Optional.of(
                    given + "the durations of " + benchmark.name() + " add up to only " + shown(total) + fix);
        }
        return entry.filter(known -> scaled() > MOST_ABOVE_THE_CATALOGUE * known.upper())
                .map(known -> given + "that is over a quarter above the best known makespan of " + known.name() + fix);
    }

    /** Returns how the number differs from the catalogue's. */
    public Optional<String> note() {
        return benchmark
                .entry()
                .filter(known -> known.upper() != scaled())
                .map(known -> "The spec gives " + makespan.toPlainString() + " as the best known makespan of "
                        + known.name() + ", and the catalogue " + shown(known.upper())
                        + ". Gaps are measured from the spec's.");
    }
}
