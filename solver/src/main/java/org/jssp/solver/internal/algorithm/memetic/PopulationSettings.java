package org.jssp.solver.internal.algorithm.memetic;

import org.jssp.solver.Setting;
import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The constants of the population. Children follow Peng, Lü and Cheng (2015), and the spacing of members follows
 * Constantino and Segura (2022). The values were tuned here, on benchmarks. Some differ in flexible
 * shops, whose moves cost more. Shares are of the run's budget.
 *
 * @param members the population of a run of three million moves
 * @param flexibleMembers that population in a flexible shop
 * @param mostMembers the largest population, however long the run is
 * @param spacing how far members first keep apart, as a share of their mean distance
 * @param flexibleSpacing that share in a flexible shop
 * @param betweenOneIn one child in so many starts between its parents
 * @param flexibleBetweenOneIn that number in a flexible shop
 * @param childrenPerMember the children of each member that the length of the walks should leave room for
 * @param shortestPatience the fewest moves without gain after which a walk ends
 * @param longestPatience the most such moves, unless the shop's size calls for more
 * @param flexibleLongestPatience the most such moves in a flexible shop
 * @param newPenaltyOneIn one child in so many draws a new duration penalty
 * @param shareOfAnnealedMembers the largest share for annealing the first members in a classic shop
 * @param movesOfAMember the moves for each operation that a first member's annealing gets. It may get twice as many
 * @param fewestAnnealed the fewest first members to anneal, even if each then gets fewer moves
 * @param shareOfWalkedMembers the largest share for the first members in a flexible shop
 * @param beforeTrial the share after which annealing by the soft makespan gets a trial
 * @param shareOfAnAnnealing the share of one annealing by the soft makespan
 * @param furtherAnnealings the members of a new population that each worker anneals, if the trial wins
 * @param reheatedOneIn one child in so many of that population is annealed
 * @param shareOfAReheating the share of a child's annealing
 * @param reheatedLevel the first temperature level of a child's annealing
 */
public record PopulationSettings(
        @Setting(byDefault = "20") int members,
        @Setting(byDefault = "10") int flexibleMembers,
        @Setting(byDefault = "30") int mostMembers,
        @Setting(byDefault = "0.4") double spacing,
        @Setting(byDefault = "0.6") double flexibleSpacing,
        @Setting(byDefault = "8") int betweenOneIn,
        @Setting(byDefault = "2") int flexibleBetweenOneIn,
        @Setting(byDefault = "100") int childrenPerMember,
        @Setting(byDefault = "1000") int shortestPatience,
        @Setting(byDefault = "50000") int longestPatience,
        @Setting(byDefault = "3000") int flexibleLongestPatience,
        @Setting(byDefault = "5") int newPenaltyOneIn,
        @Setting(byDefault = "0.4") double shareOfAnnealedMembers,
        @Setting(byDefault = "300") double movesOfAMember,
        @Setting(byDefault = "6") int fewestAnnealed,
        @Setting(byDefault = "0.1") double shareOfWalkedMembers,
        @Setting(byDefault = "0.14") double beforeTrial,
        @Setting(byDefault = "0.07") double shareOfAnAnnealing,
        @Setting(byDefault = "5") int furtherAnnealings,
        @Setting(byDefault = "5") int reheatedOneIn,
        @Setting(byDefault = "0.004") double shareOfAReheating,
        @Setting(byDefault = "0.5") double reheatedLevel) {
    /** Returns the number of members: twice as many for 16 times the moves. */
    double size(FlatInstance shop, double moves) {
        int usual = shop.isFlexible() ? flexibleMembers : members;
        return Math.min(mostMembers, usual * Math.sqrt(Math.sqrt(moves / 3e6)));
    }

    /** Returns the moves without gain after which a walk ends, given the moves of the whole run. */
    long patience(FlatInstance shop, double moves) {
        double movesPerChild = moves / Math.max(1, size(shop, moves)) / childrenPerMember;
        long longest = shop.isFlexible() ? flexibleLongestPatience : longestPatience;
        return Math.max(Math.max(shortestPatience, 3L * shop.size()), Math.min(longest, (long) movesPerChild));
    }
}
