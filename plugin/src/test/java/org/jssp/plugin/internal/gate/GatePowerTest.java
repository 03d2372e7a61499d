package org.jssp.plugin.internal.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jssp.plugin.internal.analysis.Sample;
import org.jssp.plugin.internal.spec.Cell;
import org.jssp.plugin.internal.spec.Experiment;
import org.jssp.plugin.internal.support.Resources;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simulates builds on the makespans of 600 real runs of hamilton on ft10. The two sides of a cell share no run. */
class GatePowerTest {
    private static final List<Integer> MAKESPANS = Resources.text(GatePowerTest.class, "ft10-makespans.txt")
            .lines()
            .flatMap(line -> Stream.of(line.split(" ")))
            .map(Integer::valueOf)
            .toList();
    private static final int BUILDS = 2000;

    /** Returns the share of builds that fail. */
    private static double failures(int cells, int runs, double loss) {
        Random random = new Random(1);
        List<Integer> pool = new ArrayList<>(MAKESPANS);
        BaselineGate gate = new BaselineGate(new Experiment.BaselineRule(0.05, BigDecimal.ZERO));
        long failed = IntStream.range(0, BUILDS)
                .filter(build -> gate
                        .compare(IntStream.range(0, cells)
                                .mapToObj(cell -> {
                                    IntStream.range(0, 2 * runs)
                                            .forEach(i -> Collections.swap(pool, i, random.nextInt(i, pool.size())));
                                    Sample now = new Sample(pool.subList(0, runs).stream()
                                            .mapToInt(makespan ->
                                                    (int) (makespan * (1 + loss / 100) + random.nextDouble()))
                                            .toArray());
                                    return new BaselineGate.Pairing(
                                            new Cell.Id("shop" + cell, "a"),
                                            now,
                                            new Sample(pool.subList(runs, 2 * runs).stream()
                                                    .mapToInt(Integer::intValue)
                                                    .toArray()),
                                            List.of());
                                })
                                .toList())
                        .stream()
                        .anyMatch(change -> !change.check().passed()))
                .count();
        System.out.printf(
                Locale.ROOT,
                "%d cells, %d runs, a loss of %s%%: %.1f%% of builds fail%n",
                cells,
                runs,
                loss,
                100.0 * failed / BUILDS);
        return (double) failed / BUILDS;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 20})
    void falseAlarmsStayAtTheSignificanceLevel(int cells) {
        assertThat(failures(cells, 30, 0)).isLessThan(0.05 + 2 * Math.sqrt(0.05 * 0.95 / BUILDS));
    }

    @ParameterizedTest
    @CsvSource({"1, 10, 2", "1, 30, 1", "1, 100, 0.5", "20, 30, 0.4"})
    void lossesAreCaughtWithTheRunsThatTheManualGives(int cells, int runs, double loss) {
        assertThat(failures(cells, runs, loss)).isGreaterThanOrEqualTo(0.9);
    }
}
