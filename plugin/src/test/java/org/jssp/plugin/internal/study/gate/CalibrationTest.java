package org.jssp.plugin.internal.study.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.spec.rule.BaselineRule;
import org.jssp.plugin.internal.statistics.PermutationTest;
import org.jssp.plugin.internal.support.Numbers;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Simulates builds of each design on real runs, and prints the worst case of each kind of check. The property {@code builds} sets the
 * builds of a case. The worst cases then get forty times as many.
 */
@Tag("slow")
class CalibrationTest {
    private static final int BUILDS = Integer.getInteger("builds", 8);
    private static final int ALONE = 6;

    /** A design with so few runs is quick to judge, and gets twenty times the builds. */
    private static final int QUICK_RUNS = 10;

    private static final List<String> ALGORITHMS = List.of("dispatch", "small", "hamilton", "memetic");

    /** A design, with the real cells that take turns as its instances. */
    private record Case(List<String> cells, int instances, int runs) {
        SimulatedBuild build(RandomGenerator random) {
            return new SimulatedBuild(
                    IntStream.range(0, instances)
                            .mapToObj(i -> RealRuns.drawOf(cells.get(i % cells.size())))
                            .toList(),
                    runs,
                    random);
        }

        @Override
        public String toString() {
            String source =
                    cells.size() == 1 ? cells.get(0) : cells.get(0).split(" ", 2)[0] + " on its instances in turn";
            return source + ", " + Numbers.count(instances, "instance") + ", " + Numbers.count(runs, "run");
        }
    }

    private record Outcome(Case of, int wrong, int builds) {
        double share() {
            return (double) wrong / builds;
        }

        /** Returns by how many standard errors the share lies above a limit. */
        double above(double limit) {
            return (share() - limit) / Math.sqrt(limit * (1 - limit) / builds);
        }
    }

    /** Up to three instances, each of the first real cells also stands for all of them. */
    private static List<Case> cases(List<String> algorithms, Predicate<Case> isJudged) {
        List<Case> cases = new ArrayList<>();
        for (String algorithm : algorithms) {
            for (int instances : new int[] {1, 3, 10, 40, 200}) {
                for (int runs : new int[] {1, 2, 3, 5, 10, 30}) {
                    List<String> cells = RealRuns.cellsOf(algorithm);
                    if (instances > 1) {
                        cases.add(new Case(cells, instances, runs));
                    }
                    if (instances <= 3) {
                        cells.stream()
                                .limit(ALONE)
                                .forEach(cell -> cases.add(new Case(List.of(cell), instances, runs)));
                    }
                }
            }
        }
        return cases.stream().filter(isJudged).toList();
    }

    private static Predicate<Case> isJudgedBy(BaselineRule rule) {
        return design -> SignificanceShares.of(rule, List.of(design.instances()))
                .canJudge(Math.pow(PermutationTest.lowestP(design.runs(), design.runs()), design.instances()));
    }

    /** A test that uses all of its level lands on either side of it in a simulation. Among so many cases, 3.5 standard errors are chance. */
    private static void calibrate(String what, List<Case> cases, double limit, Predicate<SimulatedBuild> isWrong) {
        List<Outcome> outcomes = cases.parallelStream()
                .map(design -> simulate(design, isWrong, BUILDS))
                .toList();
        // The highest of many shares is high by luck too, so the worst cases are simulated anew.
        List<Outcome> worst = outcomes.stream()
                .sorted(Comparator.comparingDouble(Outcome::share).reversed())
                .limit(4)
                .toList()
                .parallelStream()
                .map(outcome -> simulate(outcome.of(), isWrong, 40 * BUILDS))
                .sorted(Comparator.comparingDouble(Outcome::share).reversed())
                .toList();
        for (Outcome outcome : worst) {
            System.out.printf(
                    Locale.ROOT,
                    "%s, of %d cases: %.2f%% of %d builds (%s)%n",
                    what,
                    cases.size(),
                    100 * outcome.share(),
                    outcome.builds(),
                    outcome.of());
        }
        assertThat(worst)
                .allSatisfy(outcome -> assertThat(outcome.above(limit))
                        .as("%s: %s", what, outcome)
                        .isLessThan(3.5));
    }

    private static Outcome simulate(Case design, Predicate<SimulatedBuild> isWrong, int usualBuilds) {
        int builds = design.instances() * design.runs() <= QUICK_RUNS ? 20 * usualBuilds : usualBuilds;
        SimulatedBuild build =
                design.build(new SplittableRandom(31L * design.toString().hashCode() + builds));
        return new Outcome(
                design,
                (int) IntStream.range(0, builds)
                        .filter(unused -> isWrong.test(build))
                        .count(),
                builds);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void onlyTheDesignsWithNoSignificantOutcomeAreRefused(boolean overall) {
        assertThat(cases(
                        List.of("hamilton"),
                        isJudgedBy(SimulatedBuild.rule(overall)).negate()))
                .extracting(design -> design.instances() + " x " + design.runs())
                .containsOnly("1 x 1", "1 x 2", "3 x 1");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atMostOneUnchangedBuildInTwentyFails(boolean overall) {
        calibrate(
                "Unchanged builds that fail, overall " + overall,
                cases(ALGORITHMS, isJudgedBy(SimulatedBuild.rule(overall))),
                0.05,
                build -> build.failsBaseline(overall, SimulatedBuild.Damage.NONE));
    }

    /** The tests may use all of the significance, so these must add little. */
    @Test
    void hardlyAnUnchangedBuildHasADisaster() {
        calibrate(
                "Unchanged builds with a disaster",
                cases(ALGORITHMS, isJudgedBy(SimulatedBuild.rule(true))),
                0.015,
                SimulatedBuild::hasDisasterUnchanged);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atMostOneBuildInTwentyFailsOnUnchangedEvaluations(boolean overall) {
        BaselineRule rule = SimulatedBuild.rule(overall);
        calibrate(
                "Unchanged evaluations that fail, overall " + overall,
                cases(List.of("evaluations"), isJudgedBy(rule)),
                0.05,
                build -> build.failsBaseline(
                        rule,
                        build.changes(Measure.EVALUATIONS, SimulatedBuild.Damage.NONE),
                        SimulatedBuild.Damage.NONE));
    }

    @Test
    void atMostOneBuildInTwentyThatIsWorseByTheMarginPasses() {
        calibrate(
                "Builds worse by a margin of 1% that pass",
                cases(ALGORITHMS, isJudgedBy(SimulatedBuild.rule(true))), 0.05, build -> build.passesNotWorseThan(1));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void atMostOneBuildInAHundredPassesWithATenthOfItsRunsDoubled(boolean overall) {
        calibrate(
                "Builds with doubled runs that pass, overall " + overall,
                cases(ALGORITHMS, isJudgedBy(SimulatedBuild.rule(overall))),
                0.01,
                build -> !build.failsBaseline(
                        overall, (run, value) -> run < Math.max(1, build.runs() / 10) ? 2 * value : value));
    }
}
