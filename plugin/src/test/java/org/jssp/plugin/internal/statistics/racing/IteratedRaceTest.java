package org.jssp.plugin.internal.statistics.racing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jssp.plugin.internal.statistics.Quantiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Races on simulated algorithms, whose true loss is known. */
class IteratedRaceTest {
    private static final List<Dimension> YARDSTICK = List.of(
            range("a", "0", "1", false, false),
            range("b", "0.0001", "1", false, true),
            range("n", "1", "50", true, false),
            choice("mode", 4));

    private static Dimension.Range range(String name, String low, String high, boolean isWhole, boolean isLogarithmic) {
        return new Dimension.Range(name, null, new BigDecimal(low), new BigDecimal(high), isWhole, isLogarithmic);
    }

    private static Dimension.Choice choice(String name, int options) {
        return new Dimension.Choice(
                name,
                null,
                IntStream.range(0, options).mapToObj(String::valueOf).toList());
    }

    private static double value(List<Dimension> space, Point point, int dimension) {
        return Double.parseDouble(space.get(dimension).textAt(point.at(dimension)));
    }

    private static double yardstickLoss(Point point) {
        return 400 * Math.pow(value(YARDSTICK, point, 0) - 0.7, 2)
                + 20 * Math.pow(Math.log10(value(YARDSTICK, point, 1)) + 2.5, 2)
                + 0.1 * Math.pow(value(YARDSTICK, point, 2) - 12, 2)
                + List.of(15, 8, 0, 25).get((int) point.at(3));
    }

    private record Simulated(Function<Trial, TrialResult> result, Predicate<Point> refuses) implements TargetAlgorithm {
        @Override
        public Optional<String> refusal(Candidate candidate) {
            return refuses.test(candidate.point()) ? Optional.of("refused") : Optional.empty();
        }

        @Override
        public List<TrialResult> run(List<Trial> trials) {
            return trials.stream().map(result).toList();
        }
    }

    /** The spec's own settings lie at the low end of each dimension. */
    private static RacingResult race(List<Dimension> space, int runs, long seed, TargetAlgorithm algorithm) {
        return new IteratedRace(space, 5, runs, seed, algorithm).run(Point.in(space, dimension -> 0), true, race -> {});
    }

    private static RacingResult race(List<Dimension> space, int runs, long seed, ToDoubleFunction<Trial> makespan) {
        return race(
                space,
                runs,
                seed,
                new Simulated(
                        trial -> new TrialResult.Makespan((int) Math.round(makespan.applyAsDouble(trial))),
                        point -> false));
    }

    private static double medianLoss(
            List<Dimension> space, ToDoubleFunction<Point> loss, double noise, int runs, int seeds) {
        double[] losses = IntStream.rangeClosed(1, seeds)
                .parallel()
                .mapToDouble(seed -> {
                    Random random = new Random(-seed);
                    RacingResult result = race(
                            space,
                            runs,
                            seed,
                            trial -> 100
                                    * (1000
                                            + loss.applyAsDouble(
                                                    trial.candidate().point())
                                            + noise * random.nextGaussian()));
                    return loss.applyAsDouble(result.winner().point());
                })
                .sorted()
                .toArray();
        return Quantiles.of(i -> losses[i], seeds, 0.5);
    }

    @Test
    void onTheYardstickTheMedianLossIsAtMostOne() {
        double median = medianLoss(YARDSTICK, IteratedRaceTest::yardstickLoss, 10, 1000, 30);
        System.out.printf("The median loss on the yardstick is %.2f%n", median);
        assertThat(median).isLessThanOrEqualTo(1);
    }

    @Test
    void findsAnOptimumThatLiesAtAKinkInANestedSetting() {
        List<Dimension> space = List.of(
                choice("selection", 3),
                new Dimension.Range(
                        "size",
                        new Dimension.Condition(0, 2),
                        BigDecimal.valueOf(2),
                        BigDecimal.valueOf(40),
                        true,
                        false),
                range("idle", "0", "1", false, false));
        ToDoubleFunction<Point> loss = point -> point.has(1) ? 4 * Math.abs(value(space, point, 1) - 9) : 30;
        assertThat(medianLoss(space, loss, 5, 600, 5)).isZero();
    }

    @Test
    void aLargeInstanceCountsNoMoreThanASmallOne() {
        RacingResult result = race(List.of(choice("rule", 2)), 300, 1, trial -> {
            boolean isLarge = trial.instance() == 0;
            boolean isBetterHere = isLarge == (trial.candidate().point().at(0) == 0);
            return (isLarge ? 1_000_000 : 100) * (isBetterHere ? 1 : 1.05);
        });
        assertThat(result.winner().point().at(0)).isOne();
    }

