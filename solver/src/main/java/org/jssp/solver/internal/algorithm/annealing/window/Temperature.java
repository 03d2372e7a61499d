package org.jssp.solver.internal.algorithm.annealing.window;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;

/** How freely moves are accepted at one point of the cooling. Lengths are those of {@link ScaledDurations}. */
final class Temperature {
    private static final int CHANCE_BITS = 8;

    private static final double[] EXPONENTIAL_DRAWS = IntStream.range(0, 1 << CHANCE_BITS)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << CHANCE_BITS)))
            .toArray();

    /** The softness of heads and tails. See {@link ScaledDurations#softMax}. */
    final int softness;

    /** The softness with which a move's two paths are joined to judge it. */
    final int softnessOfMoves;

    /** By how much a move may lengthen its paths, at evenly spaced chances of the Metropolis rule. */
    private final int[] allowedRise = new int[1 << CHANCE_BITS];

    /** The level goes from 1 for the highest temperature to 0 for the lowest. */
    Temperature(double level, WindowedSchedule whole) {
        ScaledDurations scaled = whole.scaled;
        WindowSettings settings = whole.settings;
        Instance shop = whole.shop.instance;
        double idleMachines = Math.max(0, 1 - (double) shop.jobs() / shop.machines());
        softness = scaled.ofMeanDurations(settings.hardest() + (settings.softest() - settings.hardest()) * level);
        double softer = shop.isFlexible() ? settings.softerFlexibleMoves() : settings.softerMoves();
        softnessOfMoves = (int) (softness * (softer + settings.softerWithFewJobs() * idleMachines));
        double range = settings.hottest() - settings.coldest();
        double temperature = settings.coldest() + range * StrictMath.pow(level, settings.coolingPower());
        Arrays.setAll(allowedRise, i -> scaled.ofMeanDurations(temperature * EXPONENTIAL_DRAWS[i]));
        Arrays.setAll(allowedRise, i -> scaled.ofMeanDurations(temperature * EXPONENTIAL_DRAWS[i]));
    }

    /** Returns the rise that a move is allowed, given a state of {@link FastRandom}. */
    int allowedRise(int bits) {
        return allowedRise[bits >>> (Integer.SIZE - CHANCE_BITS)];
    }
}
