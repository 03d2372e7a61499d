package org.jssp.solver.internal.algorithm.memetic;

import org.jssp.solver.internal.algorithm.search.FlatInstance;

/**
 * The numbers of the memetic search that differ between the two kinds of shop. A flexible shop has dearer moves, and gains more from many short walks.
 *
 * @param members the population of a run of three million moves
 * @param spacing how far members first keep apart, as a share of their mean distance
 * @param betweenOneIn one child in so many starts between its parents
 * @param shortestPatience the fewest moves without gain after which a walk ends
 * @param longestPatience the most, where the shop's size does not call for more
 */
record MemeticSettings(int members, double spacing, int betweenOneIn, int shortestPatience, int longestPatience) {
    static final int LARGEST_POPULATION = 30;

    private static final int CHILDREN_PER_MEMBER = 100;
    private static final MemeticSettings CLASSIC = new MemeticSettings(20, 0.4, 8, 1000, 50_000);
    private static final MemeticSettings FLEXIBLE = new MemeticSettings(10, 0.6, 2, 1000, 3000);

    static MemeticSettings of(FlatInstance shop) {
        return shop.isFlexible() ? FLEXIBLE : CLASSIC;
    }

    /** Twice as many members for 16 times the moves. */
    double populationSize(double moves) {
        return Math.min(LARGEST_POPULATION, members * Math.sqrt(Math.sqrt(moves / 3e6)));
    }

    /** Takes the moves of the whole run, or 0 for the shortest walk. */
    long patience(FlatInstance shop, double moves) {
        double movesPerChild = moves / Math.max(1, populationSize(moves)) / CHILDREN_PER_MEMBER;
        return Math.max(Math.max(shortestPatience, 3L * shop.size()), Math.min(longestPatience, (long) movesPerChild));
    }
}