    @ParameterizedTest
    @ValueSource(ints = {30, 31, 59, 60, 121, 250, 777})
    void staysWithinItsRunsUsesMostAndRepeatsNone(int runs) {
        Random random = new Random(runs);
        RacingResult result = race(
                YARDSTICK,
                runs,
                runs,
                trial -> 1000 + yardstickLoss(trial.candidate().point()) + 10 * random.nextGaussian());
        assertThat(result.trials().size()).isBetween(runs * 3 / 4, runs);
        assertThat(result.trials().keySet().stream()
                        .map(trial -> List.of(trial.candidate().point(), trial.instance(), trial.run())))
                .doesNotHaveDuplicates();
    }

    @Test
    void aSmallSpaceIsTriedWholeAndTheRaceEndsOnceOneIsLeft() {
        RacingResult result = race(
                List.of(range("n", "1", "3", true, false), choice("rule", 2)),
                1000,
                1,
                trial -> 1000
                        - 50 * trial.candidate().point().at(0)
                        - 7 * trial.candidate().point().at(1));
        assertThat(result.candidates()).hasSize(6);
        assertThat(result.winner().point().coordinates()).containsExactly(2.5 / 3, 1.0);
        assertThat(result.trials()).hasSizeLessThan(100);
    }

    @Test
    void whereAllAreLevelTheOwnSettingsStay() {
        assertThat(race(YARDSTICK, 300, 1, trial -> 55).winner().hasOwnSettings())
                .isTrue();
    }

    @Test
    void candidatesThatFailOrAreRefusedDropOutThoughTheyWouldBeBest() {
        List<Dimension> space = List.of(range("x", "0", "1", false, false));
        Function<Trial, TrialResult> result = trial -> trial.candidate().point().at(0) > 0.6 && trial.pair() == 2
                ? new TrialResult.Failure("threw")
                : new TrialResult.Makespan(
                        (int) (20_000 - 10_000 * trial.candidate().point().at(0)));
        RacingResult found = race(space, 400, 1, new Simulated(result, point -> point.at(0) > 0.8));
        assertThat(found.winner().point().at(0)).isBetween(0.55, 0.6);
        assertThat(found.dropOuts())
                .extracting(candidate -> candidate.fault().orElseThrow())
                .contains("threw", "refused");
        assertThat(found.trials().keySet())
                .noneMatch(trial -> trial.candidate().point().at(0) > 0.8);
    }

    @Test
    void ifTheLastOnesFailLateAnEarlierCandidateWins() {
        Function<Trial, TrialResult> result = trial -> {
            boolean isQuick = trial.candidate().point().at(0) > 0;
            return isQuick && trial.pair() > 20
                    ? new TrialResult.Failure("threw")
                    : new TrialResult.Makespan(isQuick ? 90 : 100);
        };
        RacingResult found = race(List.of(choice("rule", 3)), 200, 1, new Simulated(result, point -> false));
        assertThat(found.dropOuts()).hasSize(2);
        assertThat(found.winner().hasOwnSettings()).isTrue();
    }

    @Test
    void aSurvivorStaysUntilTheNewcomersHaveSeenItsPairs() {
        List<Dimension> space = List.of(choice("rule", 3));
        TrialLog log = new TrialLog(
                new Simulated(
                        trial ->
                                new TrialResult.Makespan(100 - trial.candidate().number()),
                        point -> false),
                13,
                new Random(1));
        List<Candidate> all = IntStream.range(0, 3)
                .mapToObj(i -> new Candidate(i + 1, Point.in(space, dimension -> i), true, 0))
                .toList();
        IntStream.range(0, 12).forEach(pair -> log.make(log.missing(all.subList(0, 1), 1, pair)));
        assertThat(new Race(2, all, all.get(2), log, 29).runDownTo(1)).containsExactly(all.get(2));
        assertThat(all).extracting(Candidate::runs).containsExactly(13, 5, 13);
    }

    @ParameterizedTest
    @CsvSource({
        "1, 20, false, false",
        "0.0005, 0.05, false, true",
        "2, 8, true, false",
        "1, 100000, true, true",
        "-3, -2.999, false, false",
        "1e-12, 1e9, false, true"
    })
    void eachValueOfARangeLiesInItAndHasOnePoint(String low, String high, boolean isWhole, boolean isLogarithmic) {
        Dimension.Range range = range("x", low, high, isWhole, isLogarithmic);
        Random random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            BigDecimal value = range.valueAt(i < 2 ? i : random.nextDouble());
            assertThat(value).isBetween(range.low(), range.high());
            assertThat(range.valueAt(range.coordinateOf(value))).isEqualByComparingTo(value);
            assertThat(!isWhole || value.scale() == 0).isTrue();
        }
    }
}
