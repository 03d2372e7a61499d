package org.jssp.plugin.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StatisticsTest {

    private static final Sample LOW = new Sample(1, 3, 3, 5, 6, 9);

    @Test
    void holmStepsDown() {
        assertThat(new HolmCorrection(6, 1, 0.05).adjust(0.04, 0.005, 0.6, 0.03, 0.01, 0.7))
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
        assertThat(List.of(new Sample(5).varies(), new Sample(5, 5).varies(), LOW.varies()))
                .containsExactly(false, false, true);
    }

    @Test
    void aFamilyWithHalfOfTheSignificanceHasTwiceTheP() {
        HolmCorrection half = new HolmCorrection(2, 2, 0.05);
        assertThat(half.adjust(0.01, 0.03)).containsExactly(0.04, 0.06);
        assertThat(List.of(half.isSignificantAlone(0.0125), half.isSignificantAlone(0.0126)))
                .containsExactly(true, false);
    }

    @Test
    void theEffectSizeCountsATieAsHalf() {
        assertThat(new RelativeChange(new Sample(3, 5, 5, 7, 9, 9, 12), LOW).effect())
                .isCloseTo(31.0 / 42, within(1e-12));
    }

    @Test
    void eachInstanceHasTheSameWeightInAMeanChange() {
        assertThat(RelativeChange.mean(List.of(
                        new RelativeChange(new Sample(110), new Sample(100)),
                        new RelativeChange(new Sample(960), new Sample(1000)))))
                .isEqualByComparingTo("3");
    }
}
