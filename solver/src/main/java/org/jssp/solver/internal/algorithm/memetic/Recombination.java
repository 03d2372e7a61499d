package org.jssp.solver.internal.algorithm.memetic;

import java.util.random.RandomGenerator;
import org.jssp.solver.internal.algorithm.search.FlatInstance;
import org.jssp.solver.internal.algorithm.search.OperationSequence;
import org.jssp.solver.internal.algorithm.search.Solution;

/** The making of one child from two members. */
record Recombination(FlatInstance shop, Solution mother, Solution father, double spacing) {
    private static final int NEW_THRIFT_ONE_IN = 5;

    /** In a shop with stages, these shares of the children get another order of jobs. */
    private static final double JOB_SHIFTED = 0.3;

    private static final double JOBS_MIXED = 0.15;

    /** Takes a pool of two or more members. */
    static Recombination inPool(FlatInstance shop, SolutionPool pool, double spacing, RandomGenerator random) {
        int first = random.nextInt(pool.size());
        int second = (first + 1 + random.nextInt(pool.size() - 1)) % pool.size();
        return new Recombination(shop, pool.get(first), pool.get(second), spacing);
    }

    OperationSequence child(SearchOperators bench) {
        double lot = bench.isStaged() ? bench.random.nextDouble() : 1;
        if (lot < JOB_SHIFTED) {
            int job = shop.firstOperations[bench.random.nextInt(shop.firstOperations.length)];
            return mother.withJobShifted(job, bench.random.nextGaussian(0, 0.3));
        }
        if (lot < JOB_SHIFTED + JOBS_MIXED) {
            return mother.withJobsOf(father, bench.random.nextDouble(0.05, 0.5), bench.random);
        }
        OperationSequence child = cross(bench);
        return shop.isFlexible() ? withThriftOfParents(child, bench) : child;
    }

    /**
     * Some children begin as one parent and end as the other, which leaves only the seam to mend. Others start between the two, as in
     * path relinking (Peng, Lü and Cheng 2015). Parents that are too alike for either get a random partner instead.
     */
    private OperationSequence cross(SearchOperators bench) {
        RandomGenerator random = bench.random;

        if (mother.distance(father) <= Math.max(spacing / 2, shop.size() / 50.0)) {
            return mother.toward(bench.dispatcher.random(random), random.nextDouble(0.1, 0.5), random);
        }
        boolean startsBetween = random.nextInt(MemeticSettings.of(shop).betweenOneIn()) == 0;
        return startsBetween
                ? mother.toward(father, random.nextDouble(0.3, 0.7), random)
                : mother.splicedWith(father, random.nextDouble(0.15, 0.85));
    }

    /** A child takes its better parent's thrift, or now and then a new one. */
    private OperationSequence withThriftOfParents(OperationSequence child, SearchOperators bench) {
        Solution better = Solution.BEST_FIRST.compare(mother, father) <= 0 ? mother : father;
        return bench.random.nextInt(NEW_THRIFT_ONE_IN) == 0
                ? bench.walk.withNewThrift(child)
                : child.withThrift(better.thrift());
    }
}
