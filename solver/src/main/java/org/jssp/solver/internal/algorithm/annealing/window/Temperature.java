package org.jssp.solver.internal.algorithm.annealing.window;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jssp.solver.Instance;

/** How freely moves are accepted at one point of the cooling. Lengths are in {@link ScaledDurations}. */
final class Temperature {
    private static final int CHANCE_BITS = 8;

    /** These are in mean durations. */
    private static final double HOTTEST = 0.33;

    private static final double COLDEST = 0.05;
    private static final double SOFTEST = 0.45;
    private static final double HARDEST = 0.12;

    /** The temperature falls a little faster at first than at the end. */
    private static final double POWER = 1.2;

    /** Moves are judged so many times more softly than paths are measured, and more so where jobs are fewer than machines. */
    private static final double SOFTER_MOVES = 3;

    private static final double SOFTER_FLEXIBLE_MOVES = 1.5;
    private static final double SOFTER_WITH_FEW_JOBS = 2;

    private static final double[] EXPONENTIAL_DRAWS = IntStream.range(0, 1 << CHANCE_BITS)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << CHANCE_BITS)))
            .toArray();

    /** That of heads and tails. See {@link ScaledDurations#softMax}. */
    final int softness;

    /** That with which a move's two paths are joined to judge it. */
    final int softnessOfMoves;

    /** By how much a move may lengthen its paths, at evenly spaced chances of the Metropolis rule. */
    private final int[] allowedRise = new int[1 << CHANCE_BITS];

    /** Takes a heat from 1, which melts a schedule, to 0. */
    Temperature(double heat, WindowedSchedule whole) {
        ScaledDurations ticks = whole.ticks;
        Instance shop = whole.shop.instance;
        double idleMachines = Math.max(0, 1 - (double) shop.jobs() / shop.machines());
        softness = ticks.ofMeanDurations(HARDEST + (SOFTEST - HARDEST) * heat);
        softnessOfMoves = (int) (softness
                * ((shop.isFlexible() ? SOFTER_FLEXIBLE_MOVES : SOFTER_MOVES) + SOFTER_WITH_FEW_JOBS * idleMachines));
        double temperature = COLDEST + (HOTTEST - COLDEST) * StrictMath.pow(heat, POWER);
        Arrays.setAll(allowedRise, i -> ticks.ofMeanDurations(temperature * EXPONENTIAL_DRAWS[i]));
    }

    /** Takes one of the {@link Lots}. */
    int allowedRise(int lot) {
        return allowedRise[lot >>> (Integer.SIZE - CHANCE_BITS)];
    }
}
