package org.jssp.solver.internal.algorithm.annealing.soft;

import org.jssp.solver.Setting;

/**
 * The constants of annealing by the soft makespan. The method is this project's own, and its values were tuned on
 * benchmarks. Temperatures and the softness are in mean durations.
 *
 * @param softness a path that is longer by so much weighs e times as much
 * @param hottest the first temperature of a full annealing
 * @param coldest the last temperature
 * @param temperatures the steps from the first temperature to the last
 * @param durationPenalty the weight of the total duration beside the makespan
 * @param optionsTried the other machines that a sweep offers an operation
 * @param leastSpread it is tried only if the mean option takes so many times as long as the quickest
 */
public record SoftSettings(
        @Setting(byDefault = "0.35") double softness,
        @Setting(byDefault = "0.03") double hottest,
        @Setting(byDefault = "0.007") double coldest,
        @Setting(byDefault = "16") int temperatures,
        @Setting(byDefault = "0.05") double durationPenalty,
        @Setting(byDefault = "4") int optionsTried,
        @Setting(byDefault = "1.2") double leastSpread) {}
