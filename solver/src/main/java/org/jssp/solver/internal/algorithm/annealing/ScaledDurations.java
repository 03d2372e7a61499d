package org.jssp.solver.internal.algorithm.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The durations in a unit in which their mean is the same in every shop, so that one temperature suits all. Only the
 * choice of moves rests on them: makespans are measured in the shop's own unit.
 *
 * <p>The order of the jobs settles while it is still hot, and heat hides which machines will decide the makespan. So
 * the operations of busy machines seem longer at first, and those of idle ones shorter.
 */
final class ScaledDurations {
    private static final int OF_A_MEAN_DURATION = 512;

    /** The quickest options together stay below this, and the slowest below four times as much more. */
    private static final int MOST_IN_ALL = 1 << 28;

    final int ofMeanDuration;
    private final int[] ofOption;
    private final FlatInstance shop;

    /** By how much each machine's load lies above the mean, as a share of the longest load or job. */
    private final double[] excessLoad;

    private double emphasis;

    ScaledDurations(FlatInstance shop) {
        this.shop = shop;
        int mostOfEach = MOST_IN_ALL / Math.max(1, shop.size());
        ofMeanDuration = Math.min(OF_A_MEAN_DURATION, mostOfEach);
        double scale = ofMeanDuration / shop.meanShortestDuration();
        ofOption = new int[shop.optionDuration.length];
        for (int op : shop.operations) {
            double longest = shop.shortestDuration(op) * scale + 4.0 * mostOfEach;
            for (int option = shop.firstOption[op]; option < shop.firstOption[op + 1]; option++) {
                ofOption[option] = (int) Math.round(Math.min(longest, shop.optionDuration[option] * scale));
            }
        }
        excessLoad = shop.isFlexible() ? new double[shop.machineSize.length] : excessLoads(shop);
    }

    private static double[] excessLoads(FlatInstance shop) {
        int[] loads = shop.loads();
        int longest = IntStream.concat(Arrays.stream(loads), Arrays.stream(shop.workLeft()))
                .max()
                .orElse(0);
        double mean = Arrays.stream(loads).average().orElse(0);
        return Arrays.stream(loads)
                .mapToDouble(load -> (load - mean) / Math.max(1, longest))
                .toArray();
    }

    /** It is from 0 to 1, and must not be set within a round. */
    void setEmphasis(double newEmphasis) {
        emphasis = Math.min(1, newEmphasis);
    }

    int of(int option) {
        return (int) (ofOption[option] * (1 + emphasis * excessLoad[shop.optionMachine[option]]));
    }

    /** Is quicker than {@link #of}, and the same in a flexible shop, which has no emphasis. */
    int plain(int option) {
        return ofOption[option];
    }
}
