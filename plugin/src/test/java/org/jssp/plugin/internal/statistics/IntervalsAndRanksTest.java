package org.jssp.plugin.internal.statistics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IntervalsAndRanksTest {
    /** The hours of sleep gained with two drugs, from Student (1908). */
    private static final double[] FIRST_DRUG = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};

    private static final double[] SECOND_DRUG = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};

    @Test
    void theIntervalOfAMeanIsThatOfStudentsData() {
        double[] gains = IntStream.range(0, 10)
                .mapToDouble(i -> SECOND_DRUG[i] - FIRST_DRUG[i])
                .toArray();
        assertThat(ConfidenceInterval.ofMean(gains).orElseThrow().asText(4)).isEqualTo("0.7001 to 2.4599");
        assertThat(ConfidenceInterval.ofMean(5)).isEmpty();
    }

    /** On a base so large that it is all but certain, a change in percent is Welch's difference: -3.3655 to 0.2055 for these data. */
    @Test
    void theIntervalOfAChangeIsWelchs() {
        double[] now = Arrays.stream(FIRST_DRUG).map(hours -> 1e6 + hours).toArray();
        double[] before = Arrays.stream(SECOND_DRUG).map(hours -> 1e6 + hours).toArray();
        ConfidenceInterval change = ConfidenceInterval.ofMeanChange(List.of(new ConfidenceInterval.Change(now, before)))
                .orElseThrow();
        assertThat(change.map(percent -> percent * 1e4).asText(4)).isEqualTo("-3.3655 to 0.2055");
    }

    @ParameterizedTest
    @CsvSource({"3, 1", "10, 1", "30, 1", "10, 5"})
    void intervalsCover95Percent(int runs, int cells) {
        Random random = new Random(1);
        int means = 0;
        int changes = 0;
        for (int trial = 0; trial < 10_000; trial++) {
            means += covers(
                    ConfidenceInterval.ofMean(normal(random, runs, 1000, 10)).orElseThrow(), 1000);
            List<ConfidenceInterval.Change> all = Stream.generate(() -> new ConfidenceInterval.Change(
                            normal(random, runs, 1500, 40), normal(random, 2 * runs, 1000, 30)))
                    .limit(cells)
                    .toList();
            changes += covers(ConfidenceInterval.ofMeanChange(all).orElseThrow(), 50);
        }
        System.out.printf(
                Locale.ROOT,
                "%d runs, %d cells: %.1f%% of means and %.1f%% of changes are covered%n",
                runs,
                cells,
                means / 100.0,
                changes / 100.0);
        assertThat(List.of(means, changes))
                .allSatisfy(covered -> assertThat(covered).isBetween(9400, 9600));
    }

    private static double[] normal(Random random, int size, double mean, double deviation) {
        return DoubleStream.generate(() -> mean + deviation * random.nextGaussian())
                .limit(size)
                .toArray();
    }

    private static int covers(ConfidenceInterval interval, double truth) {
        return interval.low() <= truth && truth <= interval.high() ? 1 : 0;
    }

    /** The rank sums are 5.5, 11 and 13.5, and two differ if they lie more than 2.306 × 1.871 apart. */
    @Test
    void conoversComparisonsDropWhatLiesBeyondTheLeastDifference() {
        List<double[]> blocks = List.of(
                new double[] {1, 2, 3},
                new double[] {1, 2, 3},
                new double[] {1, 3, 2},
                new double[] {1, 1, 3},
                new double[] {1, 2.5, 2.5});
        assertThat(ConoverComparisons.worseThanTheBest(blocks)).containsExactly(1, 2);
        List<double[]> close = List.of(
                new double[] {1, 2, 3},
                new double[] {2, 1, 3},
                new double[] {1, 2, 3},
                new double[] {2, 1, 3},
                new double[] {1, 2, 3});
        assertThat(ConoverComparisons.worseThanTheBest(close)).containsExactly(2);
        assertThat(ConoverComparisons.worseThanTheBest(close.subList(0, 2))).isEmpty();
    }

    @Test
    void aMeanDifferenceRestsOnTheRunsIfTheyVaryAndElseOnTheInstances() {
        StudentEstimate ofRuns = StudentEstimate.ofMeanDifference(List.of(new double[] {1, 3}, new double[] {5, 7}))
                .orElseThrow();
        assertThat(ofRuns.standardError()).isCloseTo(Math.sqrt(0.5), within(1e-12));
        // With two degrees of freedom, p is 1 - t / sqrt(t^2 + 2).
        assertThat(ofRuns.p()).isCloseTo(1 - Math.sqrt(32.0 / 34), within(1e-6));
        assertThat(StudentEstimate.ofMeanDifference(List.of(new double[] {2, 2}, new double[] {6, 6})))
                .contains(new StudentEstimate(4, 2, 1));
        assertThat(new StudentEstimate(4, 0, 1).p()).isZero();
        assertThat(new StudentEstimate(0, 0, 1).p()).isOne();
    }

    /** With one upset, the second trails by 0.6 of a rank in five blocks, against a limit of 0.65. In six it is 0.67 against 0.53. */
    @Test
    void conoversLimitNarrowsWithEachBlock() {
        List<double[]> blocks = new ArrayList<>(Collections.nCopies(4, new double[] {1, 2, 3}));
        blocks.add(new double[] {2, 1, 3});
        assertThat(ConoverComparisons.worseThanTheBest(blocks)).containsExactly(2);
        blocks.add(new double[] {1, 2, 3});
        assertThat(ConoverComparisons.worseThanTheBest(blocks)).containsExactly(1, 2);
    }
}
