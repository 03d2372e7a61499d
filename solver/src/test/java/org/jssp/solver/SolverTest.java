package org.jssp.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jssp.solver.ga.Decoder;
import org.jssp.solver.internal.model.Operation;
import org.jssp.solver.internal.model.StepOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolverTest {
    private static final Instance FT10 = Instances.named("ft10");
    private static final Instance FLEXIBLE =
            Shops.flexible(new Random(3), 25, 10).instance();

    private static Schedule oneJobAtATime(Instance shop) {
        int[] jobs = Operation.allOf(shop).stream().mapToInt(Operation::job).toArray();
        return Schedule.ofJobSequence(shop, jobs, StepOptions.byStep(shop, shop::machine));
    }

    @Test
    void aSolverIsImmutableAndRepeatable() {
        Solver brief = Solver.of("tabu").evaluationLimit(100);
        Schedule first = brief.solve(FT10);
        assertThat(brief.evaluationLimit(20_000).solve(FT10).makespan()).isLessThan(first.makespan());
        assertThat(brief.seed(2).solve(FT10).starts()).isNotEqualTo(first.starts());
        assertThat(brief.solve(FT10).starts()).isDeepEqualTo(first.starts());
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "sga", "tabu", "memetic", "dispatch"})
    void aRunThatStartsFromAScheduleNeverEndsWorse(String name) {
        for (Instance shop : List.of(FT10, FLEXIBLE)) {
            Schedule good = Solver.of("tabu").evaluationLimit(20_000).solve(shop);
            Schedule result = Solver.of(name).evaluationLimit(5).startFrom(good).solve(shop);
            assertThat(result.makespan()).isLessThanOrEqualTo(good.makespan());
            assertThat(result.violations()).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"tabu", "memetic"})
    void theSearchesGoOnFromTheStart(String name) {
        Instance shop = Instances.named("ta21");
        Schedule start = Solver.of("tabu").evaluationLimit(300).solve(shop);
        Solver brief = Solver.of(name).evaluationLimit(150).seed(2);
        assertThat(brief.solve(shop).makespan()).isGreaterThan(start.makespan());
        assertThat(brief.startFrom(start).solve(shop).makespan()).isLessThan(start.makespan());
    }

    static Stream<Arguments> listenedRuns() {
        return Stream.of(
                arguments(Solver.of("hamilton").evaluationLimit(3000), FT10),
                arguments(Solver.of("tabu").evaluationLimit(3000), FT10),
                arguments(Solver.of("memetic").evaluationLimit(60_000).with("workers", 2), FT10),
                arguments(Solver.of("memetic").evaluationLimit(3000), Instances.named("ta41")));
    }

    @ParameterizedTest
    @MethodSource("listenedRuns")
    void aListenerHearsEachBetterScheduleAndChangesNothing(Solver solver, Instance shop) {
        List<Schedule> heard = new ArrayList<>();
        Schedule result = solver.onImprovement(heard::add).solve(shop);
        assertThat(heard)
                .hasSizeGreaterThan(2)
                .allMatch(each -> each.violations().isEmpty());
        assertThat(heard.stream().map(Schedule::makespan))
                .doesNotHaveDuplicates()
                .isSortedAccordingTo(Comparator.reverseOrder())
                .endsWith(result.makespan());
        assertThat(result.starts()).isDeepEqualTo(solver.solve(shop).starts());
    }

    @Test
    void aListenerHearsTheResultOfAnAlgorithmThatReportsNothing() {
        List<Schedule> heard = new ArrayList<>();
        Schedule result = Solver.of((shop, context) -> oneJobAtATime(shop))
                .onImprovement(heard::add)
                .solve(FT10);
        assertThat(heard).containsExactly(result);
    }

    @ParameterizedTest
    @ValueSource(strings = {"hamilton", "tabu", "memetic"})
    @Timeout(120)
    void anInterruptEndsTheRunWithItsBestSoFar(String name) {
        Schedule result = Solver.of(name)
                .timeLimit(Duration.ofHours(1))
                .onImprovement(unused -> Thread.currentThread().interrupt())
                .solve(FT10);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(result.violations()).isEmpty();
    }

    @Test
    @Timeout(120)
    void theTimeLimitEndsAnAlgorithmThatOnlyPolls() {
        Algorithm waiting = (shop, context) -> {
            while (!context.shouldStop()) {
                Thread.onSpinWait();
            }
            assertThat(context.budgetSpent()).isEqualTo(1);
            return oneJobAtATime(shop);
        };
        assertThat(Solver.of(waiting)
                        .timeLimit(Duration.ofMillis(20))
                        .solve(FT10)
                        .violations())
                .isEmpty();
    }

    @Test
    void aLimitLiftsTheDefaultGenerationsAsABudgetDoes() {
        AtomicInteger decoded = new AtomicInteger();
        Decoder counting = (shop, jobs) -> {
            decoded.incrementAndGet();
            return Schedule.ofJobSequence(shop, jobs);
        };
        Solver small = Solver.of("sga")
                .with("populationSize", 4)
                .with("mutationRate", 0.5)
                .with("decoder", counting);
        small.solve(FT10);
        assertThat(decoded.getAndSet(0)).isBetween(1000, 1300);
        small.evaluationLimit(2000).solve(FT10);
        assertThat(decoded.get()).isBetween(1900, 2100);
    }

    @Test
    void theContextGivesThePlainSeedAndTheStart() {
        Schedule start = oneJobAtATime(FT10);
        Algorithm checking = (shop, context) -> {
            assertThat(List.of(context.seed(), context.seed())).containsOnly(7);
            return context.initialSchedule().orElseThrow();
        };
        assertThat(Solver.of(checking)
                        .seed((1L << 40) + 7)
                        .startFrom(start)
                        .solve(FT10)
                        .starts())
                .isDeepEqualTo(start.starts());
    }

    @Test
    void anOperatorTakesItsSettingsAsAMap() {
        Solver brief = Solver.of("hamilton").evaluationLimit(2000);
        assertThat(brief.with("selection", Map.of("type", "tournament", "size", 9))
                        .solve(FT10)
                        .starts())
                .isNotEqualTo(brief.with("selection", "tournament").solve(FT10).starts());
    }

    static Stream<Arguments> badInputs() {
        Solver ga = Solver.of("hamilton");
        Schedule allAtOnce = Schedule.of(FT10, new int[10][10]);
        return Stream.of(
                bad(() -> Solver.of("memtic"), "unknown algorithm 'memtic'. Did you mean 'memetic'?"),
                bad(
                        () -> ga.with("populationsize", 5),
                        "unknown key 'populationsize' in algorithm 'hamilton'. Did you"),
                bad(() -> ga.with("populationSize", 1), "populationSize is '1', but must be at least 2"),
                bad(() -> ga.with("populationSize", 2.5), "populationSize must be a whole number, but is '2.5'"),
                bad(() -> ga.with("beta", Double.NaN), "beta must be a number, but is 'NaN'"),
                bad(() -> ga.with("survivors", 300), "algorithm 'hamilton' refuses its settings: survivors is 300"),
                bad(() -> ga.with("ploidy", "triploid"), "unknown ploidy 'triploid'. Did you mean 'diploid'?"),
                bad(() -> ga.with("selection", "rulette"), "unknown selection 'rulette'. Did you mean 'roulette'?"),
                bad(() -> ga.with("dominance", Map.of("type", "evolving", "rate", 2)), "dominance.rate is '2', but"),
                bad(() -> ga.timeLimit(Duration.ofSeconds(-1)), "timeLimit is '-1s', but must lie between 1ms and"),
                bad(() -> ga.with("timeLimit", "1s"), "'timeLimit' is no setting. Call the method of that name"),
                bad(() -> ga.evaluationLimit(0), "evaluations is '0', but must be at least 1"),
                bad(() -> ga.startFrom(allAtOnce), "the schedule to start from is infeasible: job 1 step 2"),
                bad(() -> ga.startFrom(oneJobAtATime(FLEXIBLE)), "was made for another instance"),
                bad(() -> Solver.of("cp-sat").evaluationLimit(5), "'cp-sat' cannot honour the budget"),
                bad(() -> Solver.of((shop, context) -> allAtOnce).with("a", 1), "only a built-in algorithm takes"));
    }

    private static Arguments bad(Supplier<Solver> solver, String message) {
        return arguments(solver, message);
    }

    @ParameterizedTest
    @MethodSource("badInputs")
    void badInputGetsThePluginsMessage(Supplier<Solver> solver, String message) {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> solver.get().solve(FT10))
                .withMessageContaining(message);
    }

    @Test
    void anAlgorithmIsHeldToItsContract() {
        Solver silent = Solver.of((shop, context) -> oneJobAtATime(shop));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> silent.solve(FLEXIBLE))
                .withMessageContaining("is a flexible shop");
        assertThatIllegalStateException()
                .isThrownBy(() -> silent.evaluationLimit(10).solve(FT10))
                .withMessageStartingWith("the algorithm reported no evaluations");
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.of((shop, context) -> null).solve(FT10))
                .withMessage("the algorithm returned null in place of a schedule.");
        Algorithm boasting = (shop, context) -> {
            context.reportLowerBound(1_000_000);
            return oneJobAtATime(shop);
        };
        assertThatIllegalStateException()
                .isThrownBy(() -> Solver.of(boasting).solve(FT10))
                .withMessageContaining("reported the lower bound 1000000");
    }

    @Test
    void aStartDoesNotHideAnInfeasibleSchedule() {
        int[][] starts = new int[10][10];
        starts[0][0] = 50_000;
        Solver broken = Solver.of((shop, context) -> Schedule.of(shop, starts));
        assertThat(broken.startFrom(oneJobAtATime(FT10)).solve(FT10).violations())
                .isNotEmpty();
    }
}
