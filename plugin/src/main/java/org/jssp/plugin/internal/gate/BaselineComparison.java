package org.jssp.plugin.internal.gate;

import java.util.List;

/**
 * How a cell, or an algorithm across its cells, stands against the baseline.
 *
 * @param changedSettings each setting that differs from the baseline's, in words
 */
public record BaselineComparison(Check check, boolean isGain, List<String> changedSettings) {
    public Evidence.AgainstBaseline evidence() {
        return (Evidence.AgainstBaseline) check.evidence();
    }
}
