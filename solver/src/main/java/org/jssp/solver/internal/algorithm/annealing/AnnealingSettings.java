package org.jssp.solver.internal.algorithm.annealing;

import org.jssp.solver.Setting;

/**
 * The constants of annealing. The method is this project's own, and its values were tuned mostly on generated shops.
 * Temperatures and softnesses are in mean durations. Each falls from its first value to its last.
 *
 * @param hottest the first temperature of a full annealing
 * @param coldest the last temperature
 * @param coolingPower above 1, the temperature falls faster at first than at the end
 * @param firstSoftness of heads and tails: see {@link SoftMaximum}
 * @param lastSoftness of heads and tails
 * @param firstSoftnessOfMoves the softness with which a move's paths are joined to judge it
 * @param lastSoftnessOfMoves its last value
 * @param emphasisOfMachines how much longer busy machines' operations seem at first: see {@link ScaledDurations}
 * @param emphasisOfJobs the same for long jobs
 * @param optionsTried the other machines that a sweep offers an operation
 * @param durationPenalty the charge for each unit of duration that a change of machines adds
 * @param sweepsOfARound the most sweeps of a window before the cuts move
 * @param fewestRounds with few sweeps, rounds get shorter, so that the temperature falls in so many steps
 * @param cutShift how far a cut moves from round to round, in windows
 */
public record AnnealingSettings(
        @Setting(byDefault = "0.25") double hottest,
        @Setting(byDefault = "0.055") double coldest,
        @Setting(byDefault = "1.2") double coolingPower,
        @Setting(byDefault = "0.15") double firstSoftness,
        @Setting(byDefault = "0.05") double lastSoftness,
        @Setting(byDefault = "1.5") double firstSoftnessOfMoves,
        @Setting(byDefault = "0.12") double lastSoftnessOfMoves,
        @Setting(byDefault = "1") double emphasisOfMachines,
        @Setting(byDefault = "0.4") double emphasisOfJobs,
        @Setting(byDefault = "2") int optionsTried,
        @Setting(byDefault = "0.08") double durationPenalty,
        @Setting(byDefault = "40") int sweepsOfARound,
        @Setting(byDefault = "8") int fewestRounds,
        @Setting(byDefault = "0.1") double cutShift) {}
