package org.jssp.solver.internal.algorithm.annealing.window;

import org.jssp.solver.Setting;

/**
 * The constants of annealing in windows. The method is this project's own, and its values were tuned on benchmarks.
 * Temperatures and softnesses are in mean durations.
 *
 * @param hottest the first temperature of a full annealing
 * @param coldest the last temperature
 * @param coolingPower above 1, the temperature falls faster at first than at the end
 * @param softest the first softness: see {@link ScaledDurations#softMax}
 * @param hardest the last softness
 * @param softerMoves moves are judged so many times more softly than paths are measured
 * @param softerFlexibleMoves that factor in a flexible shop
 * @param softerWithFewJobs that factor grows by this, times the share of the machines that must be idle
 * @param optionsTried the other machines that a sweep offers an operation
 * @param leastPenalty the charge for each unit of added duration, where the machines are mostly idle
 * @param mostSweepsOfARound the sweeps of a window before the cuts move
 * @param fewestRounds with few sweeps, rounds get shorter, so that the temperature falls in so many steps
 * @param depth a window holds about so many operations of each job or of each machine
 * @param smallestWindow the fewest operations of a window, in a shop that has more
 * @param cutShift how far a cut moves from round to round, in windows
 */
public record WindowSettings(
        @Setting(byDefault = "0.33") double hottest,
        @Setting(byDefault = "0.05") double coldest,
        @Setting(byDefault = "1.2") double coolingPower,
        @Setting(byDefault = "0.45") double softest,
        @Setting(byDefault = "0.12") double hardest,
        @Setting(byDefault = "3") double softerMoves,
        @Setting(byDefault = "1.5") double softerFlexibleMoves,
        @Setting(byDefault = "2") double softerWithFewJobs,
        @Setting(byDefault = "2") int optionsTried,
        @Setting(byDefault = "0.05") double leastPenalty,
        @Setting(byDefault = "20") int mostSweepsOfARound,
        @Setting(byDefault = "30") int fewestRounds,
        @Setting(byDefault = "50") int depth,
        @Setting(byDefault = "25000") int smallestWindow,
        @Setting(byDefault = "0.1") double cutShift) {}
