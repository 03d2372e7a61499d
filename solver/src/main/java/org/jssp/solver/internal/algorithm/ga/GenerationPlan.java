package org.jssp.solver.internal.algorithm.ga;

import java.util.List;
import java.util.Set;
import org.jssp.solver.internal.run.RunLimit;

/**
 * How long an evolution goes on, and where its transition lies.
 *
 * @param followsClock whether the transition comes earlier if half of the time is up by then
 * @param isCounted whether a limit on the evaluations may end it within a generation
 */
record GenerationPlan(int generations, int transition, boolean followsClock, boolean isCounted) {
    static final String GENERATIONS = "generations";
    static final String TRANSITION = "transitionGeneration";
    static final int UNTIL_STOPPED = 1_000_000_000;

    /**
     * Lets a budget set what the spec does not give.
     *
     * @param births the evaluations of a generation
     */
    GenerationPlan under(List<RunLimit> limits, Set<String> given, int founders, long births) {
        int affordable = UNTIL_STOPPED;
        boolean isTimed = false;
        boolean counted = false;
        for (RunLimit limit : limits) {
            if (limit instanceof RunLimit.Evaluations evaluations) {
                affordable = (int)
                        Math.min(UNTIL_STOPPED, Math.max(0, evaluations.count() - founders + births - 1) / births);
            }
            isTimed |= limit instanceof RunLimit.Time;
            counted |= limit instanceof RunLimit.Evaluations || limit instanceof RunLimit.Stagnation;
        }

        int length = given.contains(GENERATIONS) ? Math.min(generations, affordable) : affordable;
        boolean hasNoMiddle = length == UNTIL_STOPPED && !isTimed;
        boolean keepsTransition = given.contains(TRANSITION) || hasNoMiddle;
        return new GenerationPlan(
                length, keepsTransition ? transition : Math.max(1, length / 2), isTimed && !keepsTransition, counted);
    }

    /** Takes the generations that are complete, and the share of the budget that they have used. */
    int transitionAfter(int generation, double budgetSpent) {
        if (!followsClock || generation == 0 || budgetSpent == 0) {
            return transition;
        }
        return (int) Math.max(1, Math.min(transition, Math.round(generation / (2 * budgetSpent))));
    }
}
