package org.jssp.plugin.internal.gate;

import java.util.List;
import org.jssp.plugin.internal.spec.BaselineRule;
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
    /** Takes the number of instances of each algorithm that is tested. Under {@code overall}, a lone instance is tested as several are. */
    static TestDesign of(BaselineRule rule, List<Integer> instances, int cells) {
        boolean testsAcross = rule.overall() || instances.stream().anyMatch(count -> count > 1);
        int lone = (int) instances.stream().filter(count -> count == 1).count();
        return testsAcross
                ? new TestDesign(rule, instances.size(), rule.overall() ? 0 : Math.max(1, cells - lone))
                : new TestDesign(rule, 0, cells);
    }

    private int shares() {
        return algorithms > 0 && cells > 0 ? 2 : 1;
    }

    HolmCorrection ofAlgorithms() {
        return new HolmCorrection(algorithms, shares(), rule.significance());
    }

    HolmCorrection ofCells() {
        return new HolmCorrection(cells, shares(), rule.significance());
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
