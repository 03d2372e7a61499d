package org.jssp.plugin.internal.study.gate;

import java.util.List;
import java.util.StringJoiner;
import org.jssp.plugin.internal.support.Numbers;

/** Counts the checks that fail a build. An undecided check, or a warning in a strict build, makes that an error. */
public record MissCount(long missed, long undecided, long strictWarnings) {
    public static MissCount of(List<Check> misses) {
        long warnings = misses.stream()
                .filter(check -> check.evidence().equals(Evidence.STRICT_WARNING))
                .count();
        long undecided = misses.stream()
                .filter(check -> check.status() == Check.Status.UNDECIDED)
                .count();
        return new MissCount(misses.size() - warnings - undecided, undecided, warnings);
    }

    public boolean isError() {
        return undecided > 0 || strictWarnings > 0;
    }

    @Override
    public String toString() {
        StringJoiner parts = new StringJoiner(", and ");
        if (undecided > 0) {
            parts.add(Numbers.count(undecided, "check") + " could not be decided");
        }
        if (strictWarnings > 0) {
            parts.add(Numbers.count(strictWarnings, "warning") + " in a strict build");
        }
        if (missed > 0) {
            parts.add(Numbers.count(missed, "check") + " missed");
        }
        return parts.toString();
    }
}
