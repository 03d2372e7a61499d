package org.jssp.solver.internal.algorithm.memetic;

import org.jssp.solver.Setting;

/**
 * The constants of the population. The spacing of members follows
 * Constantino and Segura (2022). The values were tuned here, mostly on generated shops. Shares are of the run's budget.
 *
 * @param members the population is this, times the root of the run's moves, over the operations
 * @param fewestMembers the smallest population
 * @param mostMembers the largest population, however long the run is
 * @param shareOfFounders the share for annealing the first members
 * @param spacing how far members first keep apart, as a share of their mean distance
 * @param reheated the share of the children that are annealed before their walk
 * @param reheatedLevel the first temperature level of that annealing
 * @param movesOfAReheating what that annealing may take
 * @param patience the moves without gain after which a walk ends, for each operation
 * @param shortestPatience the fewest such moves in all
 * @param childrenOfAMember in a long run, walks get longer, so that each member has no more children than this
 * @param newPenaltyOneIn one child in so many draws a new duration penalty
 */
public record PopulationSettings(
        @Setting(byDefault = "4") double members,
        @Setting(byDefault = "3") int fewestMembers,
        @Setting(byDefault = "30") int mostMembers,
        @Setting(byDefault = "0.4") double shareOfFounders,
        @Setting(byDefault = "0.45") double spacing,
        @Setting(byDefault = "0.6") double reheated,
        @Setting(byDefault = "0.4") double reheatedLevel,
        @Setting(byDefault = "400") double movesOfAReheating,
        @Setting(byDefault = "1.7") double patience,
        @Setting(byDefault = "800") int shortestPatience,
        @Setting(byDefault = "200") double childrenOfAMember,
        @Setting(byDefault = "5") int newPenaltyOneIn) {
    int size(int operations, double moves) {
        return (int) Math.max(fewestMembers, Math.min(mostMembers, members * Math.sqrt(moves) / operations));
    }

    /** Returns the moves without gain after which a walk ends, given the moves of the whole run. */
    long patience(int operations, double moves) {
        return (long) Math.max(
                Math.max(shortestPatience, patience * operations), moves / size(operations, moves) / childrenOfAMember);
    }
}
