package org.jssp.solver.internal.algorithm.annealing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.internal.algorithm.search.FastRandom;

/** How freely moves are accepted at the present point of the cooling. Lengths are those of {@link ScaledDurations}. */
final class Temperature {
    /** The rise that no move is below. */
    private static final int NONE_ALLOWED = Integer.MIN_VALUE;

    private static final int CHANCE_BITS = 8;

    private static final double[] EXPONENTIAL_DRAWS = IntStream.range(0, 1 << CHANCE_BITS)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << CHANCE_BITS)))
            .toArray();

    /** The {@link SoftMaximum} of heads and tails. */
    final short[] ofPaths = SoftMaximum.newTable();

    /** The {@link SoftMaximum} by which a move's paths are joined to judge it. */
    final short[] ofMoves = SoftMaximum.newTable();

    /** By how much a move may lengthen its paths, at evenly spaced chances of the Metropolis rule. */
    final int[] allowedRise = new int[1 << CHANCE_BITS];

    private final AnnealingSettings settings;
    private final ScaledDurations scaled;

    Temperature(AnnealingSettings settings, ScaledDurations scaled) {
        this.settings = settings;
        this.scaled = scaled;
    }

    /** The level goes from 1 for the highest temperature to 0 for the lowest. */
    void setLevel(double level) {
        SoftMaximum.fill(ofPaths, between(settings.lastSoftness(), settings.firstSoftness(), level));
        SoftMaximum.fill(ofMoves, between(settings.lastSoftnessOfMoves(), settings.firstSoftnessOfMoves(), level));
        double heat = between(settings.coldest(), settings.hottest(), StrictMath.pow(level, settings.coolingPower()));
        Arrays.setAll(allowedRise, i -> i == 0 ? NONE_ALLOWED : (int) (heat * EXPONENTIAL_DRAWS[i]));
        scaled.emphasise(settings.emphasisOfMachines() * level * level, settings.emphasisOfJobs() * level);
    }

    private double between(double last, double first, double share) {
        return scaled.ofMeanDuration * (last + (first - last) * share);
    }

    /** Returns an index into {@link #allowedRise}, given a state of {@link FastRandom}. The index 0 allows no move. */
    static int draw(int bits) {
        return bits >>> (Integer.SIZE - CHANCE_BITS);
    }
}
