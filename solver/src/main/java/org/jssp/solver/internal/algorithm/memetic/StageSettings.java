package org.jssp.solver.internal.algorithm.memetic;

import org.jssp.solver.Setting;

/**
 * The constants for shops with stages, which start from Johnson's rule (1954). They were tuned here, on benchmarks.
 *
 * @param leastExplained the share of the variance in the steps' places that their machines must explain
 * @param noise the relative standard deviation of the work that the rule sees
 * @param weightOfWorkLeft the weight of a job's share of work left, beside its place in the rule's order
 * @param temperatureLevel where annealing begins, so that much of the first order of the jobs stays
 * @param jobShifted the share of the children in which one job is moved in time
 * @param jobsMixed the share in which some jobs take the other parent's times
 */
public record StageSettings(
        @Setting(byDefault = "0.5") double leastExplained,
        @Setting(byDefault = "0.05") double noise,
        @Setting(byDefault = "0.3") double weightOfWorkLeft,
        @Setting(byDefault = "0.7") double temperatureLevel,
        @Setting(byDefault = "0.3") double jobShifted,
        @Setting(byDefault = "0.15") double jobsMixed) {}
