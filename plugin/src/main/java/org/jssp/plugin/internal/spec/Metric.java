package org.jssp.plugin.internal.spec;

import java.math.BigDecimal;
import java.util.Optional;
import org.jssp.plugin.internal.statistics.Sample;

/**
 * A figure of a cell's makespans. A constant here is all that a new one needs: rules can then name it, and the schema,
 * {@code results.json} and {@code summary.csv} have it.
 */
public enum Metric {
    BEST("best", Kind.MAKESPAN, (makespans, bestKnown) -> makespans.best()),
    MEAN("mean", Kind.MAKESPAN, (makespans, bestKnown) -> makespans.exactMean()),
    MEDIAN("median", Kind.MAKESPAN, (makespans, bestKnown) -> makespans.median()),
    WORST("worst", Kind.MAKESPAN, (makespans, bestKnown) -> makespans.worst()),
    STD_DEV("stdDev", Kind.SPREAD, (makespans, bestKnown) -> makespans.standardDeviation()),
    BEST_GAP(
            "bestGap",
            Kind.GAP,
            (makespans, bestKnown) -> gap(new Sample(makespans.values().min().orElseThrow()), bestKnown)),
    MEAN_GAP("meanGap", Kind.GAP, Metric::gap);

    /** What a metric measures, which decides what it needs and how it is written. */
    public enum Kind {
        MAKESPAN,
        /** It needs two runs. */
        SPREAD,
        /** In percent above the best known makespan, which it needs. */
        GAP
    }

    private interface Formula {
        BigDecimal apply(Sample makespans, Optional<Integer> bestKnown);
    }

    private final String key;
    private final Kind kind;

    @SuppressWarnings("ImmutableEnumChecker") // The formulas keep no state.
    private final Formula formula;

    Metric(String key, Kind kind, Formula formula) {
        this.key = key;
        this.kind = kind;
        this.formula = formula;
    }

    private static BigDecimal gap(Sample makespans, Optional<Integer> bestKnown) {
        return makespans.percentAbove(new Sample(bestKnown.orElseThrow()));
    }

    /** Returns its name in specs and results. */
    public String key() {
        return key;
    }

    public Kind kind() {
        return kind;
    }

    public boolean isGap() {
        return kind == Kind.GAP;
    }

    public String unit() {
        return isGap() ? "%" : "";
    }

    /** Returns the figure to 60 digits. That is exact wherever it can equal a limit, which has fewer. */
    public BigDecimal of(Sample makespans, Optional<Integer> bestKnown) {
        return formula.apply(makespans, bestKnown);
    }
}
