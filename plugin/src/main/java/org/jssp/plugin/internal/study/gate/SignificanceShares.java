package org.jssp.plugin.internal.study.gate;

import java.util.List;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.HolmCorrection;
import org.jssp.plugin.internal.statistics.PermutationTest;

/**
 * How a baseline's tests share its significance, and so how many runs they need. Each algorithm has one test, and
 * these form one family under Holm's correction. Where several cells of an algorithm are also tested singly, those
 * tests form a second family, and each family gets half. Makespans and evaluations count as separate algorithms.
 */
record SignificanceShares(HolmCorrection ofAlgorithms, HolmCorrection ofCells) {
    /**
     * Shares the significance among the tests that could fail.
     *
     * @param cellCounts for each algorithm, the number of its cells in which any values differ; at least 1
     */
    static SignificanceShares of(BaselineRule rule, List<Integer> cellCounts) {
        int cells = cellCounts.stream().mapToInt(count -> count > 1 ? count : 0).sum();
        int families = rule.overall() || cells == 0 ? 1 : 2;
        HolmCorrection ofAlgorithms = new HolmCorrection(Math.max(1, cellCounts.size()), families, rule.significance());
        HolmCorrection ofCells = families == 1 ? ofAlgorithms : new HolmCorrection(cells, 2, rule.significance());
        return new SignificanceShares(ofAlgorithms, ofCells);
    }

    /** Tells whether an algorithm's test could be significant, given the lowest p that it can reach. */
    boolean canJudge(double lowestP) {
        return ofAlgorithms.isSignificantAlone(lowestP);
    }

    /** Returns the fewest runs, in the build and in the baseline, that can judge an algorithm on so many instances. */
    int fewestRuns(int instances) {
        int runs = 1;
        while (!canJudge(StrictMath.pow(PermutationTest.lowestP(runs, runs), instances))) {
            runs++;
        }
        return runs;
    }
}
