package org.jssp.plugin.internal.study.gate;

import java.util.List;

/**
 * How a cell, or an algorithm across its cells, stands against the baseline.
 *
 * @param check among the verdict's checks only if it {@link #isJudged}
 * @param isUnchanged whether each run is that of the baseline, seed for seed
 * @param changedSettings each setting that differs from the baseline's, in words
 */
public record BaselineComparison(Check check, Standing standing, boolean isUnchanged, List<String> changedSettings) {
    public Evidence.AgainstBaseline evidence() {
        return (Evidence.AgainstBaseline) check.evidence();
    }

    public boolean isJudged() {
        return standing != Standing.NOT_JUDGED;
    }

    public boolean isAcrossInstances() {
        return check.instance().equals(Check.ALL);
    }
}
