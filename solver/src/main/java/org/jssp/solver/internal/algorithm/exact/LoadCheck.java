package org.jssp.solver.internal.algorithm.exact;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * Tells whether a few operations can be shared among the machines at all, if the steps of a job did not have to wait
 * for each other. It fills one machine after the other, and keeps for each set of operations the least that it takes.
 * So its time grows with the number of sets, and not with that of the orders.
 */
final class LoadCheck {
    private static final long IMPOSSIBLE = Long.MAX_VALUE;

    private LoadCheck() {}

    /**
     * An operation still waits for the earlier steps of its job, and leaves time for the later ones, at their quickest.
     */
    static boolean fits(FlatInstance shop, int deadline) {
        int[] workLeft = shop.workLeft();
        int[] release = new int[shop.slots()];
        for (int op : shop.operations) {
            release[op] = release[op - 1] + shop.shortestDuration(op - 1);
        }
        int sets = 1 << shop.size();
        // The time at which the present machine is free, if a set is done on it and on the earlier ones.
        long[] free = new long[sets];
        Arrays.fill(free, 1, sets, IMPOSSIBLE);
        for (int machine = 0; machine < shop.machineSize.length && free[sets - 1] == IMPOSSIBLE; machine++) {
            if (shop.machineSize[machine] > 0) {
                Arrays.setAll(free, set -> free[set] == IMPOSSIBLE ? IMPOSSIBLE : 0);
                fill(shop, machine, free, release, workLeft, deadline);
            }
        }
        return free[sets - 1] != IMPOSSIBLE;
    }

    /** Returns each operation's duration on a machine, or 0 if the machine cannot do it. */
    static int[] durationsOn(FlatInstance shop, int machine) {
        return Arrays.stream(shop.operations)
                .map(op -> shop.optionDuration[shop.optionOn(machine, op)])
                .toArray();
    }

    private static void fill(FlatInstance shop, int machine, long[] free, int[] release, int[] workLeft, int deadline) {
        int[] durations = durationsOn(shop, machine);
        for (int set = 0; set < free.length; set++) {
            for (int i = 0; i < durations.length && free[set] != IMPOSSIBLE; i++) {
                int op = shop.operations[i];
                long end = Math.max(free[set], release[op]) + durations[i];
                if (durations[i] > 0 && (set & 1 << i) == 0 && end + workLeft[op + 1] <= deadline) {
                    free[set | 1 << i] = Math.min(free[set | 1 << i], end);
                }
            }
        }
    }
}
