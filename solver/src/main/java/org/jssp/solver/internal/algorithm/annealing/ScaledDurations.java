package org.jssp.solver.internal.algorithm.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The durations in a unit in which their mean is the same in every shop, so that one temperature suits all. Only the
 * choice of moves rests on them: makespans are measured in the shop's own unit.
 *
 * <p>The order of the jobs settles while it is still hot, and heat hides which machines and jobs will decide the
 * makespan. So in a classic shop, the operations of busy machines and of long jobs seem longer at first, and the others
 * shorter.
 */
final class ScaledDurations {
    private static final int OF_A_MEAN_DURATION = 512;

    /** The quickest options together stay below this, and the slowest below four times as much more. */
    private static final int MOST_IN_ALL = 1 << 28;

    final int ofMeanDuration;
    private final FlatInstance shop;
    private final int[] plain;
    private final int[] emphasised;

    /** By how much each machine's load lies above the mean, as a share of the longest load or job. */
    private final double[] excessLoad;

    /** The same for each job's length. */
    private final double[] excessLength;

    ScaledDurations(FlatInstance shop) {
        this.shop = shop;
        int mostOfEach = MOST_IN_ALL / Math.max(1, shop.size());
        ofMeanDuration = Math.min(OF_A_MEAN_DURATION, mostOfEach);
        double scale = ofMeanDuration / shop.meanShortestDuration();
        plain = new int[shop.optionDuration.length];
        for (int op : shop.operations) {
            double longest = shop.shortestDuration(op) * scale + 4.0 * mostOfEach;
            for (int option = shop.firstOption[op]; option < shop.firstOption[op + 1]; option++) {
                plain[option] = (int) Math.round(Math.min(longest, shop.optionDuration[option] * scale));
            }
        }
        emphasised = shop.isFlexible() ? plain : plain.clone();
        int[] loads = shop.loads();
        int[] workLeft = shop.workLeft();
        int[] lengths =
                Arrays.stream(shop.firstOperations).map(op -> workLeft[op]).toArray();
        int longest = IntStream.concat(Arrays.stream(loads), Arrays.stream(lengths))
                .max()
                .orElse(0);
        excessLoad = excess(loads, longest);
        excessLength = excess(lengths, longest);
    }

    private static double[] excess(int[] values, int unit) {
        double mean = Arrays.stream(values).average().orElse(0);
        return Arrays.stream(values)
                .mapToDouble(value -> (value - mean) / Math.max(1, unit))
                .toArray();
    }

    /** An emphasis counts up to 1. They must not be set within a round. */
    void emphasise(double ofMachines, double ofJobs) {
        for (int job = 0; job < excessLength.length && !shop.isFlexible(); job++) {
            double ofJob = 1 + Math.min(1, ofJobs) * excessLength[job];
            for (int op = shop.firstOperations[job]; shop.isOperation(op); op++) {
                int option = shop.firstOption[op];
                double ofMachine = 1 + Math.min(1, ofMachines) * excessLoad[shop.optionMachine[option]];
                emphasised[option] = (int) (plain[option] * ofJob * ofMachine);
            }
        }
    }

    int of(int option) {
        return emphasised[option];
    }
}
