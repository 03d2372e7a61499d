package org.jssp.plugin.internal.run;

import java.time.Duration;
import org.jssp.plugin.internal.spec.Cell;

/**
 * A run to be made.
 *
 * @param key the key of its cell in the store
 * @param run counted from 1
 * @param cost a rough time in seconds, the same on every machine
 */
public record RunTask(Cell cell, String key, int run, double cost) {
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
