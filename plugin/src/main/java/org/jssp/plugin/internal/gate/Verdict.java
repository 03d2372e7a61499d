package org.jssp.plugin.internal.gate;

import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/**
 * What the gate found.
 *
 * @param changes how each cell, and each algorithm as a whole, stands against the baseline
 */
public record Verdict(List<Check> checks, List<Change> changes, List<String> warnings) {
    public static final String ACCEPT = "mvn jssp:baseline";

    public boolean passed() {
        return checks.stream().allMatch(Check::passed);
    }

    public List<Check> misses() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }

    public boolean isUndecided() {
        return checks.stream().anyMatch(check -> check.status() == Check.Status.UNDECIDED);
    }

    public boolean isBehindBaseline() {
        return changes.stream().anyMatch(change -> change.check().status() == Check.Status.MISSED);
    }

    public List<String> gains() {
        return changes.stream()
                .filter(Change::isGain)
                .map(change -> change.check().message())
                .toList();
    }

    public String headline() {
        if (checks.isEmpty()) {
            return "Passed, but nothing was gated: no threshold or baseline applies";
        }
        return passed()
                ? "Passed: " + checks.size() + " of " + Numbers.count(checks.size(), "check") + " held"
                : "Failed: " + misses().size() + " of " + Numbers.count(checks.size(), "check") + " missed";
    }
}
