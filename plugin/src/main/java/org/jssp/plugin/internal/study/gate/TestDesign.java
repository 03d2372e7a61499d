package org.jssp.plugin.internal.study.gate;

import java.util.List;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.HolmCorrection;
import org.jssp.plugin.internal.statistics.PermutationTest;

/**
 * How a baseline's tests share its significance, and so how many runs they need. The tests across instances form one family
 * under Holm's correction, and the tests of single cells another. Where there are both, each family gets half.
 *
 * @param algorithms the tests across instances. Makespans and evaluations count apart
 * @param cells the tests of single cells
 */
record TestDesign(BaselineRule rule, int algorithms, int cells) {
    /** Takes, for each algorithm, the number of its cells in which any values differ. The others could fail no test, and take no share. */
    static TestDesign of(BaselineRule rule, List<Integer> cellsByAlgorithm) {
        int algorithms =
                (int) cellsByAlgorithm.stream().filter(cells -> cells > 0).count();
        if (rule.overall()) {
            return new TestDesign(rule, algorithms, 0);
        }
        int cellsAmongSeveral = cellsByAlgorithm.stream()
                .mapToInt(cells -> cells > 1 ? cells : 0)
                .sum();
        return cellsAmongSeveral == 0
                ? new TestDesign(rule, 0, algorithms)
                : new TestDesign(rule, algorithms, cellsAmongSeveral);
    }

    private int shares() {
        return algorithms > 0 && cells > 0 ? 2 : 1;
    }

    HolmCorrection ofAlgorithms() {
        return new HolmCorrection(algorithms, shares(), rule.significance());
    }

    HolmCorrection ofCells() {
        return new HolmCorrection(Math.max(1, cells), shares(), rule.significance());
    }

    /** Tells whether an algorithm's only test, or the one across its instances, could be significant with this as its lowest p. */
    boolean canJudge(double lowestP) {
        return (algorithms > 0 ? ofAlgorithms() : ofCells()).isSignificantAlone(lowestP);
    }

    /** Returns the fewest runs a side with which an algorithm on so many instances can be judged. */
    int fewestRuns(int instances) {
        int runs = 1;
        while (!canJudge(StrictMath.pow(PermutationTest.lowestP(runs, runs), instances))) {
            runs++;
        }
        return runs;
    }
}
