package org.jssp.plugin.internal.study.gate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jssp.plugin.internal.support.Numbers;

/**
 * What the gate found.
 *
 *
 * @param warnings what is doubtful, and should be mended
 * @param notes what a reader should know, and needs no mending
 */
public record Verdict(List<Check> checks, BaselineFindings baseline, List<String> warnings, List<String> notes) {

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
        return new Verdict(List.copyOf(all), baseline, warnings, notes);
    }

    public boolean passed() {
        return checks.stream().allMatch(Check::passed);
    }

    public List<Check> misses() {
        return checks.stream().filter(check -> !check.passed()).toList();
    }

    public boolean isBehindBaseline() {
        return isMissed(Evidence.AgainstBaseline.class)
                || isMissed(Evidence.OfOutliers.class)
                || isMissed(Evidence.OfInstanceOutliers.class);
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

    /** Returns what is worth telling of the checks that held: each gain, and each mean change across instances. */
    public List<String> changesThatPass() {
        return baseline.comparisons().stream()
                .filter(comparison -> comparison.standing() == Standing.BETTER
                        || (comparison.standing() == Standing.HOLDS
                                && comparison.isAcrossInstances()
                                && !comparison.isUnchanged()))
                .map(comparison -> comparison.check().message())
                .toList();
    }

    /** Takes whether the spec has a baseline, which gates nothing in the build that records it. */
    public String headline(boolean hasBaseline) {
        if (checks.isEmpty()) {
            return hasBaseline
                    ? "Passed: these results are for the baseline, and no threshold applies"
                    : "Passed, but nothing was gated: no threshold or baseline applies";
        }
        if (passed()) {
            return "Passed: " + Numbers.grouped(checks.size()) + " of " + Numbers.count(checks.size(), "check")
                    + " held";
        }
        MissCount misses = MissCount.of(misses());
        if (misses.isError()) {
            return "Error: " + misses;
        }
        return "Failed: " + Numbers.grouped(misses.missed()) + " of " + Numbers.count(checks.size(), "check")
                + " missed";
    }
}
