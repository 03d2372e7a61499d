package org.jssp.solver.internal.algorithm.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * Tells whether a few operations can be shared among the machines at all, if the steps of a job did not have to wait
 * for each other. It fills one machine after the other, and keeps for each set of operations the least that it takes.
 * So its time grows with the number of sets, and not with that of the orders.
 */
final class LoadCheck {
    private static final long IMPOSSIBLE = Long.MAX_VALUE;

    /** An operation that a machine could do. The bit stands for it in a set. */
    private record Offer(int bit, int release, int duration, int delivery) {}

    private LoadCheck() {}

    /**
     * An operation still waits for the earlier steps of its job, and leaves time for the later ones, at their quickest.
     */
    static boolean fits(FlatInstance shop, int deadline) {
        int sets = 1 << shop.size();
        // The time at which the present machine is free, if a set is done on it and on the earlier ones.
        long[] free = new long[sets];
        Arrays.fill(free, 1, sets, IMPOSSIBLE);
        for (List<Offer> offers : offersByMachine(shop)) {
            Arrays.setAll(free, set -> free[set] == IMPOSSIBLE ? IMPOSSIBLE : 0);
            fill(offers, free, deadline);
            if (free[sets - 1] != IMPOSSIBLE) {
                return true;
            }
        }
        return free[sets - 1] != IMPOSSIBLE;
    }

    /** Of n operations, each needs only its n quickest machines, as the others cannot take them all. */
    private static Collection<List<Offer>> offersByMachine(FlatInstance shop) {
        Map<Integer, List<Offer>> offers = new TreeMap<>();
        int[] workLeft = shop.workLeft();
        int release = 0;
        for (int i = 0; i < shop.size(); i++) {
            int op = shop.operations[i];
            release = shop.isOperation(op - 1) ? release + shop.shortestDuration(op - 1) : 0;
            int end = shop.firstOption[op] + Math.min(shop.options(op), shop.size());
            for (int option = shop.firstOption[op]; option < end; option++) {
                offers.computeIfAbsent(shop.optionMachine[option], machine -> new ArrayList<>())
                        .add(new Offer(1 << i, release, shop.optionDuration[option], workLeft[op + 1]));
            }
        }
        return offers.values();
    }

    private static void fill(List<Offer> offers, long[] free, int deadline) {
        for (int set = 0; set < free.length; set++) {
            for (int i = 0; i < offers.size() && free[set] != IMPOSSIBLE; i++) {
                Offer offer = offers.get(i);
                long end = Math.max(free[set], offer.release()) + offer.duration();
                if ((set & offer.bit()) == 0 && end + offer.delivery() <= deadline) {
                    free[set | offer.bit()] = Math.min(free[set | offer.bit()], end);
                }
            }
        }
    }
}
