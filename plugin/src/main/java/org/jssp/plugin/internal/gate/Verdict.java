package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jssp.plugin.internal.support.Numbers;

/**
 * What the gate found.
 *
 * @param changes how each cell, and each algorithm as a whole, stands against the baseline
 * @param histories of the cells that were recorded more than once
 * @param warnings what is doubtful, and should be mended
 * @param notes what a reader should know, and needs no mending
 */
public record Verdict(
        List<Check> checks, List<Change> changes, List<History> histories, List<String> warnings, List<String> notes) {
    /** The metric of a cell that the baseline lacks. */
    static final String IN_BASELINE = "inBaseline";

    /** The metric of a warning in a strict build. */
    static final String STRICT = "strict";

    /** Returns this with a missed check for each warning. */
    public Verdict strictly() {
        List<Check> all = new ArrayList<>(checks);
        for (String warning : warnings) {
            all.add(new Check(
                    Check.ALL,
                    Check.ALL,
                    STRICT,
                    BigDecimal.ZERO,
                    1,
                    Check.Status.MISSED,
                    "a strict build allows no warning: " + warning,
                    Map.of()));
        }
        return new Verdict(List.copyOf(all), changes, histories, warnings, notes);
    }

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
        return isMissed(BaselineGate.METRIC) || isMissed(OutlierCheck.METRIC);
    }

    public boolean hasFatalWarnings() {
        return isMissed(STRICT);
    }

    public boolean hasCellsMissingFromBaseline() {
        return checks.stream().anyMatch(check -> check.metric().equals(IN_BASELINE));
    }

    private boolean isMissed(String metric) {
        return checks.stream()
                .anyMatch(check -> check.metric().equals(metric) && check.status() == Check.Status.MISSED);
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
                ? "Passed: " + Numbers.grouped(checks.size()) + " of " + Numbers.count(checks.size(), "check") + " held"
                : "Failed: " + Numbers.grouped(misses().size()) + " of " + Numbers.count(checks.size(), "check")
                        + " missed";
    }
}
