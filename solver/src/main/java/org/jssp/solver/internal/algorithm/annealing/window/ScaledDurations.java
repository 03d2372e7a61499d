package org.jssp.solver.internal.algorithm.annealing.window;

import java.util.Arrays;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The durations in a unit in which their mean is the same in every shop, so that one temperature suits all. Only the
 * choice of moves rests on them: makespans are measured in the shop's own unit.
 */
final class ScaledDurations {
    private static final int OF_A_MEAN_DURATION = 512;

    /** All durations together stay below this, so that two paths can be added in an int. */
    private static final int MOST_IN_ALL = 1 << 28;

    final int[] ofOption;
    final int ofMeanDuration;

    ScaledDurations(FlatInstance shop) {
        ofMeanDuration = Math.min(OF_A_MEAN_DURATION, MOST_IN_ALL / Math.max(1, shop.size()));
        double scale = ofMeanDuration / shop.meanShortestDuration();
        ofOption = Arrays.stream(shop.optionDuration)
                .map(duration -> (int) Math.max(1, Math.min(MOST_IN_ALL, Math.round(duration * scale))))
                .toArray();
    }

    int ofMeanDurations(double count) {
        return (int) (count * ofMeanDuration);
    }

    /**
     * Returns the longer of two paths, and up to half the softness more if they are nearly level. So a move gains by
     * shortening either, which the plain maximum would hide.
     */
    static int softMax(int one, int other, int softness) {
        return Math.max(Math.max(one, other), (one + other + softness) >> 1);
    }
}
