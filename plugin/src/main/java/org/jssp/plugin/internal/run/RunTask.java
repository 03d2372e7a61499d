package org.jssp.plugin.internal.run;

import java.time.Duration;
import org.jssp.plugin.internal.binding.Variant;
import org.jssp.plugin.internal.spec.Cell;

/**
 * A run to be made.
 *
 * @param key the key of its cell in the store
 * @param run counted from 1
 * @param cost a rough time in seconds, the same on every machine
 */
public record RunTask(Cell cell, String key, int run, double cost) {
    /** The key of a run that is made only to be looked at. */
    public static final String UNSTORED = "";

    public static RunTask unstored(Cell cell, int run) {
        return new RunTask(cell, UNSTORED, run, costOf(cell));
    }

    public RunTask withKey(String newKey) {
        return new RunTask(cell, newKey, run, cost);
    }

    public boolean isStored() {
        return !key.equals(UNSTORED);
    }

    boolean isTimed() {
        return cell.variant().timeLimit() != null;
    }

    RunRequest request() {
        Variant variant = cell.variant();
        return new RunRequest(
                toString(),
                variant.given(),
                variant.usesUserCode(),
                cell.benchmark().instance(),
                seed(),
                variant.timeLimit(),
                cell.target());
    }

    public long seed() {
        return cell.seed(run);
    }

    static double costOf(Cell cell) {
        Duration timeLimit = cell.variant().timeLimit();
        return timeLimit != null
                ? timeLimit.toMillis() / 1000.0
                : cell.demands()
                        .map(demands -> demands.seconds(cell.benchmark().instance()))
                        .orElse(0.005 * cell.benchmark().instance().operations());
    }

    @Override
    public String toString() {
        return cell.label() + " on " + cell.benchmark().name() + ", run " + run + " (seed " + seed() + ")";
    }
}
