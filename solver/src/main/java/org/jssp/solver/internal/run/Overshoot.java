package org.jssp.solver.internal.run;

import java.util.Locale;

/** A run's evaluations beside those that its budget allowed. A few more are usual, to finish a generation. */
public record Overshoot(long evaluations, long allowed) {
    /** Tells whether it makes a comparison unfair. */
    public boolean isLarge() {
        return evaluations > 1.1 * allowed;
    }

    /** Tells whether the algorithm pays no heed to the budget at all. */
    public boolean isGross() {
        return evaluations > 2.0 * allowed + 1000;
    }

    /** Returns a sentence without its subject, which is the run. */
    public String describe() {
        return String.format(Locale.ROOT, "made %,d evaluations, where its budget allows %,d.", evaluations, allowed);
    }
}
