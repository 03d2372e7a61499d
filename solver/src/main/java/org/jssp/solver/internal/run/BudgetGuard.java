package org.jssp.solver.internal.run;

import java.time.Duration;
import java.util.Optional;

/** Holds a user's class to a budget of evaluations, which only its own reports can show. */
final class BudgetGuard {
    private static final int POLLS_BETWEEN_LOOKS_AT_THE_CLOCK = 1024;
    private static final String REPORT =
            " Call context.progress(evaluations, best) as it goes, also when the best stays"
                    + " the same. Or give a budget of time.";

    private final Budget budget;
    private final Duration longestSilence;
    private long pollsSinceReport;
    private long silentSince;

    BudgetGuard(Budget budget, Duration longestSilence) {
        this.budget = budget;
        this.longestSilence = longestSilence;
    }

    /** A class that waits for the end of the budget, and does not report, would wait for ever. */
    void polled() {
        if (++pollsSinceReport % POLLS_BETWEEN_LOOKS_AT_THE_CLOCK != 0) {
            return;
        }
        if (pollsSinceReport == POLLS_BETWEEN_LOOKS_AT_THE_CLOCK) {
            silentSince = System.nanoTime();
        } else if (System.nanoTime() - silentSince > longestSilence.toNanos()) {
            throw new BrokenRunException("reported no evaluations for " + longestSilence.toSeconds()
                    + " s, so its budget cannot end it." + REPORT);
        }
    }

    void reported() {
        pollsSinceReport = 0;
        refuseGrossOvershoot();
    }

    private void refuseGrossOvershoot() {
        if (budget.isSpent() && budget.overshoot().isGross()) {
            throw new BrokenRunException(
                    budget.overshoot().describe() + " Let it return when context.shouldStop() is true.");
        }
    }

    /** Returns a warning, if the run that has returned deserves one. */
    Optional<String> finish() {
        refuseGrossOvershoot();
        if (budget.evaluations() == 0 && !budget.isSpent()) {
            throw new BrokenRunException("reported no evaluations, so it cannot be held to its budget." + REPORT);
        }
        return Optional.of(budget.overshoot())
                .filter(Overshoot::isLarge)
                .map(overshoot -> overshoot.describe()
                        + " That is unfair to other algorithms. Check context.shouldStop() more often.");
    }
}
