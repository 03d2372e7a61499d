package org.jssp.plugin.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.statistics.distribution.HypergeometricDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected values are SciPy's: permutation_test, mannwhitneyu, friedmanchisquare, and rankdata with tiecorrect. */
class StatisticsTest {
    private static final Sample HIGH = new Sample(3, 5, 5, 7, 9, 9, 12);
    private static final Sample LOW = new Sample(1, 3, 3, 5, 6, 9);
    private static final MannWhitney LARGE = new MannWhitney(
            new Sample(IntStream.range(0, 30).map(i -> i * 7 % 23 + 3).toArray()),
            new Sample(IntStream.range(0, 35).map(i -> i * 5 % 19).toArray()));

    @Test
    void smallSamplesGetTheExactTestTiesIncluded() {
        MannWhitney test = new MannWhitney(HIGH, LOW);
        assertThat(test.pGreater()).isEqualTo(0.0897436).isEqualTo(new MannWhitney(LOW, HIGH).pLess());
        assertThat(test.pLess()).isEqualTo(0.942308).isEqualTo(new MannWhitney(LOW, HIGH).pGreater());
        assertThat(test.pTwoSided()).isEqualTo(2 * 0.0897436);
        assertThat(test.effect()).isCloseTo(31.0 / 42, within(1e-12));
        assertThat(MannWhitney.smallestP(3, 3)).isEqualTo(0.05);
        assertThat(MannWhitney.smallestP(2, 5)).isEqualTo(0.047619);
        assertThat(MannWhitney.smallestP(20, 20)).isEqualTo(7.25444e-12);
    }

    @Test
    void largeSamplesGetTheCorrectedNormalApproximation() {
        assertThat(LARGE.pGreater()).isEqualTo(0.00231305);
        assertThat(LARGE.pLess()).isGreaterThan(0.997);
    }

    @Test
    void vanElterenPoolsTheStrata() {
        List<MannWhitney> strata = List.of(new MannWhitney(HIGH, LOW), LARGE);
        assertThat(MannWhitney.stratified(strata, MannWhitney.Side.GREATER)).isEqualTo(0.000733587);
        assertThat(MannWhitney.stratified(strata, MannWhitney.Side.LESS)).isEqualTo(0.999266);
    }

    @Test
    void equalValuesShowNothing() {
        Sample constant = new Sample(IntStream.range(0, 50).map(i -> 7).toArray());
        MannWhitney test = new MannWhitney(constant, constant);
        assertThat(List.of(
                        test.pGreater(),
                        test.pTwoSided(),
                        MannWhitney.stratified(List.of(test), MannWhitney.Side.GREATER),
                        FriedmanRanking.of(List.of(new double[] {1, 1}, new double[] {2, 2}))
                                .p()))
                .containsOnly(1.0);
    }

    @Test
    void friedmanCorrectsForTies() {
        FriedmanRanking test = FriedmanRanking.of(List.of(
                new double[] {1, 2, 3},
                new double[] {2, 2, 5},
                new double[] {1, 3, 2},
                new double[] {4, 6, 6},
                new double[] {5, 7, 9}));
        assertThat(test).isEqualTo(new FriedmanRanking(List.of(1.1, 2.2, 2.7), 5, 0.0241802));
    }

    @Test
    void holmStepsDown() {
        assertThat(HolmCorrection.adjust(0.04, 0.005, 0.6, 0.03, 0.01, 0.7))
                .containsExactly(0.12, 0.03, 1, 0.12, 0.05, 1);
    }

    @Test
    void summarisesASample() {
        assertThat(Stream.of(
                                LOW.best(),
                                LOW.exactMean(),
                                LOW.median(),
                                LOW.worst(),
                                LOW.standardDeviation(),
                                LOW.percentAbove(new Sample(2)))
                        .mapToDouble(BigDecimal::doubleValue)
                        .toArray())
                .containsExactly(new double[] {1, 4.5, 4, 9, Math.sqrt(7.9), 125}, within(1e-12));
        assertThat(new Sample(1, 3).standardDeviation().doubleValue()).isCloseTo(Math.sqrt(2), within(1e-12));
        assertThat(new Sample(5).standardDeviation()).isZero();
        assertThat(Sample.ofCounts(Long.MAX_VALUE, Long.MAX_VALUE).exactMean())
                .isEqualByComparingTo(BigDecimal.valueOf(Long.MAX_VALUE));
        assertThat(LOW.quantile(0.75)).isEqualTo(5.75);
        assertThat(List.of(new Sample(5).isConstant(), new Sample(5, 5).isConstant(), LOW.isConstant()))
                .containsExactly(false, true, false);
    }

    /** With two values, the test is Fisher's. The normal approximation would give 0.04 for the first row. */
    @ParameterizedTest
    @CsvSource({"30, 3, 30, 0", "30, 7, 30, 2", "100, 1, 40, 5", "25, 9, 300, 2"})
    void samplesThatNearlyAlwaysTieAreTestedExactly(int first, int firstMisses, int second, int secondMisses) {
        MannWhitney test = new MannWhitney(
                IntStream.range(0, first)
                        .mapToDouble(run -> run < firstMisses ? 931 : 930)
                        .toArray(),
                IntStream.range(0, second)
                        .mapToDouble(run -> run < secondMisses ? 931 : 930)
                        .toArray());
        HypergeometricDistribution fisher =
                HypergeometricDistribution.of(first + second, firstMisses + secondMisses, first);
        assertThat(test.pGreater()).isCloseTo(fisher.survivalProbability(firstMisses - 1), withinPercentage(0.001));
        assertThat(test.pLess()).isCloseTo(fisher.cumulativeProbability(firstMisses), withinPercentage(0.001));
    }
}
