package org.jssp.solver.internal.algorithm.memetic;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.Solution;

/**
 * Makes one child from two members.
 *
 * @param spacing the distance that members now keep
 */
record Recombination(Solution mother, Solution father, double spacing) {
    /** Draws two different members. */
    static Recombination inPool(SolutionPool pool, double spacing, RandomGenerator random) {
        int first = random.nextInt(pool.size());
        int second = (first + 1 + random.nextInt(pool.size() - 1)) % pool.size();
        return new Recombination(pool.get(first), pool.get(second), spacing);
    }

    OperationSequence child(SearchOperators operators) {
        OperationSequence child = cross(operators);
        return operators.shop.isFlexible() ? withPenalty(child, operators) : child;
    }

    /**
     * A child begins as one parent and ends as the other, as in a one-point crossover. If the parents are too alike, it
     * lies between one of them and a random solution.
     */
    private OperationSequence cross(SearchOperators operators) {
        RandomGenerator random = operators.random;
        if (mother.distance(father) <= Math.max(spacing / 2, operators.shop.size() / 50.0)) {
            return mother.toward(operators.dispatcher.random(random), random.nextDouble(0.1, 0.5), random);
        }
        return mother.splicedWith(father, random.nextDouble(0.15, 0.85));
    }

    /** A child inherits its better parent's duration penalty, or now and then draws a new one. */
    private OperationSequence withPenalty(OperationSequence child, SearchOperators operators) {
        Solution better = Solution.BEST_FIRST.compare(mother, father) <= 0 ? mother : father;
        return operators.random.nextInt(operators.settings.population().newPenaltyOneIn()) == 0
                ? operators.walk.withRandomPenalty(child)
                : child.withPenalty(better.durationPenalty());
    }
}
