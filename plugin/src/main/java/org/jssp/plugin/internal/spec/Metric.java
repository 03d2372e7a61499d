package org.jssp.plugin.internal.spec;

/** A figure of a cell that a threshold can limit. */
public enum Metric {
    BEST("best"),
    MEAN("mean"),
    MEDIAN("median"),
    WORST("worst"),
    STD_DEV("stdDev"),
    BEST_GAP("bestGap"),
    MEAN_GAP("meanGap");

    private final String key;

    Metric(String key) {
        this.key = key;
    }

    /** Returns its name in specs and results. */
    public String key() {
        return key;
    }

    /** Tells whether it is in percent above the best known makespan. */
    public boolean isGap() {
        return this == BEST_GAP || this == MEAN_GAP;
    }
}
