package org.jssp.plugin.internal.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/**
 * What the gate found.
 *
 * @param comparisons how each cell, and each algorithm as a whole, stands against the baseline
 * @param histories of the cells that were recorded more than once
 * @param warnings what is doubtful, and should be mended
 * @param notes what a reader should know, and needs no mending
 */
public record Verdict(
        List<Check> checks,
        List<BaselineComparison> comparisons,
        List<BaselineHistory> histories,
        List<String> warnings,
        List<String> notes) {

    /** Returns this with a missed check for each warning. */
    public Verdict strictly() {
        List<Check> all = new ArrayList<>(checks);
        for (String warning : warnings) {
            all.add(new Check(
                    Check.ALL,
                    Check.ALL,
                    new Evidence.StrictWarning(),
                    BigDecimal.ZERO,
                    1,
                    Check.Status.MISSED,
                    "a strict build allows no warning: " + warning));
        }
        return new Verdict(List.copyOf(all), comparisons, histories, warnings, notes);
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
        return isMissed(Evidence.AgainstBaseline.class) || isMissed(Evidence.OfOutliers.class);
    }

    public boolean hasFatalWarnings() {
        return isMissed(Evidence.StrictWarning.class);
    }

    public boolean hasCellsMissingFromBaseline() {
        return checks.stream().anyMatch(check -> check.evidence() instanceof Evidence.MissingFromBaseline);
    }

    private boolean isMissed(Class<? extends Evidence> kind) {
        return checks.stream()
                .anyMatch(check -> kind.isInstance(check.evidence()) && check.status() == Check.Status.MISSED);
    }

    public List<String> gains() {
        return comparisons.stream()
                .filter(BaselineComparison::isGain)
                .map(comparison -> comparison.check().message())
                .toList();
    }

    public String headline() {
        if (checks.isEmpty()) {
            return "Passed, but nothing was gated: no threshold or baseline applies";
        }
        String ofAll = " of " + Numbers.count(checks.size(), "check");
        if (passed()) {
            return "Passed: " + Numbers.grouped(checks.size()) + ofAll + " held";
        }
        return "Failed: " + Numbers.grouped(misses().size()) + ofAll + " missed";
    }
}
