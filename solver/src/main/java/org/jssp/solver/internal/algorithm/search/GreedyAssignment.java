package org.jssp.solver.internal.algorithm.search;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Gives the operations of a flexible shop their first machines. Each goes where it ends soon and takes little time. */
final class GreedyAssignment {
    private GreedyAssignment() {}

    /**
     * Returns an option for each slot.
     *
     * @param turns all operations, in the order in which they choose
     * @param durationPenalty how much an operation's duration counts beside its end
     */
    static int[] pick(FlatInstance shop, int[] turns, double durationPenalty) {
        int[] options = shop.firstOption.clone();
        int[] machineFree = new int[shop.machineSize.length];
        int[] end = new int[shop.slots()];
        for (int op : turns) {
            double lowestCost = Double.POSITIVE_INFINITY;
            for (int option = shop.firstOption[op]; option < shop.firstOption[op + 1]; option++) {
                int done = Math.max(end[op - 1], machineFree[shop.optionMachine[option]]) + shop.optionDuration[option];
                double cost = done + durationPenalty * shop.optionDuration[option];
                if (cost < lowestCost) {
                    lowestCost = cost;
                    options[op] = option;
                    end[op] = done;
                }
            }
            machineFree[shop.optionMachine[options[op]]] = end[op];
        }
        return options;
    }

    /** Returns turns in which each job's operations are spread over the whole list. */
    static int[] randomTurns(FlatInstance shop, RandomGenerator random) {
        long[] keyed = new long[shop.size()];
        int count = 0;
        for (int first : shop.firstOperations) {
            int steps = shop.operationsFrom(first);
            long[] times = random.longs(steps, 0, 1L << 31).sorted().toArray();
            for (int step = 0; step < steps; step++) {
                keyed[count++] = times[step] << 32 | (first + step);
            }
        }
        return Arrays.stream(keyed).sorted().mapToInt(key -> (int) key).toArray();
    }
}
