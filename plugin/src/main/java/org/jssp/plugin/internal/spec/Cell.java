package org.jssp.plugin.internal.spec;

import com.fasterxml.jackson.databind.node.DecimalNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.solver.internal.run.Demanding;
import org.jssp.solver.internal.run.Seeds;

/** The runs of one algorithm on one instance. */
public record Cell(Benchmark benchmark, Variant variant, int runs, long specSeed) {
    /** What tells the cells of an experiment apart. */
    public record Id(String instance, String algorithm) {
        @Override
        public String toString() {
            return instance + " / " + algorithm;
        }
    }

    public Id id() {
        return new Id(benchmark.name(), label());
    }

    /** Within an experiment the id tells cells apart, and it is far cheaper to hash than the settings. */
    @Override
    public int hashCode() {
        return 31 * benchmark.name().hashCode()
                + variant.family().hashCode()
                + variant.axes().hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Cell that
                && benchmark.equals(that.benchmark)
                && variant.equals(that.variant)
                && runs == that.runs
                && specSeed == that.specSeed;
    }

    public String label() {
        return variant.label();
    }

    /** Returns the seed of a run, counted from 1. */
    public long seed(int run) {
        return Seeds.of(specSeed, benchmark.digest(), run);
    }

    public OptionalInt target() {
        String target = variant.target();
        return target == null
                ? OptionalInt.empty()
                : OptionalInt.of(
                        target.equals(Variant.BEST_KNOWN)
                                ? benchmark.bestKnown().orElseThrow()
                                : Integer.parseInt(target));
    }

    /** Returns what the algorithm can say of its needs. A user's class says nothing. */
    public Optional<Demanding> demands() {
        return Optional.ofNullable(variant.demands());
    }

    /** Returns every setting in force, with those that follow from the instance. */
    public ObjectNode parameters() {
        ObjectNode all = variant.parameters().deepCopy();
        if (variant.timeLimit() == null) {
            demands()
                    .ifPresent(demands -> demands.impliedSettings(benchmark.instance())
                            .forEach((key, value) -> all.putIfAbsent(key, new DecimalNode(BigDecimal.valueOf(value)))));
        }
        return all;
    }
}
