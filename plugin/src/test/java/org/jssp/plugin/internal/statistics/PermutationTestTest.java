package org.jssp.plugin.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermutationTestTest {
    private static final double LEVEL = 0.05;
    private static final double[] HIGH = {3, 5, 5, 7, 9, 9, 12};
    private static final double[] LOW = {1, 3, 3, 5, 6, 9};

    private static double pHigher(Stratum... strata) {
        return PermutationTest.ofHigher(List.of(strata)).p(LEVEL);
    }

    private static double[] range(int from, int count) {
        return IntStream.range(from, from + count).asDoubleStream().toArray();
    }

    /** The expected values are those of SciPy's permutation_test. */
    @Test
    void ranksGiveTheExactMannWhitneyTestTiesIncluded() {
        List<Stratum> ranks = List.of(Stratum.ofRanks(HIGH, LOW));
        assertThat(PermutationTest.ofHigher(ranks).p(LEVEL)).isEqualTo(0.0897436);
        assertThat(PermutationTest.ofLower(ranks).p(LEVEL)).isEqualTo(0.942308);
        assertThat(PermutationTest.ofEitherSide(List.of(Stratum.ofRanks(LOW, HIGH)))
                        .p(LEVEL))
                .isEqualTo(0.0897436);
    }

    @ParameterizedTest
    @CsvSource({"3, 3, 0.05", "2, 5, 0.047619", "20, 20, 7.25444e-12", "100, 100, 1.10438e-59"})
    void samplesThatDoNotOverlapHaveTheLowestP(int first, int second, double p) {
        assertThat(pHigher(Stratum.ofRanks(range(second, first), range(0, second))))
                .isEqualTo(p);
        assertThat(PermutationTest.lowestP(first, second)).isCloseTo(p, withinPercentage(0.001));
    }

    /** With two values, the test is Fisher's. The normal approximation would give 0.04 for the first row. */
    @ParameterizedTest
    @CsvSource({"30, 3, 30, 0", "30, 7, 30, 2", "100, 1, 40, 5", "25, 9, 300, 2"})
    void samplesThatNearlyAlwaysTieAreTestedExactly(int first, int firstMisses, int second, int secondMisses) {
        double[] one = IntStream.range(0, first)
                .mapToDouble(run -> run < firstMisses ? 931 : 930)
                .toArray();
        double[] other = IntStream.range(0, second)
                .mapToDouble(run -> run < secondMisses ? 931 : 930)
                .toArray();
        double fisher = HypergeometricDistribution.of(first + second, firstMisses + secondMisses, first)
                .survivalProbability(firstMisses - 1);
        assertThat(List.of(pHigher(Stratum.ofRanks(one, other)), pHigher(Stratum.ofRelativeChange(one, other))))
                .allSatisfy(p -> assertThat(p).isCloseTo(fisher, withinPercentage(0.001)));
    }

    @Test
    void countingAgreesWithGoingThroughEachShuffle() {
        Random random = new Random(1);
        for (int trial = 0; trial < 300; trial++) {
            int values = 2 + random.nextInt(trial % 2 == 0 ? 3 : 1000);
            List<Stratum> strata = new ArrayList<>();
            for (int instances = 1 + random.nextInt(3); strata.size() < instances; ) {
                double[] first = random.ints(1 + random.nextInt(4), 100, 100 + values)
                        .asDoubleStream()
                        .toArray();
                double[] second = random.ints(1 + random.nextInt(3), 100, 100 + values)
                        .asDoubleStream()
                        .toArray();
                strata.add(trial % 3 == 0 ? Stratum.ofRanks(first, second) : Stratum.ofRelativeChange(first, second));
            }
            double[] observed = new double[2];
            strata.forEach(stratum -> stratum.addTo(observed));
            assertThat(PermutationTest.ofHigher(strata).p(LEVEL))
                    .isCloseTo(shareReaching(strata, observed[0]), withinPercentage(0.001));
        }
    }

    private static double shareReaching(List<Stratum> strata, double total) {
        if (strata.isEmpty()) {
            return total <= 1e-12 ? 1 : 0;
        }
        double[] scores = strata.get(0).scores();
        return IntStream.range(0, 1 << scores.length)
                .filter(chosen -> Integer.bitCount(chosen) == strata.get(0).sizeOf(0))
                .mapToDouble(chosen -> IntStream.range(0, scores.length)
                        .mapToDouble(run -> (chosen >> run & 1) * scores[run])
                        .sum())
                .map(sum -> shareReaching(strata.subList(1, strata.size()), total - sum))
                .average()
                .orElseThrow();
    }

    /** Makes a statistic that is never counted. */
    private static Statistic onlySampled(Statistic statistic) {
        return new Statistic() {
            @Override
            public double of(double[] totals) {
                return statistic.of(totals);
            }

            @Override
            public OptionalDouble count(List<Stratum> strata) {
                return OptionalDouble.empty();
            }
        };
    }

    @Test
    void aSampleIsRepeatableAndLiesNearTheCount() {
        List<Stratum> twoGroups = List.of(Stratum.ofRanks(HIGH, LOW), Stratum.ofRanks(LOW, range(2, 4)));
        List<Stratum> threeGroups =
                List.of(Stratum.ofSingles(1, 2, 3), Stratum.ofSingles(1.5, 1.5, 3), Stratum.ofSingles(1, 3, 2));
        Map.of(new FirstTotal(), twoGroups, new SquaredTotals(), threeGroups).forEach((statistic, strata) -> {
            PermutationTest sampled = new PermutationTest(strata, onlySampled(statistic));
            assertThat(sampled.p(LEVEL))
                    .isEqualTo(sampled.p(LEVEL))
                    .isCloseTo(statistic.count(strata).orElseThrow(), within(0.01));
        });
    }

    @Test
    void theBoundIsNeverBelowTheCount() {
        for (int lead = 0; lead <= 20; lead++) {
            List<Stratum> strata = List.of(
                    Stratum.ofRanks(range(lead, 20), range(0, 15)), Stratum.ofRanks(range(lead, 3), range(0, 9)));
            assertThat(new FirstTotal().upperBound(strata))
                    .isGreaterThanOrEqualTo(new FirstTotal().count(strata).orElseThrow());
        }
    }

    @Test
    void aPBeyondAnySampleIsStillReached() {
        Random random = new Random(1);
        List<Stratum> strata = Stream.generate(() ->
                        Stratum.ofRelativeChange(new double[] {1000 + 30 * random.nextGaussian()}, new double[] {980}))
                .limit(1000)
                .toList();
        assertThat(new FirstTotal().count(strata)).isEmpty();
        assertThat(PermutationTest.ofHigher(strata).p(1e-9)).isLessThan(1e-9);
    }

    @Test
    void equalValuesShowNothing() {
        double[] same = {7, 7, 7};
        assertThat(pHigher(Stratum.ofRanks(same, same))).isOne();
        assertThat(FriedmanRanking.of(List.of(new double[] {1, 1}, new double[] {2, 2}), LEVEL)
                        .p())
                .isOne();
    }

    /** The chi-squared approximation gives 0.046 for the first. Of 6^4 orders, 6 are as clear as the second. */
    @Test
    void friedmansTestIsExact() {
        assertThat(FriedmanRanking.of(Collections.nCopies(4, new double[] {1, 2}), LEVEL)
                        .p())
                .isEqualTo(0.125);
        assertThat(FriedmanRanking.of(Collections.nCopies(4, new double[] {5, 9, 7}), LEVEL))
                .isEqualTo(new FriedmanRanking(List.of(1.0, 3.0, 2.0), 4, 0.00462963));
    }

    /** The negative ranks are 1 and 3. Seven of the 256 choices of signs have a sum of at most 4. */
    @Test
    void signedRanksAreWilcoxonsAndLeaveOutTies() {
        double[] first = {99, 102, 97, 104, 105, 106, 107, 108, 100};
        double[] second = DoubleStream.generate(() -> 100).limit(9).toArray();
        assertThat(PermutationTest.ofEitherSide(SignedRanks.of(first, second)).p(LEVEL))
                .isCloseTo(7 / 256.0, within(1e-7));
    }

    @Test
    void aLargeFamilyKeepsTheOneTestThatIsSignificant() {
        List<PermutationTest> tests = new ArrayList<>(
                Collections.nCopies(999, PermutationTest.ofHigher(List.of(Stratum.ofRanks(HIGH, LOW)))));
        tests.add(PermutationTest.ofHigher(List.of(Stratum.ofRanks(range(10, 10), range(0, 10)))));
        double[] adjusted = new HolmCorrection(1000, 1, LEVEL).adjust(tests);
        assertThat(adjusted[999]).isCloseTo(1000.0 / 184_756, withinPercentage(0.001));
        assertThat(Arrays.copyOf(adjusted, 999)).containsOnly(1);
    }
}
